// The value behind the `Format` type. Inside, types are loose; `formatOf` is the one cast.
import { checkFunction } from "../values/checks.js";
import { FormatError, refuse } from "../values/error.js";
import { curriedOf } from "./curry.js";
import type { Node, Shape, Wrap } from "./model.js";
import { type Render, rendererOf } from "./render.js";
import type { ArgsOf, Curried, Format, Joinable } from "./types.js";

/**
 * How many of its joins a format remembers, by the size of what they give. Many chains start alike, and part early.
 * A specifier lives as long as the program, so it must keep no long chain alive.
 */
function joinsToKeep(size: number): number {
  return size <= 4 ? 8 : size <= 32 ? 1 : 0;
}

export class FormatValue {
  declare readonly node: Node;
  // Made on first use, so that composing stays O(1).
  #render: Render | undefined;
  #curried: Render | undefined;
  // A chain that is built where it is used is then the same one each time, and is prepared once.
  #joins: { next: unknown; joined: FormatValue }[] | undefined;

  constructor(node: Node) {
    this.node = node;
  }

  get render(): Render {
    this.#render ??= rendererOf(this.node);
    return this.#render;
  }

  /** The function that takes the first argument; with none to take, the result. */
  curry(): unknown {
    if (this.node.arity === 0) return this.render();
    // With one argument, there is nothing to wait for.
    this.#curried ??= this.node.arity === 1 ? this.render : curriedOf(this.node);
    return this.#curried;
  }

  "%"(next: unknown): FormatValue {
    if (this.#joins) for (const join of this.#joins) if (join.next === next) return join.joined;
    const joined = new FormatValue(joinNode(this.node, typeof next === "string" ? next : nodeOf("%", next)));
    const room = joinsToKeep(joined.node.size);
    if (room > 0) {
      if (this.#joins && this.#joins.length < room) this.#joins.push({ next, joined });
      else this.#joins = [{ next, joined }];
    }
    return joined;
  }

  append(next: unknown): FormatValue {
    return this["%"](next);
  }

  into(finish: Wrap["finish"]): FormatValue {
    return new FormatValue(wrapNode("into", this.node, checkFunction("into", finish)));
  }

  /** A template without its tag would otherwise write `[object Object]`. */
  toString(): never {
    throw new FormatError("argument", "a format is not text: put it in a fmt`…` template, or call render");
  }
}

export function formatOf<A extends unknown[], R = string>(node: Node): Format<R, A> {
  return new FormatValue(node) as never;
}

export function checkFormat(name: string, value: unknown, wanted: string = "a format"): FormatValue {
  return value instanceof FormatValue ? value : refuse(name, wanted, value);
}

export function literalNode(text: string): Node {
  return { kind: "sequence", arity: 0, size: 1, members: [text] };
}

function joinNode(left: Node, right: Node | string): Node {
  const [arity, size] = typeof right === "string" ? [0, 1] : [right.arity, right.size];
  return { kind: "sequence", arity: left.arity + arity, size: left.size + size, members: [left, right] };
}

export function wrapNode(name: string, inner: Node, finish: Wrap["finish"], shape?: Shape): Wrap {
  return {
    kind: "wrap",
    arity: inner.arity,
    size: inner.size + 1,
    name,
    shape,
    inner,
    finish,
    gate: undefined,
  };
}

/** The inside of a format, or of plain text. */
export function nodeOf(name: string, piece: unknown): Node {
  if (typeof piece === "string") return literalNode(piece);
  return checkFormat(name, piece, "a format or a string").node;
}

/**
 * Runs a format one argument at a time; with none needed, gives the result. A partial application
 * can be reused, and an argument is rendered when it is given.
 *
 * @example
 * format(fmt`I ${s} ${d} arguments`)("take")(2); // => "I take 2 arguments"
 */
export function format<F extends Format<unknown, never> | string>(
  f: Joinable<F>,
): Curried<ArgsOf<F>, F extends Format<infer R, never> ? R : string> {
  return (typeof f === "string" ? f : checkFormat("format", f, "a format or a string").curry()) as never;
}
