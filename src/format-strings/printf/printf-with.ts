import type { OneArgumentFormat } from "../../combinators/inner-types.js";
import { formatOf } from "../../core/format.js";
import type { IfKnown } from "../../core/parameter-types.js";
import type { Hint } from "../../core/types.js";
import { checkString } from "../../errors/checks.js";
import { FormatError } from "../../errors/error.js";
import { cached } from "../../text/cache.js";
import type { Hinted, PrintfHint } from "../hint-type.js";
import type { FormatFor } from "../placeholder-type.js";
import { render, renderExactly } from "../prepared.js";
import { customConversionsOf, dialectNode, dialectOf } from "./custom.js";
import { printfParser } from "./parse.js";
import type { Letter, ParsePrintf } from "./parse-type.js";
import { cachedPreparer, type PrintfArgs, type PrintfLiteral } from "./sprintf.js";

/** The constraint on the conversions `C`: each key is a letter, and each value a format of one argument. */
export type Conversions<C> = {
  [Key in keyof C]-?: Key extends Letter
    ? IfKnown<
        [C[Key]] extends [OneArgumentFormat] ? false : true,
        Hint<"a conversion is a format of one argument: use tupled or makeFormat">,
        unknown
      >
    : Hint<"a key must be one ASCII letter">;
};

/**
 * The printf functions that `printfWith` returns for the conversions `C`. They can be destructured, as none
 * uses `this`.
 */
export interface PrintfDialect<C> {
  /** `sprintf` with the custom conversions. The compiler checks the arguments against the literal. */
  readonly sprintf: <S extends string>(
    literal: PrintfLiteral<S, C>,
    ...args: Hinted<PrintfArgs<S, C>, PrintfHint<S>>
  ) => string;
  /** `vsprintf` with the custom conversions, for a format string that is known only at run time. */
  readonly vsprintf: (text: string, args: readonly unknown[]) => string;
  /** Converts a literal with the custom conversions to a `Format`. It has no `like` option. */
  readonly fromPrintf: <S extends string>(literal: PrintfLiteral<S, C>) => FormatFor<ParsePrintf<S, C>>;
}

/**
 * Returns `sprintf`, `vsprintf` and `fromPrintf` with conversions of your own. Each key is one ASCII
 * letter, and its value is a format of one argument. A key may replace a built-in conversion, or a length
 * modifier such as `j`.
 *
 * A custom conversion can be numbered (`%2$j`) or named (`%(user)j`). It accepts the flag `-`, a width and
 * a precision, which pad and truncate its text as they do for `%s`. Call `printfWith` once and keep the
 * result, because it caches the parsed format strings.
 *
 * @example
 * const dialect = printfWith({ j: json, B: bytes() });
 * dialect.sprintf("%s sent %j (%B)", "Ann", { id: 1 }, 8); // => 'Ann sent {"id":1} (8B)'
 * dialect.sprintf("%B", "8"); // error: Argument of type
 */
export function printfWith<C extends object & Conversions<C>>(conversions: C): PrintfDialect<C> {
  const custom = customConversionsOf(conversions);
  const parse = printfParser(dialectOf(custom));
  const preparedFor = cachedPreparer(parse);
  // The format cache of reuse.ts is not used, because it would keep the user's conversions alive.
  const nodeFor = cached((text) => dialectNode(parse(text), custom));
  return {
    sprintf: (literal, ...args) => render(preparedFor(literal as string), args as unknown[]),
    vsprintf: (text, args) => renderExactly("vsprintf", preparedFor(text), args),
    fromPrintf(literal, options?: unknown) {
      // Ignoring `like` would leave a loaded text unchecked, and a binding tag would trust it as literal
      // text.
      if (options !== undefined)
        throw new FormatError(
          "argument",
          "the fromPrintf of printfWith takes only a literal, and has no like",
        );
      return formatOf(nodeFor(checkString("fromPrintf", literal))) as never;
    },
  };
}
