// The types of a combinator's inner format. Left out, it is `build`.
import type { Buildable } from "../arguments/buildable.js";
import type { AnyFormat, ArgsOf, Format, Hint } from "../core/types.js";

// The `[…][0]` takes the alias's name off, so that a compiler's message spells the type out.

/** An inner format of any arguments, plain text, or none. */
export type Inner = [AnyFormat | string | Hint<NoInner> | undefined][0];

type NoInner = "wrap a function in makeFormat; write a fragment with fmt, not with its tag";

/** An inner format of one argument, or none. */
export type Item = [Hint<NoItem> | OneArgumentFormat | undefined][0];

/** It has a name, as the compiler's message repeats it. */
export type OneArgumentFormat = Format<string, [never]>;

/** The hints for the commonest mistakes where a format of one argument is due. */
export type NoItem =
  "for two values use same or tupled, for a function makeFormat; write a fragment with fmt";

// In `ReturnType` and `.call`, the compiler puts the whole constraint for `F`, with its hint.
export type InnerArgs<F> = [F] extends [undefined]
  ? [Buildable]
  : ArgsOf<F extends undefined ? Format<string, [Buildable]> : F extends Hint<unknown> ? never : F>;

export type ItemValue<F> = InnerArgs<F> extends [infer Value] ? Value : never;
