// placeholder = "%" [number "$" | "(" name ")"] {flag} [count] ["." [count]] [length] conversion
// flag        = "-" | "+" | " " | "#" | "0" | "'"
// count       = digits | "*" [number "$"]
// length      = "hh" | "h" | "ll" | "l" | "L" | "j" | "z" | "t"
// parse-type.ts is this parser's twin: the two change together.
// It alone takes glibc's flag "I", which translators write for local digits, and which is ignored.
import { checkCount } from "../../errors/checks.js";
import { clip, refuse } from "../../errors/error.js";
import {
  argumentNumber,
  type Count,
  type Parsed,
  type Path,
  type Placeholder,
  RECORD,
  withArity,
} from "../placeholder.js";
import { PERCENT_CURE, type ReadMark, splitFormat, unfinished } from "../syntax.js";
import { type Spec, writerFor } from "./write.js";

const EXTENT = /%(?:\(([^)]*)\))?([-+ #'I\d.*$hlLjzt]*)(.?)/suy;
// A width can't start with 0, which is a flag; so no digit can match in two places.
const MODIFIERS =
  /^(?:([1-9]\d*)\$)?([-+ #0'I]*)([1-9]\d*|\*(?:[1-9]\d*\$)?)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh|ll|[hlLjzt])?$/;

export function parsePrintf(text: string): Parsed<Spec> {
  let next = 0;
  let style: string | undefined;

  const read: ReadMark<Placeholder<Spec>> = (at, fail) => {
    EXTENT.lastIndex = at;
    const [written, key, modifiers, conversion] = EXTENT.exec(text) as RegExpExecArray;
    const end = at + written.length;
    const name = clip(written);
    if (written === "%%") return ["%", end];
    if (written === "%(") fail("%( is not closed");
    const isConversion = conversion !== "" && "diuoxXbeEfFgGaAcsr".includes(conversion);
    if (/^(?! ).*j/.test(modifiers) && !(isConversion && modifiers.indexOf("j") === modifiers.length - 1))
      fail("%j is a length in C, and no conversion (for JSON, use the json specifier)");
    if (!conversion) fail(unfinished(name));
    // A space or punctuation says that this was meant as prose, as in "100% new" and "(50%)".
    const failMisspelt = (problem: string): never =>
      fail(modifiers.includes(" ") || !/[a-z]/i.test(conversion) ? `${problem} (${PERCENT_CURE})` : problem);
    if (!isConversion && conversion !== "%") failMisspelt(`unknown conversion %${conversion}`);
    if (/I(?:32|64)/.test(modifiers)) fail(`${name} has a length of Microsoft's (write ll for it)`);
    // "100% ready" is a stray percent sign, and r takes any value, so nothing else would show that.
    if (conversion === "r" && modifiers.includes(" ")) fail(unfinished("%"));
    const [, number, flags, width = "", precision, length = ""] =
      (conversion !== "%" && key !== "" && MODIFIERS.exec(modifiers)) ||
      failMisspelt(`malformed placeholder ${name}`);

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

    const pathOf = (digits: string | undefined, key?: string): Path => {
      const own = key ? "named" : digits ? "numbered" : "plain";
      const index = digits ? argumentNumber(name, digits) - 1 : next++;
      style ??= own;
      if (own !== style || (key && digits)) fail("plain, numbered and named placeholders don't mix");
      return key ? [RECORD, key] : [index];
    };
    const countOf = (what: string, count: string = ""): Count[] => {
      const check = (value: unknown): number => {
        if (!Number.isInteger(value)) refuse(name, `an integer as its ${what}`, value);
        if (what === "width" || (value as number) > 0) checkCount(name, what, Math.abs(value as number));
        return value as number;
      };
      return count[0] === "*" ? [{ path: pathOf(count.slice(1, -1)), check }] : [];
    };
    const counts = [...countOf("width", width), ...countOf("precision", precision)];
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
    const write = counts.length ? writeCounted : writerFor(spec);
    const isBare = !flags && !width && precision === undefined && !length;
    const asIs = {
      keepsStrings: isBare && conversion === "s",
      keepsIntegers: isBare && "sdi".includes(conversion),
    };
    return [{ written, at, name, spec, path: pathOf(number, key), counts, write, asIs }, end];
  };

  return withArity(splitFormat(text, /%/g, read));
}
