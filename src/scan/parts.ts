// A format as the scanner sees it: texts, fields and boxes, and where each value belongs.
import type { Hole, Node, Plan, Shape, Source, Write } from "../core/model.js";
import { planOf } from "../core/plan.js";
import { FormatError } from "../errors/error.js";
import { MAX_DEPTH, overLimit } from "../errors/limits.js";
import type { Cursor } from "./cursor.js";
import type { Next, Step } from "./next.js";

/** The index of an argument, and keys into it. */
export type Path = readonly PropertyKey[];

export type ShapeOf<Kind> = Extract<Shape, { kind: Kind }>;

/** It reads one value. */
export interface Field {
  readonly kind: "field";
  readonly name: string;
  readonly shape: Exclude<Shape, { kind: "pad" | "escaped" | "unreadable" | "localNumber" }>;
  readonly write: Write;
  readonly path: Path;
  /** Its place among the fields of its scope. */
  readonly slot: number;
  /** The formats that it makes its value with: a list's item, a variant's cases. */
  readonly scopes: readonly Scope[];
}

/** Padding or escaping around parts, whose values are those of the scope around it. */
export interface Box {
  readonly kind: "box";
  readonly name: string;
  readonly shape: ShapeOf<"pad" | "escaped">;
  readonly parts: readonly Part[];
}

export type Part = string | Field | Box;

/** A format with arguments of its own. */
export interface Scope {
  readonly parts: readonly Part[];
  readonly fields: readonly Field[];
  readonly arity: number;
}

/** A scope, ready to read. It gives its arguments, or `undefined` after a failure. */
export interface ScopeStep {
  readonly read: (cursor: Cursor) => unknown[] | undefined;
  readonly first: Next;
}

/** What the step of a part is made with. */
export interface Builder {
  readonly isLoose: boolean;
  /** Every literal text of the format. */
  readonly literals: readonly string[];
  /** The same, but never loose. */
  readonly exact: Builder;
  readonly sequence: (parts: readonly Part[], next: Next) => Step;
  readonly scope: (scope: Scope, next: Next) => ScopeStep;
}

export function unreadable(name: string, reason: string): never {
  throw new FormatError("unreadable", `${name} can't be read back: ${reason}`);
}

export function scopeOf(root: Node, rootDepth: number = 0): Scope {
  const fields: Field[] = [];

  function partsIn({ texts, holes }: Plan, pathOf: (source: Source) => Path, depth: number): Part[] {
    if (depth > MAX_DEPTH) overLimit("the depth of a format that is read back", MAX_DEPTH);
    const parts = holes.flatMap((hole, at) => [partOf(hole, pathOf, depth + 1), texts[at + 1]]);
    return [texts[0], ...parts].filter((part) => part !== "");
  }

  function partOf(hole: Hole, pathOf: (source: Source) => Path, depth: number): Part {
    if (hole.kind === "variable") return hole.text;
    const { name, shape } = hole.node;
    if (hole.kind === "counted") unreadable(name, "the text does not show its width or precision");
    if (!shape) unreadable(name, name === "makeFormat" ? "it was given no read function" : "it only writes");
    if (shape.kind === "unreadable") unreadable(name, shape.reason ?? "it only writes");
    if (shape.kind === "mapped" && !shape.inverse) unreadable(name, "it was given no inverse");
    const path = pathOf(hole.source);
    if (shape.kind === "pad" || shape.kind === "escaped") {
      const parts =
        hole.kind === "group"
          ? partsIn(hole.inner, pathOf, depth)
          : partsIn(planOf(shape.inner), () => path, depth);
      return { kind: "box", name, shape, parts };
    }
    if (shape.kind === "localNumber" || hole.kind === "group") unreadable(name, "it only writes");
    const inner =
      shape.kind === "variant" ? [...shape.cases.values()] : "inner" in shape ? [shape.inner] : [];
    const scopes = inner.map((node) => scopeOf(node, depth));
    const field: Field = {
      kind: "field",
      name,
      shape,
      write: hole.node.write,
      path,
      slot: fields.length,
      scopes,
    };
    fields.push(field);
    return field;
  }

  const pathOf = ({ argument, keys }: Source): Path => [argument, ...keys.flatMap(({ names }) => names)];
  return { parts: partsIn(planOf(root), pathOf, rootDepth), fields, arity: root.arity };
}

/** The parts, and all that are inside them. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => {
    if (typeof part === "string") return [part];
    return [
      part,
      ...allParts(part.kind === "box" ? part.parts : part.scopes.flatMap((scope) => scope.parts)),
    ];
  });
}
