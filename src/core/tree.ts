// The tree: the nodes that a format is made of. Composing adds a node in O(1), and never changes one. On
// first use, the tree is laid out as a plan (see plan.ts).
import type { Args, CountedHole, Filled, FillHole, GroupHole, Inputs, ValueHole } from "./plan.js";
import type { Shape as ShapeOf } from "./shape.js";
import type { Structure } from "./structure.js";
import type { Origin } from "./trust.js";

export type Shape = ShapeOf<Node>;
export type Write = (value: unknown) => string;

/** For speed: whether a specifier writes strings, and safe integers, exactly as a template literal does. */
export interface PassThrough {
  readonly keepsStrings: boolean;
  readonly keepsIntegers: boolean;
}

/** The value that a binding tag passes to its tag function for a specifier. */
export type Binds =
  | "text"
  /** The number that was written, such as 1.5 for `"1.50"`. */
  | "number"
  /** A number, a bigint or a boolean unchanged; for any other argument, its text. */
  | "primitive"
  /** The argument, untouched. */
  | "argument"
  /** No value. The text is one of a fixed list of words, and becomes part of the literal text. */
  | "keyword";

/** A lookup inside a value: a `field`, or the name in a placeholder. */
export interface Key {
  /** The path of property names, such as `["owner", "id"]`. */
  readonly names: readonly PropertyKey[];
  /** Set for `template`, which looks a name up as an entry of a `Map`, or by calling a function. */
  readonly findsEntries?: boolean;
  /**
   * Turns `use`, a function of the looked-up value, into a function of the object that holds it. Errors
   * name this key. If `use` is a specifier's `write`, `passThrough` says which values can skip the call.
   */
  readonly reach: <T>(use: (value: unknown) => T, passThrough?: PassThrough) => (holder: unknown) => T;
}

export type Node =
  TextNode | ChainNode | SequenceNode | FieldNode | PartialNode | MarkupNode | ParsedNode | Writer | Group;

interface Sized {
  /** The number of arguments that the node takes. */
  readonly arity: number;
  /** The number of parts in the tree, for the limit on size. A node that is used twice counts twice. */
  readonly size: number;
}

export interface TextNode extends Sized {
  readonly kind: "text";
  readonly text: string;
  /**
   * A template's text as written in the source, with its backslashes. For any other text, equal to `text`.
   */
  readonly raw: string;
  readonly origin: Origin;
}

/** `%`: writes `left` and then `right`. The arguments of `right` follow those of `left`. */
export interface ChainNode extends Sized {
  readonly kind: "chain";
  readonly left: Node;
  readonly right: Node;
}

/** A template, or `lit`: like a chain, with any number of members. */
export interface SequenceNode extends Sized {
  readonly kind: "sequence";
  readonly members: readonly Node[];
}

/** `field` and `same`: every hole of `inner` gets the value that `keys` look up. `same` has no keys. */
export interface FieldNode extends Sized {
  readonly kind: "field";
  readonly keys: readonly Key[];
  readonly inner: Node;
}

/** `partial`: `inner`, with its first arguments given. */
export interface PartialNode extends Sized {
  readonly kind: "partial";
  readonly inner: Node;
  /** Returns the inputs of `inner`: the given values, followed by `rest`. */
  readonly innerInputs: (rest: Inputs) => Inputs;
}

/** A format made by the escaping tag `tag`, which does not escape it again. */
interface MarkupNode extends Sized {
  readonly kind: "markup";
  readonly tag: symbol;
  readonly inner: Node;
}

/** A parsed format string. Each placeholder says which argument it writes. */
export interface ParsedNode extends Sized {
  readonly kind: "parsed";
  readonly origin: "template" | "loaded";
  /** A function, because a translated message is parsed again on first use. */
  readonly items: () => ParsedItems;
  /** The user's formats that the placeholders run. Only a format string of `printfWith` has any. */
  readonly conversions?: readonly Node[];
}

/** Texts and holes as in a plan. The sources count from the format string's own first argument. */
export interface ParsedItems {
  readonly texts: readonly string[];
  readonly holes: readonly (ValueHole<ValueNode> | CountedHole)[];
}

// Writers. A writer takes one argument, and becomes one hole of a plan.

export type Writer = ValueNode | StructureNode | CompositeNode | PluralNode | (TransformNode & WriterBase);

interface WriterBase extends Sized {
  /** The name that errors show. */
  readonly name: string;
  readonly write: Write;
}

/** A specifier. */
export interface ValueNode extends WriterBase, PassThrough {
  readonly kind: "value";
  /** Describes the text, so that `scan` can read it back. */
  readonly shape: Shape | undefined;
  readonly binds: Binds;
}

/** A list, a choice or another structure of structure.ts, with a `write` that is built from its data. */
export type StructureNode = Structure & WriterBase;

/** `list`, `map`, `table` and others that lay out the texts of the formats `items` in their own way. */
export interface CompositeNode extends WriterBase {
  readonly kind: "composite";
  readonly items: readonly Node[];
  readonly shape: Shape | undefined;
}

/** A message with plural forms. */
interface PluralNode extends WriterBase {
  readonly kind: "plural";
  /** Returns the plural form to use for this value. */
  readonly formFor: (value: unknown) => Node;
}

// Groups. A group becomes one hole of a plan, and processes the result of an inner format of any arity.

export type Group =
  WhenNode | TransformNode | IndentNode | IntoNode | PartsNode | CallNode | MultiValueNode | ForeignNode;

/** Runs `hole.inner`, and returns the group's result. */
export type Fill = (hole: GroupHole, args: Args, filled?: Filled) => unknown;

export interface GroupBase extends Sized {
  readonly name: string;
  readonly inner: Node;
  readonly fill: Fill;
}

/** `when` and `unless`. */
export interface WhenNode extends GroupBase {
  readonly kind: "when";
  /**
   * Takes the boolean that precedes the arguments of `inner`. If the condition writes an empty text, `inner`
   * is skipped.
   */
  readonly condition: ValueNode;
}

/** Padding, cutting, escaping and others that change the text of `inner`. */
export interface TransformNode extends GroupBase {
  readonly kind: "transform";
  readonly shape: Shape;
  /**
   * Fast path: set if `inner` is a small writer. The node then runs as a writer, which is faster than a
   * group.
   */
  readonly write: Write | undefined;
}

/** The node that `dedent` wraps around a hole, to indent each line of its value after the first. */
export interface IndentNode extends GroupBase {
  readonly kind: "indent";
  /** Indents the concatenation of `pieces`, and returns it split into the same pieces. */
  readonly indent: (pieces: readonly string[]) => string[];
}

/** `into`, whose result may have any type. */
interface IntoNode extends GroupBase {
  readonly kind: "into";
}

/** `parts` and `eachHole`, which separate the values of `inner` from its literal text. */
export interface PartsNode extends GroupBase {
  readonly kind: "parts";
  /** The format that `eachHole` sends each value through. */
  readonly through: Node | undefined;
  /** Used instead of `fill` for the inner holes, when a schedule fills them ahead of the run. */
  readonly split: FillHole;
}

/** A binding tag's template, which calls the tag function. */
interface CallNode extends GroupBase {
  readonly kind: "call";
}

/** `makeFormatN`. It fetches its arguments itself, so `inner` is empty. */
interface MultiValueNode extends GroupBase {
  readonly kind: "multiValue";
}

/** A format from an older version of the package. It can't be inspected, so `inner` is empty. */
export interface ForeignNode extends GroupBase {
  readonly kind: "foreign";
}
