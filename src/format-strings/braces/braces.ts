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
 * A well-formed braces literal. With `BracesArgs`, it types a function of your own like `braces`.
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
 * The arguments that a braces literal takes.
 *
 * @example
 * const args: BracesArgs<"{} {n:d}"> = ["eggs", { n: 3 }];
 * braces("{} {n:d}", ...args); // => "eggs 3"
 */
export type BracesArgs<S extends string> = Asked<ParseBraces<S>>;

const preparedFor = /* @__PURE__ */ cached((text) => prepare(parseBraces(text)));

/**
 * Python's `str.format`. The compiler reads the literal, and checks the arguments against it.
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
 * `braces` for a text that is known only at run time, and is checked then.
 *
 * @example
 * vbraces("{1} {0}", ["a", "b"]); // => "b a"
 * vbraces("{name}", [{}]); // throws: field "name" is missing
 */
export function vbraces(text: string, args: readonly unknown[]): string {
  return renderExactly("vbraces", preparedFor(text), args);
}

/**
 * A braces literal as a format. With `like`, any text, such as a translation: it gets the type of
 * that literal, and is refused on loading unless it takes all that the literal takes.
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
