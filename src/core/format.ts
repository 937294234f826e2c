// The value behind the `Format` type. Inside, types are loose; `formatOf` is the one cast.
import { checkFunction } from "./checks.js";
import { FormatError, refuse } from "./error.js";
import type { Finish, Hole, Node, Write } from "./node.js";
import { compile, type Program, type Render } from "./run.js";
import type { Format } from "./types.js";

export class FormatValue {
  declare readonly node: Node;
  declare readonly arity: number;
  #program: Program | undefined;

  constructor(node: Node, arity: number) {
    this.node = node;
    this.arity = arity;
  }

  /** Made on first use, so that composing stays O(1). */
  get program(): Program {
    this.#program ??= compile(this.node, this.arity);
    return this.#program;
  }

  get render(): Render {
    return this.program.render;
  }

  "%"(next: unknown): FormatValue {
    const { node, arity } = pieceOf("%", next);
    return new FormatValue([this.node, node], this.arity + arity);
  }

  append(next: unknown): FormatValue {
    return this["%"](next);
  }

  /** A template without its tag would otherwise write `[object Object]`. */
  toString(): never {
    throw new FormatError("argument", "a format is not text: put it in a fmt`…` template, or call render");
  }

  into(finish: Finish): FormatValue {
    const name = "into";
    return new FormatValue({ name, inner: this.node, finish: checkFunction(name, finish) }, this.arity);
  }
}

export function formatOf<A extends unknown[]>(node: Node, arity: number = 1): Format<string, A> {
  return new FormatValue(node, arity) as never;
}

/** The inside of a format, or of plain text. */
export function pieceOf(name: string, piece: unknown): FormatValue {
  if (piece instanceof FormatValue) return piece;
  return typeof piece === "string" ? new FormatValue(piece, 0) : refuse(name, "a format or a string", piece);
}

export function checkFormat(name: string, value: unknown): FormatValue {
  return value instanceof FormatValue ? value : refuse(name, "a format", value);
}

/** A format of one argument, as a function. */
export function writerOf(name: string, inner: unknown): Write {
  const format = checkFormat(name, inner);
  if (format.arity !== 1) {
    throw new FormatError("argument", `${name} takes a format of one argument, got one of ${format.arity}`);
  }
  return (format.node as Hole).write ?? new FormatValue([format.node], 1).render;
}
