// The plan: a format laid out as literal texts, and the holes between them. make-plan.ts builds it.
import type { Group, Key, Node, TextNode, ValueNode, Writer } from "./tree.js";

export type Args = readonly unknown[];

/** Where a value comes from: an argument, counted from 0, and the keys to look up inside it. */
export interface Source {
  readonly argument: number;
  readonly keys: readonly Key[];
  /**
   * If set, the keys are looked up in this value instead of in an argument. `argument` then only says at
   * which curried call the hole is written.
   */
  readonly given?: Given | undefined;
}

/** A value that `partial` gave in place of an argument. */
export interface Given {
  readonly value: unknown;
  /** Returns the inputs that start `count` arguments after this value. */
  readonly skip: (count: number) => Inputs;
  /** Prefixes an error with the value's position in the call of `partial`. */
  readonly blame: (error: unknown) => unknown;
}

/**
 * Where a node's arguments come from. If `isShared` is set, as inside `same`, every argument is the value
 * at this source. Otherwise they are consecutive arguments, starting with this one.
 */
export interface Inputs extends Source {
  readonly isShared: boolean;
}

/** As in a template literal, there is a text before each hole, and one more after the last. */
export interface Plan {
  /** The tree that was laid out. */
  readonly node: Node;
  readonly texts: string[];
  /** The raw form of each text. Only set if some raw text differs from its text. */
  raws: string[] | undefined;
  readonly holes: Hole[];
  /**
   * Whether the whole format is one group. The group's result is then returned as it is, without being
   * concatenated, and so may have any type.
   */
  isOneGroup: boolean;
}

/** A text is a hole only inside a group that treats it as a value, as `parts` does with an untrusted text. */
export type Hole = ValueHole | CountedHole | GroupHole | TextNode;

export interface ValueHole<Of extends Writer = Writer> {
  readonly kind: "value";
  readonly source: Source;
  readonly node: Of;
  /** Takes the whole argument, looks up the source's keys, and writes the result with `node`. */
  readonly writer: ValueNode;
}

/** A placeholder such as `%*d` or `{:{}}`, whose width or precision comes from other arguments. */
export interface CountedHole {
  readonly kind: "counted";
  readonly source: Source;
  readonly node: ValueNode;
  /** The sources of the width and the precision. */
  readonly counts: readonly Source[];
  readonly fill: (hole: CountedHole, args: Args) => string;
}

/** A group, with the plan of its inner format. Inner sources count the whole format's arguments. */
export interface GroupHole {
  readonly kind: "group";
  readonly source: Inputs;
  readonly node: Group;
  /** Set for `when` and `unless`. */
  readonly condition: ValueHole | undefined;
  readonly inner: Plan;
}

export type FillHole = (hole: Hole, args: Args, filled?: Filled) => unknown;

/** The results of the holes that a schedule filled ahead of the run. */
export type Filled = ReadonlyMap<Hole, unknown>;
