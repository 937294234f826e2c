// How a part describes what it writes. Shapes are plain data, which scan/ turns into readers, so a
// bundle that only formats holds no scanner. `Node` is the inside of a format, which core/ defines.

import type { TimeShape } from "../calendar/time-shape.js";
import type { Align } from "../text/pad.js";

/** Reads a value that starts at `offset`. Gives it with the offset after it, or `undefined`. */
export type Read<T> = (text: string, offset: number) => readonly [value: T, end: number] | undefined;

interface NumberShape {
  readonly separator?: string | undefined;
  readonly groupSize?: number;
  /** A space may stand where the sign would. */
  readonly spaceSign?: boolean;
  /** What pads between the sign and the digits. */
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
  /** By default a number where that is exact, else a bigint. */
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
  /** What a number can't hold is given as a bigint, if whole, or as its text. */
  readonly exact?: "bigint" | "text";
}

export interface PadShape<Node> {
  readonly kind: "pad";
  readonly width: number;
  readonly align: Align;
  /** Empty where `inner` reads its own fill. */
  readonly fill: string;
  readonly inner: Node;
}

/** It can't be read back. Where it only changes the text of another part, that is `inner`. */
export interface UnreadableShape<Node> {
  readonly kind: "unreadable";
  readonly reason?: string;
  readonly inner?: Node | undefined;
}

/** A number as `Intl` writes it: signs and a currency may stand before its digits. */
export interface LocalNumberShape {
  readonly kind: "localNumber";
  readonly zero: () => string;
}

export interface SpanShape {
  readonly kind: "span";
  readonly style: "duration" | "elapsed" | "clock";
}

/** An amount, which `inner` writes, and the name of its unit. */
export interface BytesShape<Node> {
  readonly kind: "bytes";
  readonly units: ReadonlyMap<string, number>;
  readonly inner: Node;
}

/** `list`: any number of items, each an `inner`, between two marks. */
export interface BracketedShape<Node> {
  readonly kind: "bracketed";
  readonly open: string;
  readonly separator: string;
  readonly close: string;
  readonly inner: Node;
}

/** `tuple`: an array of the arguments of `inner`. */
export interface TupleShape<Node> {
  readonly kind: "tuple";
  readonly inner: Node;
}

export interface EscapedShape<Node> {
  readonly kind: "escaped";
  readonly escaping: "csv" | "guardedCsv" | "url";
  readonly inner: Node;
}

export interface QuotedShape<Node> {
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
  | BytesShape<Node>
  | EscapedShape<Node>
  | QuotedShape<Node>
  | { readonly kind: "text"; readonly isGreedy?: boolean }
  | { readonly kind: "line" | "character" }
  | { readonly kind: "words"; readonly words: readonly string[] }
  /** Words that give no value: another hole must. */
  | { readonly kind: "plural"; readonly words: readonly string[] }
  | { readonly kind: "run"; readonly test: (character: string) => boolean }
  | { readonly kind: "custom"; readonly read: Read<unknown> };
