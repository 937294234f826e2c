// What a format is made of. Composing builds a tree of nodes, in O(1), and never changes one.
// On first use the tree is laid out as a plan: literal texts, and the holes between them.
import type { Shape as ShapeOf } from "./shape.js";
import type { Structure as StructureOf } from "./structure.js";
import type { Origin } from "./trust.js";

export type Shape = ShapeOf<Node>;
export type Structure = StructureOf<Node>;
export type Write = (value: unknown) => string;
export type Args = readonly unknown[];

/** Whether a writer writes strings, and safe integers, just as a template literal does. */
export interface AsIs {
  readonly keepsStrings: boolean;
  readonly keepsIntegers: boolean;
}

/** What a binding tag passes for a value. */
export type Binds =
  | "text"
  /** The number that its text spells. */
  | "number"
  /** A number, a bigint or a boolean as it is, and else its text. */
  | "primitive"
  /** The argument, untouched. */
  | "argument";

/** What a specifier may state beside its shape. */
export interface Traits extends Partial<AsIs> {
  /** By default a plain decimal number binds as a number, and anything else as its text. */
  readonly binds?: Binds | undefined;
}

/** A step into a value: a `field`, or the name in a placeholder. */
export interface Key {
  /** The properties that it goes along. */
  readonly names: readonly PropertyKey[];
  /**
   * Turns a function of the value into a function of its holder, whose errors name this key. Where
   * `use` is a writer's, `asIs` says for which values it need not be called.
   */
  readonly reach: <T>(use: (value: unknown) => T, asIs?: AsIs) => (holder: unknown) => T;
}

/** Where a value comes from: an argument, counted from 0, and then keys into it. */
export interface Source {
  readonly argument: number;
  readonly keys: readonly Key[];
}

/** Where a node's arguments come from: one after another from this source on, or all from it. */
export interface Inputs extends Source {
  readonly isShared: boolean;
}

// The tree

export type Node = TextNode | Writer | SequenceNode | FieldNode | ParsedNode | Group;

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

/** A specifier, or a combinator of one argument: it writes that. */
export interface Writer extends Named, AsIs {
  readonly kind: "writer";
  readonly write: Write;
  /** The formats that it is made of. */
  readonly holds: readonly Node[];
  /** Set for a structural combinator. Its `write`, `shape` and `holds` are all made of this. */
  readonly structure: Structure | undefined;
  readonly binds: Binds;
  /** A message with plural forms: the one that writes this value. `parts` sees its texts and holes. */
  readonly formFor?: (value: unknown) => Node;
}

/** `lit`, `%` and `fmt`: literal texts, and nodes that take their arguments in turn. */
export interface SequenceNode extends Sized {
  readonly kind: "sequence";
  readonly members: readonly Node[];
  /** The escaping tag that made it. */
  readonly markupOf?: symbol;
}

/** Literal text. */
export interface TextNode extends Sized {
  readonly kind: "text";
  readonly text: string;
  readonly origin: Origin;
}

/** `same` and `field`: every hole of `inner` gets the one argument, or what `keys` find in it. */
export interface FieldNode extends Sized {
  readonly kind: "field";
  readonly inner: Node;
  readonly keys: readonly Key[];
}

/** A parsed format string, whose placeholders pick their own sources. */
export interface ParsedNode extends Sized {
  readonly kind: "parsed";
  readonly origin: "template" | "loaded";
  /** Its texts and holes, where its arguments start at `inputs`. */
  readonly itemsAt: (inputs: Inputs) => (string | Hole)[];
}

/** `into`, padding, `when`, `parts` and the like: it makes something of a whole inner format. */
export interface Group extends Named {
  readonly kind: "group";
  readonly inner: Node;
  /** Runs `hole.inner`, and gives what it makes of that. */
  readonly fill: (hole: GroupHole, args: Args, filled?: Filled) => unknown;
  /** Takes an argument before those of `inner`. Where it writes nothing, `inner` is not looked at. */
  readonly gate?: Writer;
  /** Any formats beside `inner` that it is made of. */
  readonly holds?: readonly Node[];
  /** Whether it tells values from literal text, and so needs each variable as a hole. */
  readonly showsVariables?: boolean;
  /** Whether it only indents a hole of `dedent`, so that the tags look through it. */
  readonly isIndentation?: boolean;
}

// The plan

/** As in a template literal, a text stands before each hole, and one more after the last. */
export interface Plan {
  /** What was laid out. */
  readonly node: Node;
  readonly texts: string[];
  readonly holes: Hole[];
}

export type Hole = ValueHole | CountedHole | TextNode | GroupHole;

export interface ValueHole {
  readonly kind: "value";
  readonly source: Source;
  readonly node: Writer;
  /** `node` behind the keys of the source: it takes the whole argument. */
  readonly writer: Writer;
}

/** `%*d` and `{:{}}`: other values give its width or its precision. */
export interface CountedHole {
  readonly kind: "counted";
  readonly source: Source;
  readonly node: Pick<Named, "name" | "shape">;
  /** The last of the arguments that `write` looks at. */
  readonly lastArgument: number;
  readonly write: (args: Args) => string;
}

/** `inner` is the plan of what the group holds. Its sources count the outermost arguments. */
export interface GroupHole {
  readonly kind: "group";
  readonly source: Inputs;
  readonly node: Group;
  readonly gate: ValueHole | undefined;
  readonly inner: Plan;
}

/** What the holes gave that were filled ahead of the run. */
export type Filled = ReadonlyMap<Hole, unknown>;
