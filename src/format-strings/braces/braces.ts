import { formatOf } from "../../core/format.js";
import { reused } from "../../core/reuse.js";
import { cached } from "../../text/cache.js";
import type { BracesHint, Hinted } from "../hint-type.js";
import { parseLike } from "../like.js";
import type { Asked, FormatFor } from "../placeholder-type.js";
import { prepare, render, renderExactly } from "../prepared.js";
import { shapesIn } from "../shape.js";
import type { Checked } from "../syntax-type.js";
import { toNode } from "../to-node.js";
import { instantAdapterFor } from "./dates.js";
import { parseBraces } from "./parse.js";
import type { ParseBraces } from "./parse-type.js";
import { bracesShape } from "./shape.js";

/**
 * A braces format string that the compiler checks for syntax errors. Use it with `BracesArgs` to type your
 * own wrapper around `braces`.
 *
 * @example
 * function warn<S extends string>(literal: BracesLiteral<S>, ...args: BracesArgs<S>): string {
 *   return `warning: ${braces<S>(literal, ...args)}`;
 * }
 * warn("{:d} left", 3); // => "warning: 3 left"
 * warn("{:d left", 3); // error: { is not closed
 */
export type BracesLiteral<S extends string> = Checked<S, ParseBraces<S>>;

/**
 * The tuple of arguments that the braces literal `S` requires.
 *
 * @example
 * const args: BracesArgs<"{} {n:d}"> = ["eggs", { n: 3 }];
 * braces("{} {n:d}", ...args); // => "eggs 3"
 */
export type BracesArgs<S extends string> = Asked<ParseBraces<S>>;

const preparedFor = /* @__PURE__ */ cached((text) => prepare(parseBraces(text)));

/**
 * Formats arguments like Python's `str.format`. The compiler parses the literal and checks the arguments
 * against it. Named fields are read from a record, which is the last argument.
 *
 * @example
 * braces("{} costs {price:,.2f}", "tea", { price: 1234.5 }); // => "tea costs 1,234.50"
 * braces("{:d}", "1"); // error: Argument of type
 */
export function braces<S extends string>(
  literal: BracesLiteral<S>,
  ...args: Hinted<BracesArgs<S>, BracesHint<S>>
): string {
  return render(preparedFor(literal as string), args as unknown[]);
}

/**
 * `braces` for a format string that is known only at run time. Takes the arguments as an array, and throws
 * a `FormatError` if the string is malformed or the arguments don't match it.
 *
 * @example
 * vbraces("{1} {0}", ["a", "b"]); // => "b a"
 * vbraces("{name}", [{}]); // throws: field "name" is missing
 */
export function vbraces(text: string, args: readonly unknown[]): string {
  return renderExactly("vbraces", preparedFor(text), args);
}

/**
 * Converts a braces literal to a `Format`.
 *
 * To load a string at run time, such as a translation, pass a literal as `like`. The format gets that
 * literal's type, and `fromBraces` throws unless the string accepts every value that the literal does.
 *
 * @example
 * format(fromBraces("{:x} + {:x}"))(130)(270); // => "82 + 10e"
 * fromBraces("{n:d} Stück", { like: "{n:d} of {what}" }).render({ n: 2, what: "eggs" }); // => "2 Stück"
 */
export function fromBraces<S extends string>(literal: BracesLiteral<S>): FormatFor<ParseBraces<S>>;
export function fromBraces<S extends string>(
  text: string,
  options: { like: BracesLiteral<S> },
): FormatFor<ParseBraces<S>>;
export function fromBraces(text: unknown, options?: { like: unknown }): unknown {
  return options === undefined ? reusedBracesFormat(text) : bracesFormat(text, options);
}

function bracesFormat(text: unknown, options?: { like: unknown }): unknown {
  const loaded = parseLike("fromBraces", parseBraces, text, options);
  const parsed = loaded.like ? instantAdapterFor(loaded.like)(loaded) : loaded;
  return formatOf(toNode(parsed, shapesIn(parsed, bracesShape)));
}

const reusedBracesFormat = /* @__PURE__ */ reused(bracesFormat);
