// Helpers for item formats: formats of one argument that a combinator calls itself, as `list` does.

import { FormatError } from "../errors/error.js";
import { checkFormat, formatOf } from "./format.js";
import { compositeNode, isWriter, sequenceOf } from "./nodes.js";
import { rendererOf } from "./render.js";
import type { Node, Shape, Write } from "./tree.js";
import type { Format } from "./types.js";

export function itemNode(name: string, item: unknown): Node {
  const { node } = checkFormat(name, item);
  if (node.arity === 1) return node;
  throw new FormatError("argument", `${name} takes a format of one argument, got one of ${node.arity}`);
}

export function writerOf(node: Node): Write {
  if (isWriter(node)) return node.write;
  // Wrapping the node in a sequence makes the runner check that its result is a string.
  return rendererOf(sequenceOf([node])) as Write;
}

/** Makes a format of one argument whose `write` lays out the texts of the formats `items`. */
export function compositeFormat<T>(
  name: string,
  items: readonly Node[],
  write: Write,
  shape?: Shape,
): Format<string, [T]> {
  return formatOf(compositeNode(name, items, write, shape));
}
