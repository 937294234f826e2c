// placeholder = "%" [number "$" | "(" name ")"] {flag} [count] ["." [count]] [length] conversion
// flag        = "-" | "+" | " " | "#" | "0" | "'"
// count       = digits | "*" [number "$"]
// length      = "hh" | "h" | "ll" | "l" | "L" | "j" | "z" | "t"
// parse-type.ts is this parser's twin: the two change together.
// It alone takes glibc's flag "I", which translators write for local digits, and which is ignored.
import { checkCount } from "../../errors/checks.js";
import { clip, refuse } from "../../errors/error.js";
import { cached } from "../../text/cache.js";
import {
  argumentNumber,
  type Count,
  type Parsed,
  type Path,
  type Placeholder,
  RECORD,
  withArity,
} from "../placeholder.js";
import { type Fail, PERCENT_HINT, type ReadPlaceholder, splitFormat, unfinished } from "../syntax.js";
import { type Spec, writerFor } from "./write.js";

const PLACEHOLDER = /%(?:\(([^)]*)\))?([-+ #'I\d.*$hlLjzt]*)(.?)/suy;
// A width can't start with 0, which is a flag; so no digit can match in two places.
const MODIFIERS =
  /^(?:([1-9]\d*)\$)?([-+ #0'I]*)([1-9]\d*|\*(?:[1-9]\d*\$)?)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh|ll|[hlLjzt])?$/;

/** A `*`: which argument gives the count, or `""` for the next; and the check on it. */
interface Star {
  readonly number: string;
  readonly check: Count["check"];
}

/** All that a placeholder says, wherever it stands. */
interface Conversion extends Pick<Placeholder<Spec>, "name" | "spec" | "write" | "passThrough" | "binds"> {
  readonly key: string | undefined;
  readonly number: string | undefined;
  readonly stars: readonly Star[];
}

function problemIn(written: string, modifiers: string, conversion: string): string | undefined {
  const name = clip(written);
  if (written === "%(") return "%( is not closed";
  const isConversion = conversion !== "" && "diuoxXbeEfFgGaAcsr".includes(conversion);
  if (/^(?! ).*j/.test(modifiers) && !(isConversion && modifiers.indexOf("j") === modifiers.length - 1))
    return "%j is a length in C, and no conversion (for JSON, use the json specifier)";
  if (!conversion) return unfinished(name);
  // A space or punctuation says that this was meant as prose, as in "100% new" and "(50%)".
  const hint = modifiers.includes(" ") || !/[a-z]/i.test(conversion) ? ` (${PERCENT_HINT})` : "";
  if (!isConversion && conversion !== "%") return `unknown conversion %${conversion}${hint}`;
  if (/I(?:32|64)/.test(modifiers)) return `${name} has a length of Microsoft's (write ll for it)`;
  // "100% ready" is a stray percent sign, and r takes any value, so nothing else would show that.
  if (conversion === "r" && modifiers.includes(" ")) return unfinished("%");
  const isWellFormed = conversion !== "%" && !written.startsWith("%()") && MODIFIERS.test(modifiers);
  return isWellFormed ? undefined : `malformed placeholder ${name}${hint}`;
}

function starsIn(name: string, what: string, count: string = ""): Star[] {
  const check = (value: unknown): number => {
    if (!Number.isInteger(value)) refuse(name, `an integer as its ${what}`, value);
    if (what === "width" || (value as number) > 0) checkCount(name, what, Math.abs(value as number));
    return value as number;
  };
  return count[0] === "*" ? [{ number: count.slice(1, -1), check }] : [];
}

/** Or what is wrong with it. A program has few kinds of placeholder, so each is worked out once. */
const conversionOf = /* @__PURE__ */ cached((written): Conversion | string => {
  PLACEHOLDER.lastIndex = 0;
  const [, key, modifiers, conversion] = PLACEHOLDER.exec(written) as RegExpExecArray;
  const problem = problemIn(written, modifiers, conversion);
  if (problem) return problem;
  const name = clip(written);
  const [, number, flags, width = "", precision, length = ""] = MODIFIERS.exec(modifiers) as RegExpExecArray;
  const fixed = (what: string, count: string): number =>
    count[0] === "*" ? 0 : checkCount(name, what, Number(count));
  const spec: Spec = {
    written,
    flags,
    width: fixed("width", width),
    precision: precision === undefined ? undefined : fixed("precision", precision),
    length,
    conversion,
  };
  const writeCounted = (value: unknown, given: number[] = []): string => {
    const columns = width[0] === "*" ? given[0] : spec.width;
    const places = precision?.[0] === "*" ? given.at(-1) : spec.precision;
    // A negative width aligns left, and a negative precision is none.
    return writerFor({
      ...spec,
      flags: columns < 0 ? `${flags}-` : flags,
      width: Math.abs(columns),
      precision: (places as number) < 0 ? undefined : places,
    })(value);
  };
  const stars = [...starsIn(name, "width", width), ...starsIn(name, "precision", precision)];
  const isBare = !flags && !width && precision === undefined && !length;
  const passThrough = {
    keepsStrings: isBare && conversion === "s",
    keepsIntegers: isBare && "sdi".includes(conversion),
  };
  const binds = isBare && conversion === "s" ? "primitive" : undefined;
  const write = stars.length > 0 ? writeCounted : writerFor(spec);
  return { name, spec, key, number, stars, write, passThrough, binds };
});

export function parsePrintf(text: string): Parsed<Spec> {
  let nextIndex = 0;
  let style: string | undefined;

  function pathOf(name: string, fail: Fail, digits: string | undefined, key?: string): Path {
    const ownStyle = key ? "named" : digits ? "numbered" : "plain";
    const index = digits ? argumentNumber(name, digits) - 1 : nextIndex++;
    style ??= ownStyle;
    if (ownStyle !== style || (key && digits)) fail("plain, numbered and named placeholders don't mix");
    return key ? [RECORD, key] : [index];
  }

  const read: ReadPlaceholder<Placeholder<Spec>> = (at, fail) => {
    PLACEHOLDER.lastIndex = at;
    PLACEHOLDER.test(text);
    const end = PLACEHOLDER.lastIndex;
    const written = text.slice(at, end);
    if (written === "%%") return ["%", end];
    const found = conversionOf(written);
    const { name, spec, key, number, stars, write, passThrough, binds } =
      typeof found === "string" ? fail(found) : found;
    const counts = stars.map((star): Count => ({ path: pathOf(name, fail, star.number), check: star.check }));
    return [
      { written, at, name, spec, path: pathOf(name, fail, number, key), counts, write, passThrough, binds },
      end,
    ];
  };

  return withArity(splitFormat(text, /%/g, read));
}
