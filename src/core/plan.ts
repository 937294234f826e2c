// The plan: a format laid out as literal texts, and the holes between them. make-plan.ts builds it.
import type { Group, Key, Node, TextNode, ValueNode, Writer } from "./tree.js";

export type Args = readonly unknown[];

/** Where a value comes from: an argument, counted from 0, and then keys into it. */
export interface Source {
  readonly argument: number;
  readonly keys: readonly Key[];
}

/** Where a node's arguments come from: one after another from this source on, or all from it. */
export interface Inputs extends Source {
  readonly isShared: boolean;
}

/** As in a template literal, a text stands before each hole, and one more after the last. */
export interface Plan {
  /** What was laid out. */
  readonly node: Node;
  readonly texts: string[];
  /** The same, raw; only where one of them differs. */
  raws: string[] | undefined;
  readonly holes: Hole[];
}

/** A text is a hole only under a group that takes it for a value. */
export type Hole = ValueHole | CountedHole | GroupHole | TextNode;

export interface ValueHole<Of extends Writer = Writer> {
  readonly kind: "value";
  readonly source: Source;
  readonly node: Of;
  /** `node` behind the keys of the source: it takes the whole argument. */
  readonly writer: ValueNode;
}

/** `%*d` and `{:{}}`: other values give its width or its precision. */
export interface CountedHole {
  readonly kind: "counted";
  readonly source: Source;
  readonly node: ValueNode;
  /** Where those come from. */
  readonly counts: readonly Source[];
  readonly fill: (hole: CountedHole, args: Args) => string;
}

/** `inner` is the plan of what the group holds. Its sources count the outermost arguments. */
export interface GroupHole {
  readonly kind: "group";
  readonly source: Inputs;
  readonly node: Group;
  /** That of a `when`. */
  readonly condition: ValueHole | undefined;
  readonly inner: Plan;
}

export type FillHole = (hole: Hole, args: Args, filled?: Filled) => unknown;

/** What the holes gave that were filled ahead of the run. */
export type Filled = ReadonlyMap<Hole, unknown>;
