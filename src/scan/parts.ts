// A format as the scanner sees it: texts, fields and padded boxes, and where each value belongs.
import { FormatError } from "../core/error.js";
import { MAX_DEPTH, overLimit } from "../core/limits.js";
import type { Block, Hole, Node, Write } from "../core/node.js";
import type { PadShape, Shape } from "../core/shape.js";

/** The index of an argument, and keys into it. */
export type Path = readonly PropertyKey[];

export interface Field {
  readonly name: string;
  readonly shape: Exclude<Shape, { kind: "pad" | "shared" | "placed" | "unreadable" }>;
  readonly write: Write;
  readonly path: Path;
  /** Its place among all the fields. */
  readonly slot: number;
}

export interface Box {
  readonly name: string;
  readonly shape: PadShape;
  readonly parts: readonly Part[];
}

export type Part = string | Field | Box;

export function unreadable(name: string, reason: string): never {
  throw new FormatError("unreadable", `${name} can't be read back: ${reason}`);
}

export function partsOf(root: Node): { parts: Part[]; fields: Field[] } {
  const fields: Field[] = [];

  // `take` gives the path of the next argument. Chains can be long, so only nesting recurses.
  function add(node: Node, take: () => Path, parts: Part[], depth: number): Part[] {
    if (depth > MAX_DEPTH) overLimit("the depth of a format that is read back", MAX_DEPTH);
    const pending = [node];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (Array.isArray(next)) for (let at = next.length; at--; ) pending.push(next[at]);
      else if (typeof next !== "string") addDescribed(next as Hole | Block, take, parts, depth + 1);
      else if (next) parts.push(typeof parts.at(-1) === "string" ? parts.pop() + next : next);
    }
    return parts;
  }

  function addDescribed(node: Hole | Block, take: () => Path, parts: Part[], depth: number): void {
    const { name, shape } = node;
    if (!shape) unreadable(name, name === "makeFormat" ? "it was given no read function" : "it only writes");
    if (shape.kind === "unreadable") unreadable(name, shape.reason);
    if (shape.kind === "pad") parts.push({ name, shape, parts: add(shape.inner, take, [], depth) });
    else if (shape.kind === "shared") {
      const path = [...take(), ...shape.keys];
      add(shape.inner, () => path, parts, depth);
    } else if (shape.kind === "placed") {
      const bases = Array.from({ length: "arity" in node ? node.arity : 1 }, take);
      for (const item of shape.items) {
        const { part, path } = typeof item === "string" ? { part: item, path: [] } : item;
        add(part, () => [...bases[path[0] as number], ...path.slice(1)], parts, depth);
      }
    } else {
      const field = { name, shape, write: (node as Hole).write, path: take(), slot: fields.length };
      fields.push(field);
      parts.push(field);
    }
  }

  let taken = 0;
  return { parts: add(root, () => [taken++], [], 0), fields };
}
