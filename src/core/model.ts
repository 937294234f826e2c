// What a format is made of. Composing builds a tree of nodes, in O(1), and never changes one.
// On first use the tree is laid out as a plan: literal texts, and the holes between them.
import type { Shape as ShapeOf } from "../values/shape.js";

export type Shape = ShapeOf<Node>;
export type Write = (value: unknown) => string;
export type Args = readonly unknown[];

/** A step into a value. The kinds differ in what they make of a name that finds nothing. */
export interface Key {
  /**
   * - `field`, as in `field("a")`: `undefined`, which is an error only if the hole refuses it.
   * - `path`, as in `{a.b}` and `%(a)s`: an error.
   * - `entry`, as in `${a}`, which also looks in a `Map` or asks a function: `undefined`.
   */
  readonly kind: "field" | "path" | "entry";
  readonly name: PropertyKey;
}

/** Where a value comes from: an argument, counted from 0, and then keys into it. */
export interface Source {
  readonly argument: number;
  readonly keys: readonly Key[];
}

/** Where a node's arguments come from: one after another from this source on, or all from it. */
export interface Origin extends Source {
  readonly isShared: boolean;
}

// The tree

export type Node = Writer | Sequence | Variable | Shared | Placed | Wrap | Condition | Split;

interface Sized {
  /** How many arguments it takes. */
  readonly arity: number;
  /** How many parts it has. A part that is used twice counts twice. */
  readonly size: number;
}

interface Named extends Sized {
  /** For messages. */
  readonly name: string;
  /** What it is known to write, for reading back. */
  readonly shape: Shape | undefined;
}

/** A specifier: it writes one argument. */
export interface Writer extends Named {
  readonly kind: "writer";
  readonly write: Write;
  /** Whether it writes strings, and safe integers, just as a template literal does. */
  readonly keepsStrings: boolean;
  readonly keepsIntegers: boolean;
}

/** `lit`, `%` and `fmt`: literal texts, and nodes that take their arguments in turn. */
export interface Sequence extends Sized {
  readonly kind: "sequence";
  readonly members: readonly (string | Node)[];
}

/**
 * A plain string in a hole of a tag, which nobody has vouched for. In a split's plan it is a hole;
 * in any other it joins the literal text around it.
 */
export interface Variable extends Sized {
  readonly kind: "variable";
  readonly text: string;
}

/** `same` and `field`: every hole of `inner` gets the one argument, or what `keys` find in it. */
export interface Shared extends Sized {
  readonly kind: "shared";
  readonly inner: Node;
  readonly keys: readonly Key[];
}

/** A parsed format string, whose holes have picked their own sources. */
export interface Placed extends Sized {
  readonly kind: "placed";
  readonly items: readonly (string | ValueHole | CountedHole)[];
}

/** `into`, padding and the like: hands what `inner` gives to `finish`. */
export interface Wrap extends Named {
  readonly kind: "wrap";
  readonly inner: Node;
  readonly finish: (result: unknown) => unknown;
}

/** `when` and `unless`: takes a boolean, and then the arguments of `inner`. */
export interface Condition extends Named {
  readonly kind: "condition";
  readonly inner: Node;
  readonly shownWhen: boolean;
}

/** `parts` and `eachHole`: `combine` gets the texts and holes of `inner` apart, not joined. */
export interface Split extends Named {
  readonly kind: "split";
  readonly inner: Node;
  readonly combine: (inner: Plan, args: Args, filled: Filled | undefined) => unknown;
}

// The plan

/** As in a template literal, a text stands before each hole, and one more after the last. */
export interface Plan {
  /** What was laid out. */
  readonly node: Node;
  readonly texts: string[];
  readonly holes: Hole[];
}

export type Hole = ValueHole | CountedHole | Variable | GroupHole;

export interface ValueHole {
  readonly kind: "value";
  readonly source: Source;
  readonly node: Writer;
}

/** `%*d` and `{:{}}`: other values give its width or its precision. */
export interface CountedHole {
  readonly kind: "counted";
  readonly source: Source;
  readonly counts: readonly { readonly source: Source; readonly check: (value: unknown) => number }[];
  readonly node: Pick<Named, "name" | "shape">;
  readonly write: (value: unknown, counts: number[]) => string;
}

/** A node that works on a plan of its own. The sources in `inner` count the outermost arguments. */
export interface GroupHole {
  readonly kind: "group";
  readonly source: Origin;
  readonly node: Wrap | Condition | Split;
  readonly inner: Plan;
}

/** What the holes gave that were filled ahead of the run. */
export type Filled = ReadonlyMap<Hole, unknown>;
