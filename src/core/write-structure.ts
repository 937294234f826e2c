// Runs a structure (see structure.ts). The same code produces text and a binding tag's values.
import { ABSENT, lookup } from "../arguments/lookup.js";
import { checkItems, checkIterable, writeEach } from "../arguments/members.js";
import { withRecursionLimits } from "../arguments/recursion.js";
import { checkObject } from "../errors/checks.js";
import {
  blameOf,
  callUserFunction,
  describe,
  describeChoices,
  FormatError,
  prefixError,
  refuse,
} from "../errors/error.js";
import { once } from "../text/once.js";
import { writerOf } from "./item.js";
import { sequenceOf } from "./nodes.js";
import { rendererOf } from "./render.js";
import type { IfElse, List, Optional, Structure, Variant } from "./structure.js";
import type { Node } from "./tree.js";

type WriteAs<T> = (value: unknown) => T;

/** The operations that differ between writing text and binding values. `T` is what a child produces. */
export interface Output<T> {
  /** Returns the writer of a child that takes one argument, or none. */
  readonly item: (node: Node) => WriteAs<T>;
  /** Returns the writer of a child that takes any number of arguments. */
  readonly all: (node: Node) => (...args: unknown[]) => T;
  /** Writes each item of a list, and enforces the limit on the list's size. */
  readonly each: (name: string, items: Iterable<unknown>, write: WriteAs<T>) => T[];
  readonly join: (items: T[], separator: string) => T;
  readonly nothing: T;
  /** Returns the result of a `maybe` for `null` or `undefined`. */
  readonly absent: (optional: Optional) => T;
}

function listWriter<T>(
  name: string,
  { separator, isTerminated, inner }: List,
  output: Output<T>,
): WriteAs<T> {
  const write = output.item(inner);
  return (value) => {
    const items = output.each(name, checkIterable(name, value), write);
    if (isTerminated && items.length > 0) items.push(output.nothing);
    return output.join(items, separator);
  };
}

function variantWriter<T>(name: string, { tagKey, cases }: Variant, output: Output<T>): WriteAs<T> {
  const writers = new Map(Array.from(cases, ([tag, node]) => [tag, output.item(node)]));
  return (value) => {
    const tag = lookup(checkObject(name, value), tagKey);
    const isTag = typeof tag === "string" || typeof tag === "number" || typeof tag === "boolean";
    const write = isTag && writers.get(`${tag}`);
    if (write) return write(value);
    return refuse(
      name,
      `${describeChoices([...writers.keys()])} at ${describe(tagKey)}`,
      tag === ABSENT ? undefined : tag,
    );
  };
}

function ifElseWriter<T>(name: string, { test, yes, no }: IfElse, output: Output<T>): WriteAs<T> {
  const [writeYes, writeNo] = [output.item(yes), output.item(no)];
  return (value) => {
    const passes = callUserFunction(test, value);
    if (typeof passes === "boolean") return passes ? writeYes(value) : writeNo(value);
    throw new FormatError("argument", `${name}: the test must give a boolean, got ${describe(passes)}`);
  };
}

function tupledWriter<T>(name: string, inner: Node, output: Output<T>): WriteAs<T> {
  // Built on first use, so that composing stays O(1).
  const writeAll = once(() => output.all(inner));
  return (value) => {
    const items = checkItems(name, value, inner.arity);
    try {
      return writeAll()(...items);
    } catch (error) {
      // The caller passed an array, so report "item 2" instead of "argument 2".
      const blame = blameOf(error);
      throw blame ? prefixError(`item ${blame.argument + 1}`, error) : error;
    }
  };
}

export function structureWriter<T>(name: string, structure: Structure, output: Output<T>): WriteAs<T> {
  switch (structure.kind) {
    case "list":
      return listWriter(name, structure, output);
    case "optional": {
      const write = output.item(structure.inner);
      const absent = output.absent(structure);
      return (value) => (value === undefined || value === null ? absent : write(value));
    }
    case "variant":
      return variantWriter(name, structure, output);
    case "ifElse":
      return ifElseWriter(name, structure, output);
    case "tupled":
      return tupledWriter(name, structure.inner, output);
    case "mapped": {
      const write = output.item(structure.inner);
      return (value) => write(callUserFunction(structure.map, value));
    }
    case "lazy": {
      const write = once(() => output.item(structure.open()));
      return (value) => withRecursionLimits(write(), value);
    }
  }
}

export const AS_TEXT: Output<string> = {
  item: writerOf,
  // Wrapping the node in a sequence makes the runner check that its result is a string.
  all: (node) => rendererOf(sequenceOf([node])) as (...args: unknown[]) => string,
  each: writeEach,
  join: (items, separator) => items.join(separator),
  nothing: "",
  absent: ({ fallback }) => fallback,
};
