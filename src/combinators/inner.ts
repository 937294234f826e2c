// How combinators take an inner format. Left out, it is `build`.
import type { Buildable } from "../core/buildable.js";
import { formatOf, pieceOf, writerOf } from "../core/format.js";
import type { Finish, Hole, Node, Write } from "../core/node.js";
import type { Shape } from "../core/shape.js";
import type { ArgsOf, Format, Piece } from "../core/types.js";
import { build } from "../specifiers/build.js";

/** An inner format of any arguments, plain text, or none. */
export type Inner = Piece | undefined;

/** An inner format of one argument, or none. */
export type Item = Format<string, [never]> | undefined;

export type InnerArgs<F> = [F] extends [undefined]
  ? [Buildable]
  : ArgsOf<F extends undefined ? Format<string, [Buildable]> : F>;

export type ItemValue<F> = InnerArgs<F> extends [infer Value] ? Value : never;

export function itemWriter(name: string, item: unknown = build): Write {
  return writerOf(name, item);
}

export function innerOf(name: string, inner: unknown = build): { node: Node; arity: number } {
  return pieceOf(name, inner);
}

/** A format with the arguments of `inner`, whose text goes through `change`. */
export function changeText<A extends unknown[]>(
  name: string,
  inner: unknown,
  change: (text: string) => string,
  shape?: Shape,
): Format<string, A> {
  const { node, arity } = innerOf(name, inner);
  const { write, changed } = node as Hole & { changed?: true };
  // Fast path: a changed hole is still a hole, which the runner is quickest with. Only once, so
  // that any depth of wrapping leaves the stack flat.
  if (write && !changed) {
    const hole = {
      name,
      write: (value: unknown): string => change(write(value)),
      shape,
      bare: 0,
      changed: true,
    };
    return formatOf(hole);
  }
  // In an array, so that the runner makes sure of a string before `change` gets it.
  return formatOf({ name, shape, inner: [node], finish: change as Finish }, arity);
}
