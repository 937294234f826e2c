// A format of one argument that another format writes its own values with.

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
  // Inside a sequence, the runner makes sure of a string.
  return rendererOf(sequenceOf([node])) as Write;
}

/** A specifier that is made of `items`. */
export function compositeFormat<T>(
  name: string,
  items: readonly Node[],
  write: Write,
  shape?: Shape,
): Format<string, [T]> {
  return formatOf(compositeNode(name, items, write, shape));
}
