import { isFormattable } from "../../arguments/buildable.js";
import { formatOf } from "../../core/format.js";
import { reused } from "../../core/reuse.js";
import { cached } from "../../text/cache.js";
import type { Hinted, PrintfHint } from "../hint-type.js";
import { parseLike } from "../like.js";
import type { Asked, FormatFor } from "../placeholder-type.js";
import { type Prepared, prepare, render, renderExactly } from "../prepared.js";
import { shapesIn } from "../shape.js";
import type { Checked } from "../syntax-type.js";
import { toNode } from "../to-node.js";
import { type PrintfParser, parsePrintf } from "./parse.js";
import type { ParsePrintf } from "./parse-type.js";
import { printfShape } from "./shape.js";
import { checkNoStrayPercent, strayPercentHint } from "./stray.js";
import type { Spec } from "./write.js";

/**
 * A printf format string that the compiler checks for syntax errors. Use it with `PrintfArgs` to type your
 * own wrapper around `sprintf`. For the `sprintf` of `printfWith`, pass the type of its conversions as `C`.
 *
 * @example
 * function warn<S extends string>(literal: PrintfLiteral<S>, ...args: PrintfArgs<S>): string {
 *   return `warning: ${sprintf<S>(literal, ...args)}`;
 * }
 * warn("%d left", 3); // => "warning: 3 left"
 * warn("%q left", 3); // error: unknown conversion %q
 */
export type PrintfLiteral<S extends string, C = unknown> = Checked<S, ParsePrintf<S, C>>;

/**
 * The tuple of arguments that the printf literal `S` requires. For the `sprintf` of `printfWith`, pass the
 * type of its conversions as `C`.
 *
 * @example
 * const args: PrintfArgs<"%s: %d"> = ["eggs", 3];
 * sprintf("%s: %d", ...args); // => "eggs: 3"
 */
export type PrintfArgs<S extends string, C = unknown> = Asked<ParsePrintf<S, C>>;

/** Returns a function that prepares a text for `render`, with a cache of its own. */
export function cachedPreparer(parse: PrintfParser): (text: string) => Prepared {
  return cached((text) => {
    const parsed = parse(text);
    return prepare(parsed, undefined, strayPercentHint(parsed));
  });
}

const preparedFor = /* @__PURE__ */ cachedPreparer(parsePrintf);

/**
 * Formats arguments like C's `sprintf`. The compiler parses the literal and checks the arguments against
 * it.
 *
 * @example
 * sprintf("%-6s %5.2f", "tea", 3.5); // => "tea     3.50"
 * sprintf("%d", "1"); // error: Argument of type
 */
export function sprintf<S extends string>(
  literal: PrintfLiteral<S>,
  ...args: Hinted<PrintfArgs<S>, PrintfHint<S>>
): string {
  return render(preparedFor(literal as string), args as unknown[]);
}

/**
 * `sprintf` for a format string that is known only at run time. Takes the arguments as an array, and throws
 * a `FormatError` if the string is malformed or the arguments don't match it.
 *
 * @example
 * vsprintf("%s: %d", ["eggs", 3]); // => "eggs: 3"
 * vsprintf("%s: %d", ["eggs"]); // throws: argument 2 is missing
 */
export function vsprintf(text: string, args: readonly unknown[]): string {
  return renderExactly("vsprintf", preparedFor(text), args);
}

// At run time `%s` writes any `Buildable`, but its type allows only a string or a `Formattable`.
function typeAllows({ conversion }: Spec, value: unknown): boolean {
  return conversion !== "s" || typeof value === "string" || isFormattable(value);
}

/**
 * Converts a printf literal to a `Format`.
 *
 * To load a string at run time, such as a translation, pass a literal as `like`. The format gets that
 * literal's type, and `fromPrintf` throws unless the string accepts every value that the literal does.
 *
 * @example
 * fromPrintf("%s: ")["%"](x).render("n", 255); // => "n: ff"
 * fromPrintf("%2$d × %1$s", { like: "%s: %d" }).render("egg", 3); // => "3 × egg"
 */
export function fromPrintf<S extends string>(literal: PrintfLiteral<S>): FormatFor<ParsePrintf<S>>;
export function fromPrintf<S extends string>(
  text: string,
  options: { like: PrintfLiteral<S> },
): FormatFor<ParsePrintf<S>>;
export function fromPrintf(text: unknown, options?: { like: unknown }): unknown {
  return options === undefined ? reusedPrintfFormat(text) : printfFormat(text, options);
}

function printfFormat(text: unknown, options?: { like: unknown }): unknown {
  const parsed = parseLike("fromPrintf", parsePrintf, text, options, {
    typeAllows,
    check: checkNoStrayPercent,
  });
  return formatOf(toNode(parsed, shapesIn(parsed, printfShape)));
}

const reusedPrintfFormat = /* @__PURE__ */ reused(printfFormat);
