// Types for the inner format of a combinator, which defaults to `build`.
import type { Buildable } from "../arguments/buildable.js";
import type { AnyFormat, ArgsOf, Format, Hint } from "../core/types.js";

// Writing a union as `[…][0]` hides the alias's name, so that compiler errors show the full union.

/** An optional inner format with any number of arguments, or plain text. */
export type Inner = [AnyFormat | string | Hint<NoInner> | undefined][0];

type NoInner = "wrap a function in makeFormat; write a fragment with fmt, not with its tag";

/** An optional inner format that takes exactly one argument. */
export type Item = [Hint<NoItem> | OneArgumentFormat | undefined][0];

/** A named alias keeps compiler errors short, because they repeat this type. */
export type OneArgumentFormat = Format<string, [never]>;

/**
 * The hint that a compiler error shows for the most common mistakes where a one-argument format is
 * expected.
 */
export type NoItem =
  "for two values use same or tupled, for a function makeFormat; write a fragment with fmt";

// The arguments of the inner format `F`. `Hint` is filtered out because, under `ReturnType` and `.call`,
// the compiler replaces `F` with its whole constraint, which includes the hint.
export type InnerArgs<F> = [F] extends [undefined]
  ? [value: Buildable]
  : ArgsOf<F extends undefined ? Format<string, [value: Buildable]> : F extends Hint<unknown> ? never : F>;

export type ItemValue<F> = InnerArgs<F> extends [infer Value] ? Value : never;
