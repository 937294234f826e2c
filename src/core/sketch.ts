import { clip } from "../errors/error.js";
import { planOf } from "./make-plan.js";
import type { Hole } from "./plan.js";
import type { Node, TextNode } from "./tree.js";

/** Describes a format on one short line that resembles its `fmt` template. */
export function sketch(node: Node): string {
  const { texts, holes } = planOf(node);
  // Only a plan inside a group has texts as holes.
  const named = holes as Exclude<Hole, TextNode>[];
  const nameOf = ({ node, source }: (typeof named)[number]): string => (source.given ? "partial" : node.name);
  const line = named.reduce((done, hole, at) => `${done}\${${nameOf(hole)}}${texts[at + 1]}`, texts[0]);
  return `Format \`${JSON.stringify(clip(line, 200)).slice(1, -1)}\``;
}
