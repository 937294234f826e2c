// Types and helpers shared by the readers of date pieces. No writer calls a reader, so a bundle that only
// formats omits the readers.

/** A text, and the offset to read next. */
export interface DateInput {
  readonly text: string;
  at: number;
  /** Returns the end of the digits that start at `from`. */
  afterDigits(from: number, radix: number): number;
}

export interface PieceReader {
  /** Returns the piece's value and moves past it, or returns `undefined` if it does not match. */
  readonly read: (input: DateInput) => number | undefined;
  /** Describes the piece in an error message. */
  readonly expected: string;
}

/** Spaces that match each other in a date. `Intl` writes no-break spaces where people type plain ones. */
export const DATE_SPACES = " \u00a0\u202f";

export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, " ");
}

export function withArticle(unit: string): string {
  return `${/^(?:I|hour|offset)/.test(unit) ? "an" : "a"} ${unit}`;
}
