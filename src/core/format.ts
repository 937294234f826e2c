// `FormatValue` is the class behind the public `Format` type. The library's internals are loosely typed,
// and `formatOf` is the cast from a node to a typed `Format`.

import { checkFunction } from "../errors/checks.js";
import { callUserFunction, FormatError, refuse } from "../errors/error.js";
import { curriedOf } from "./curry.js";
import { foreignNode } from "./foreign.js";
import { chainNode, groupNode, sequenceOf, textNode } from "./nodes.js";
import { type Render, rendererOf } from "./render.js";
import { run } from "./run.js";
import { sketch } from "./sketch.js";
import type { Node } from "./tree.js";
import type { ArgsOf, Curried, Format, Joinable } from "./types.js";

/**
 * The version of the node types. Installed copies with the same number, such as a package's ESM and
 * CommonJS builds, can read each other's nodes. Raise it in each release that changes a node.
 */
const INNER_VERSION = 3;

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
type Inspectable = { [INSPECT]?: typeof inspect };

/** Returns the text that `console.log` shows for a format. */
function inspect(this: FormatValue): string {
  return sketch(this.node);
}

/**
 * Holds the `Prepared` of each proxy of a format, such as Vue makes, because a proxy has no private fields.
 */
const preparedOfProxies = /* @__PURE__ */ new WeakMap<object, Prepared>();

function preparedOfProxy(proxy: FormatValue): Prepared {
  if (!preparedOfProxies.has(proxy)) preparedOfProxies.set(proxy, newPrepared());
  return preparedOfProxies.get(proxy) as Prepared;
}

let isInspectable = false;

/** Adds Node's inspect hook. As a method, its computed name would stop bundlers from dropping the class. */
function addInspect(): void {
  (FormatValue.prototype as Inspectable)[INSPECT] = inspect;
  isInspectable = true;
}

/** The values that a format computes on first use. Formats from one cache entry share this object. */
export interface Prepared {
  render: Render | undefined;
  curried: Render | undefined;
  /** The last result of `derive`, and the function that produced it. */
  derived: unknown;
  derivedBy: unknown;
}

export function newPrepared(render?: Render): Prepared {
  return { render, curried: undefined, derived: undefined, derivedBy: undefined };
}

export class FormatValue {
  declare readonly node: Node;
  // A single field holds all the cached values, because `%` creates a format at each step.
  #prepared: Prepared | undefined;

  constructor(node: Node, prepared?: Prepared) {
    this.node = node;
    this.#prepared = prepared;
    if (!isInspectable) addInspect();
  }

  static #preparedOf(format: FormatValue): Prepared {
    if (!(#prepared in (format as object))) return preparedOfProxy(format);
    format.#prepared ??= newPrepared();
    return format.#prepared;
  }

  get innerVersion(): number {
    return INNER_VERSION;
  }

  get render(): Render {
    const prepared = FormatValue.#preparedOf(this);
    prepared.render ??= rendererOf(this.node);
    return prepared.render;
  }

  /** Returns the function that takes the first argument, or the result if the format takes none. */
  curry(): unknown {
    if (this.node.arity === 0) return this.render();
    const prepared = FormatValue.#preparedOf(this);
    prepared.curried ??= curriedOf(this.node);
    return prepared.curried;
  }

  /**
   * Returns `make(this.node)`, and caches the result on the format. `scan` keeps its scanner here, because
   * adding a key to a `WeakMap` costs more than building a format and reading a line with it.
   */
  derive<T>(make: (node: Node) => T): T {
    const prepared = FormatValue.#preparedOf(this);
    if (prepared.derivedBy !== make) {
      prepared.derived = make(this.node);
      prepared.derivedBy = make;
    }
    return prepared.derived as T;
  }

  "%"(next: unknown): FormatValue {
    return new FormatValue(
      chainNode(this.node, typeof next === "string" ? textNode(next, "chain") : nodeOf("%", next)),
    );
  }

  append(next: unknown): FormatValue {
    return this["%"](next);
  }

  into(finish: (result: unknown) => unknown): FormatValue {
    checkFunction("into", finish);
    return new FormatValue(
      groupNode("into", "into", this.node, (hole, args, filled) =>
        callUserFunction(finish, run(hole.inner, args, filled)),
      ),
    );
  }

  /**
   * Throws, because a format in an untagged template literal would otherwise be written as `[object Object]`.
   */
  toString(): never {
    throw new FormatError("argument", "a format is not text: put it in a fmt`…` template, or call render");
  }

  /** `JSON.stringify` would otherwise write the format's private nodes. */
  toJSON(): string {
    return sketch(this.node);
  }
}

export function formatOf<A extends unknown[], R = string>(node: Node): Format<R, A> {
  return new FormatValue(node) as never;
}

export function checkFormat(name: string, value: unknown, wanted: string = "a format"): FormatValue {
  const format = value as FormatValue | null | undefined;
  return format?.innerVersion === INNER_VERSION ? format : checkOtherVersion(name, format, wanted);
}

/** The rare cases of `checkFormat`, kept apart so that the engine can inline the usual one. */
function checkOtherVersion(
  name: string,
  format: FormatValue | null | undefined,
  wanted: string,
): FormatValue {
  if (typeof format?.["%"] !== "function") return refuse(name, wanted, format);
  // The first release has no `innerVersion`, and a later version's format is unknown, so both are refused.
  if (format.innerVersion < INNER_VERSION) return new FormatValue(foreignNode(format));
  throw new FormatError(
    "argument",
    `${name} can't read a format from another version of typed-format: install one version of the package`,
  );
}

/** Returns the node of a format, or a node that writes a plain string. */
export function nodeOf(name: string, piece: unknown): Node {
  if (typeof piece === "string") return sequenceOf([textNode(piece, "chain")]);
  return checkFormat(name, piece, "a format or a string").node;
}

/**
 * Curries a format: returns a function that takes one argument at a time, and returns the result after the
 * last. A format of no arguments returns its result at once.
 *
 * Each argument is written when it is passed, and each intermediate function can be called again.
 *
 * @example
 * format(fmt`I ${s} ${d} arguments`)("take")(2); // => "I take 2 arguments"
 */
export function format<F extends Format<unknown, never> | string>(
  f: Joinable<"format takes a format, or a plain string", F>,
): Curried<ArgsOf<F>, F extends Format<infer R, never> ? R : string> {
  return (typeof f === "string" ? f : checkFormat("format", f, "a format or a string").curry()) as never;
}
