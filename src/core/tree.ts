// What a format is made of. Composing builds a tree of nodes, in O(1), and never changes one.
// On first use the tree is laid out as a plan: literal texts, and the holes between them.
import type { Args, CountedHole, Filled, FillHole, GroupHole, ValueHole } from "./plan.js";
import type { Shape as ShapeOf } from "./shape.js";
import type { Structure } from "./structure.js";
import type { Origin } from "./trust.js";

export type Shape = ShapeOf<Node>;
export type Write = (value: unknown) => string;

/** A hint for speed: whether strings, and safe integers, are written just as a template literal does. */
export interface PassThrough {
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
  | "argument"
  /** Nothing: its text is one of the program's own words, and goes in with the literal texts. */
  | "keyword";

/** A step into a value: a `field`, or the name in a placeholder. */
export interface Key {
  /** The properties that it goes along. */
  readonly names: readonly PropertyKey[];
  /** In a `Map` it finds an entry, and not a property; and a function it calls. */
  readonly findsEntries?: boolean;
  /**
   * Turns a function of the value into a function of its holder, whose errors name this key. Where
   * `use` is a writer's, `passThrough` says for which values it need not be called.
   */
  readonly reach: <T>(use: (value: unknown) => T, passThrough?: PassThrough) => (holder: unknown) => T;
}

export type Node = TextNode | ChainNode | SequenceNode | FieldNode | MarkupNode | ParsedNode | Writer | Group;

interface Sized {
  /** How many arguments it takes. */
  readonly arity: number;
  /** How many parts it has. A part that is used twice counts twice. */
  readonly size: number;
}

export interface TextNode extends Sized {
  readonly kind: "text";
  readonly text: string;
  /** A template's text as it stands in the source, with its backslashes. Any other is `text`. */
  readonly raw: string;
  readonly origin: Origin;
}

/** `%`: `left`, and then `right` with the arguments after its own. */
export interface ChainNode extends Sized {
  readonly kind: "chain";
  readonly left: Node;
  readonly right: Node;
}

/** A template, or `lit`: the same for any number of members. */
export interface SequenceNode extends Sized {
  readonly kind: "sequence";
  readonly members: readonly Node[];
}

/** `field` and `same`: every hole of `inner` gets what `keys` find in the one argument. `same` has no keys. */
export interface FieldNode extends Sized {
  readonly kind: "field";
  readonly keys: readonly Key[];
  readonly inner: Node;
}

/** What an escaping tag made, and so leaves alone. */
export interface MarkupNode extends Sized {
  readonly kind: "markup";
  readonly tag: symbol;
  readonly inner: Node;
}

/** A parsed format string, whose placeholders pick their own sources. */
export interface ParsedNode extends Sized {
  readonly kind: "parsed";
  readonly origin: "template" | "loaded";
  /** A function, as a message is parsed again on first use. */
  readonly items: () => ParsedItems;
}

/** As in a plan, with sources that count from the format string's own first argument. */
export interface ParsedItems {
  readonly texts: readonly string[];
  readonly holes: readonly (ValueHole<ValueNode> | CountedHole)[];
}

// Writers: each is one hole, and writes one value.

export type Writer = ValueNode | StructureNode | CompositeNode | PluralNode | (TransformNode & WriterBase);

interface WriterBase extends Sized {
  /** For errors. */
  readonly name: string;
  readonly write: Write;
}

/** A specifier. */
export interface ValueNode extends WriterBase, PassThrough {
  readonly kind: "value";
  /** What it is known to write, for reading back. */
  readonly shape: Shape | undefined;
  readonly binds: Binds;
}

/** A list, a choice or the like. Its `write` is made from its data, which structure.ts describes. */
export type StructureNode = Structure & WriterBase;

/** `list`, `map`, `table` and the like: it lays out the texts of other formats in a way of its own. */
export interface CompositeNode extends WriterBase {
  readonly kind: "composite";
  readonly items: readonly Node[];
  readonly shape: Shape | undefined;
}

/** A message with plural forms. */
export interface PluralNode extends WriterBase {
  readonly kind: "plural";
  /** The form that writes this value. */
  readonly formFor: (value: unknown) => Node;
}

// Groups: each is one hole, and makes something of a whole inner format, of any arguments.

export type Group = WhenNode | TransformNode | IndentNode | IntoNode | PartsNode | CallNode | ForeignNode;

/** Runs `hole.inner`, and gives what the group makes of that. */
export type Fill = (hole: GroupHole, args: Args, filled?: Filled) => unknown;

export interface GroupBase extends Sized {
  readonly name: string;
  readonly inner: Node;
  readonly fill: Fill;
}

/** `when` and `unless`. */
export interface WhenNode extends GroupBase {
  readonly kind: "when";
  /** Takes an argument before those of `inner`. Where it writes nothing, `inner` is not looked at. */
  readonly condition: ValueNode;
}

/** Padding, cutting, escaping and the like: it changes the text of `inner`. */
export interface TransformNode extends GroupBase {
  readonly kind: "transform";
  readonly shape: Shape;
  /** Fast path: around a writer it can be a writer too, which is quicker to run than a group. */
  readonly write: Write | undefined;
}

/** What `dedent` puts around a hole. */
export interface IndentNode extends GroupBase {
  readonly kind: "indent";
  /** Indents the text that these pieces make together, and gives it in as many pieces. */
  readonly indent: (pieces: readonly string[]) => string[];
}

/** `into`: it may give anything. */
export interface IntoNode extends GroupBase {
  readonly kind: "into";
}

/** `parts` and `eachHole`: it tells the values of `inner` from its literal text. */
export interface PartsNode extends GroupBase {
  readonly kind: "parts";
  /** The format that `eachHole` sends each value through. */
  readonly through: Node | undefined;
  /** Takes the place of `fill` for the holes inside, when they are filled ahead of the run. */
  readonly split: FillHole;
}

/** A binding tag's template: it calls the tag function. */
export interface CallNode extends GroupBase {
  readonly kind: "call";
}

/** A format of an older version of the package. It is run as one piece, so its `inner` is empty. */
export interface ForeignNode extends GroupBase {
  readonly kind: "foreign";
}
