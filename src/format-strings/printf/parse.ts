// The run-time parser of printf strings. The grammar:
//
// placeholder = "%" [number "$" | "(" name ")"] {flag} [count] ["." [count]] [length] conversion
// flag        = "-" | "+" | " " | "#" | "0" | "'"
// count       = digits | "*" [number "$"]
// length      = "hh" | "h" | "ll" | "l" | "L" | "j" | "z" | "t"
//
// parse-type.ts implements the same grammar in types; change the two together.
// Only the run-time parser accepts glibc's flag "I", which translators write for local digits.
// The flag is ignored.
//
// `printfWith` uses the same parser with a `Dialect` that has custom conversions.
import type { Write } from "../../core/tree.js";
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

/** A set of conversions: the built-in ones, and those that were given to `printfWith`. */
export interface Dialect {
  /** Finds the end of a placeholder, even a malformed one. Captures its name, modifiers and conversion. */
  readonly pattern: RegExp;
  /** The letters of the custom conversions. */
  readonly customLetters: string;
  /** A further check on a well-formed placeholder. Returns an error message, or `undefined`. */
  readonly problemIn?: (name: string, modifiers: string, conversion: string) => string | undefined;
  readonly writerFor: (spec: Spec) => Write;
}

/** The letters that can stand between a `%` and its conversion: the flag `I`, and the lengths. */
export const MODIFIER_LETTERS = "IhlLjzt";

/**
 * Builds a dialect's `pattern`. Any letter that is not in `modifierLetters` ends the placeholder, as its
 * conversion.
 */
export function placeholderPattern(modifierLetters: string): RegExp {
  return new RegExp(`%(?:\\(([^)]*)\\))?([-+ #'\\d.*$${modifierLetters}]*)(.?)`, "suy");
}

// A width can't start with 0, which is a flag. So each digit can match in only one place, which limits
// backtracking.
const MODIFIERS =
  /^(?:([1-9]\d*)\$)?([-+ #0'I]*)([1-9]\d*|\*(?:[1-9]\d*\$)?)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh|ll|[hlLjzt])?$/;

/** A `*` width or precision. `number` is the `2` of `*2$`, or `""` to use the next argument. */
interface Star {
  readonly number: string;
  readonly check: Count["check"];
}

/** The parts of a parsed placeholder that don't depend on its position in the format string. */
interface Conversion extends Pick<Placeholder<Spec>, "name" | "spec" | "write" | "passThrough" | "binds"> {
  readonly key: string | undefined;
  readonly number: string | undefined;
  readonly stars: readonly Star[];
}

function problemIn(
  written: string,
  modifiers: string,
  conversion: string,
  dialect: Dialect,
): string | undefined {
  const name = clip(written);
  if (written === "%(") return "%( is not closed";
  const isConversion = conversion !== "" && `diuoxXbeEfFgGaAcsr${dialect.customLetters}`.includes(conversion);
  if (/^(?! ).*j/.test(modifiers) && !(isConversion && modifiers.indexOf("j") === modifiers.length - 1))
    return "%j is a length in C, and no conversion (for JSON, use the json specifier)";
  if (!conversion) return unfinished(name);
  // A space or punctuation suggests that the percent sign is prose, as in "100% new" and "(50%)".
  const hint = modifiers.includes(" ") || !/[a-z]/i.test(conversion) ? ` (${PERCENT_HINT})` : "";
  if (!isConversion && conversion !== "%") return `unknown conversion %${conversion}${hint}`;
  if (/I(?:32|64)/.test(modifiers)) return `${name} has a length of Microsoft's (write ll for it)`;
  // "100% ready" would parse as `% r`. As `%r` accepts any value, no later check would reveal the mistake.
  if (conversion === "r" && modifiers.includes(" ")) return unfinished("%");
  const isWellFormed = conversion !== "%" && !written.startsWith("%()") && MODIFIERS.test(modifiers);
  const problem = isWellFormed
    ? dialect.problemIn?.(name, modifiers, conversion)
    : `malformed placeholder ${name}`;
  return problem && problem + hint;
}

function starsIn(name: string, what: string, count: string = ""): Star[] {
  const check = (value: unknown): number => {
    if (!Number.isInteger(value)) refuse(name, `an integer as its ${what}`, value);
    if (what === "width" || (value as number) > 0) checkCount(name, what, Math.abs(value as number));
    return value as number;
  };
  return count[0] === "*" ? [{ number: count.slice(1, -1), check }] : [];
}

/** Parses one placeholder, or returns an error message. */
function parseConversion(written: string, dialect: Dialect): Conversion | string {
  const { pattern, customLetters, writerFor } = dialect;
  pattern.lastIndex = 0;
  const [, key, modifiers, conversion] = pattern.exec(written) as RegExpExecArray;
  const problem = problemIn(written, modifiers, conversion, dialect);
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
    // As in C, a negative width aligns left, and a negative precision is ignored.
    return writerFor({
      ...spec,
      flags: columns < 0 ? `${flags}-` : flags,
      width: Math.abs(columns),
      precision: (places as number) < 0 ? undefined : places,
    })(value);
  };
  const stars = [...starsIn(name, "width", width), ...starsIn(name, "precision", precision)];
  const isBare =
    !flags && !width && precision === undefined && !length && !customLetters.includes(conversion);
  const passThrough = {
    keepsStrings: isBare && conversion === "s",
    keepsIntegers: isBare && "sdi".includes(conversion),
  };
  const binds = isBare && conversion === "s" ? "primitive" : undefined;
  const write = stars.length > 0 ? writeCounted : writerFor(spec);
  return { name, spec, key, number, stars, write, passThrough, binds };
}

function parse(
  text: string,
  pattern: RegExp,
  conversionOf: (written: string) => Conversion | string,
): Parsed<Spec> {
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
    pattern.lastIndex = at;
    pattern.test(text);
    const end = pattern.lastIndex;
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

export type PrintfParser = (text: string) => Parsed<Spec>;

export function printfParser(dialect: Dialect): PrintfParser {
  // Cached, because a program uses few distinct placeholders.
  const conversionOf = cached((written) => parseConversion(written, dialect));
  return (text) => parse(text, dialect.pattern, conversionOf);
}

export const parsePrintf: PrintfParser = /* @__PURE__ */ printfParser({
  pattern: /* @__PURE__ */ placeholderPattern(MODIFIER_LETTERS),
  customLetters: "",
  writerFor,
});
