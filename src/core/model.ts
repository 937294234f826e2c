// What a format is made of. Composing builds a tree of nodes, in O(1), and never changes one.
// On first use the tree is laid out as a plan: literal texts, and the holes between them.
import type { Shape as ShapeOf } from "../values/shape.js";

export type Shape = ShapeOf<Node>;
export type Write = (value: unknown) => string;
export type Args = readonly unknown[];

/** A step into a value: a `field`, or the name in a placeholder. */
export interface Key {
  /** The properties that it goes along. */
  readonly names: readonly PropertyKey[];
  /** Turns a function of the value into a function of its holder, whose errors name this key. */
  readonly reach: <T>(use: (value: unknown) => T) => (holder: unknown) => T;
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

export type Node = Writer | Sequence | Variable | Shared | Placed | Wrap | Split;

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

/** A parsed format string, whose placeholders have picked their own sources. */
export interface Placed extends Sized {
  readonly kind: "placed";
  readonly items: readonly (
    | string
    | { readonly node: Writer | Counted; readonly sources: readonly Source[] }
  )[];
}

/** `%*d` and `{:{}}`: it has a source for its width or its precision, and then one for its value. */
export interface Counted extends Named {
  readonly kind: "counted";
  readonly write: (sources: readonly Source[], args: Args) => string;
}

/** `into`, padding, `when` and the like: hands what `inner` gives to `finish`. */
export interface Wrap extends Named {
  readonly kind: "wrap";
  readonly inner: Node;
  readonly finish: (result: unknown) => unknown;
  /** Takes an argument before those of `inner`. Where it writes nothing, so does the wrap. */
  readonly gate: Writer | undefined;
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
  /** `node` behind the keys of the source: it takes the whole argument. */
  readonly writer: Pick<Writer, "write" | "keepsStrings" | "keepsIntegers">;
}

export interface CountedHole {
  readonly kind: "counted";
  readonly sources: readonly Source[];
  readonly node: Counted;
}

/** A node that works on a plan of its own. The sources in `inner` count the outermost arguments. */
export interface GroupHole {
  readonly kind: "group";
  readonly source: Origin;
  readonly node: Wrap | Split;
  readonly gate: ValueHole | undefined;
  readonly inner: Plan;
}

/** What the holes gave that were filled ahead of the run. */
export type Filled = ReadonlyMap<Hole, unknown>;
