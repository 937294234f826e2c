// A shape describes the text that a node writes. Shapes are plain data, which scan/ turns into readers, so
// a bundle that only formats contains no scanner. The type parameter `Node` is always the `Node` of
// tree.ts.

import type { TimeShape } from "../calendar/time-shape.js";
import type { Align } from "../text/pad.js";

/** Reads a value that starts at `offset`. Returns the value and the offset after it, or `undefined`. */
export type Read<T> = (text: string, offset: number) => readonly [value: T, end: number] | undefined;

interface NumberShape {
  readonly separator?: string | undefined;
  readonly groupSize?: number;
  /** A space may be written in place of a plus sign. */
  readonly spaceSign?: boolean;
  /** The padding character between the sign and the digits. */
  readonly innerFill?: string | undefined;
}

export interface IntegerShape extends NumberShape {
  readonly kind: "integer";
  readonly radix?: number;
  readonly unsigned?: boolean;
  readonly prefix?: string;
  /** C writes zero without its prefix. */
  readonly bareZero?: boolean;
  /** C's `%.0d` writes zero as nothing. */
  readonly emptyZero?: boolean;
  readonly ordinal?: boolean;
  /** The type to return. The default is a number if that is exact, and otherwise a bigint. */
  readonly gives?: "number" | "bigint" | "character";
}

export interface FloatShape extends NumberShape {
  readonly kind: "float";
  /** Set for plain notation: the most digits that follow the point. */
  readonly places?: number | undefined;
  /** The point is written even with no digit after it. */
  readonly barePoint?: boolean;
  readonly percent?: boolean;
  readonly hex?: boolean;
  /** How to return a value that a number can't hold exactly: as a bigint, if it is whole, or as its text. */
  readonly exact?: "bigint" | "text";
}

export interface PadShape<Node> {
  readonly kind: "pad";
  readonly width: number;
  readonly align: Align;
  /** Empty if `inner` reads its own padding. */
  readonly fill: string;
  readonly inner: Node;
}

/** A node that `scan` refuses. If the node only changes the text of another node, that node is `inner`. */
interface UnreadableShape<Node> {
  readonly kind: "unreadable";
  readonly reason?: string;
  readonly inner?: Node | undefined;
}

/** A number as `Intl` writes it: signs and a currency may precede its digits. */
interface LocalNumberShape {
  readonly kind: "localNumber";
  readonly zero: () => string;
}

export interface SpanShape {
  readonly kind: "span";
  readonly style: "duration" | "elapsed" | "clock";
}

/** An amount, which `inner` writes, and the name of its unit. */
interface BytesShape<Node> {
  readonly kind: "bytes";
  readonly units: ReadonlyMap<string, number>;
  readonly inner: Node;
}

/** `list`: any number of items, each written by `inner`, between `open` and `close`. */
export interface BracketedShape<Node> {
  readonly kind: "bracketed";
  readonly open: string;
  readonly separator: string;
  readonly close: string;
  readonly inner: Node;
}

/** `tuple`: an array of the arguments of `inner`. */
interface TupleShape<Node> {
  readonly kind: "tuple";
  readonly inner: Node;
}

/** A placeholder of `printfWith`: the text that `inner`, a format of one argument, writes for the value. */
interface DelegatedShape<Node> {
  readonly kind: "delegated";
  readonly inner: Node;
}

interface EscapedShape<Node> {
  readonly kind: "escaped";
  readonly escaping: "csv" | "guardedCsv" | "url";
  readonly inner: Node;
}

interface QuotedShape<Node> {
  readonly kind: "quoted";
  /** The quotes are written only where they are needed. */
  readonly mayBeBare: boolean;
  readonly inner: Node;
}

export type Shape<Node> =
  | IntegerShape
  | FloatShape
  | LocalNumberShape
  | SpanShape
  | TimeShape
  | PadShape<Node>
  | UnreadableShape<Node>
  | BracketedShape<Node>
  | TupleShape<Node>
  | DelegatedShape<Node>
  | BytesShape<Node>
  | EscapedShape<Node>
  | QuotedShape<Node>
  | { readonly kind: "text"; readonly isGreedy?: boolean }
  | { readonly kind: "line" | "character" }
  | { readonly kind: "words"; readonly words: readonly string[] }
  /** A plural word. The word does not determine the count, so another hole must read it. */
  | { readonly kind: "plural"; readonly words: readonly string[] }
  | { readonly kind: "run"; readonly test: (character: string) => boolean }
  | { readonly kind: "custom"; readonly read: Read<unknown> };
