// What the readers of a date's pieces have in common. No writer calls a reader, so a bundle that only
// formats holds none.

/** A text, and the place in it that is read next. */
export interface DateInput {
  readonly text: string;
  at: number;
  /** The end of the digits that start at `from`. */
  afterDigits(from: number, radix: number): number;
}

export interface PieceReader {
  /** Moves past the piece and gives its value, or gives `undefined`. */
  readonly read: (input: DateInput) => number | undefined;
  /** For a message. */
  readonly expected: string;
}

/** In a date these are alike, as `Intl` writes the last two where people type the first. */
export const DATE_SPACES = " \u00a0\u202f";

export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, " ");
}

export function withArticle(unit: string): string {
  return `${/^(?:I|hour|offset)/.test(unit) ? "an" : "a"} ${unit}`;
}
