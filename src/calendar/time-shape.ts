// How a date is spelt, as data. codes/ has the writer and the reader of each kind of piece.

/** What a clock and a calendar on the wall show at an instant. */
export interface WallTime {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Seconds ahead of UTC. */
  readonly offset: number;
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  /** From 0, for Sunday. */
  readonly weekday: number;
  /** From 1. */
  readonly dayOfYear: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export type TimeUnit =
  | "year"
  | "century"
  | "year of the century"
  | "ISO year"
  | "ISO year of the century"
  | "month"
  | "week"
  | "ISO week"
  | "day"
  | "day of the year"
  | "weekday"
  | "half of the day"
  | "hour"
  | "hour of the half day"
  | "minute"
  | "second"
  | "millisecond"
  | "second since 1970";

/** The last of strftime's flags: none, spaces or zeros. */
export type Padding = "-" | "_" | "0";

interface CasedPiece {
  /** For the flag `^`, and `%P`. */
  readonly recase?: ((text: string) => string) | undefined;
}

interface NumberedPiece extends CasedPiece {
  readonly unit: TimeUnit;
  readonly pick: (wall: WallTime) => number;
}

export interface NumberPiece extends NumberedPiece {
  readonly kind: "number";
  /** The width counts the sign. */
  readonly width: number;
  readonly padding: Padding;
  /** Without one, it may be any integer. */
  readonly range?: readonly [least: number, most: number] | undefined;
  /**
   * `isoYear` marks a year of five digits with a plus. `extendedYear` has four digits, or a sign and
   * six. `fraction` is a point and milliseconds, without the zeros at their end.
   */
  readonly spelling?: "ordinal" | "isoYear" | "extendedYear" | "fraction";
  /** It is never read without its zeros. */
  readonly isStrict?: boolean;
}

/** The fraction of a second, in so many digits. */
export interface FractionPiece extends NumberedPiece {
  readonly kind: "fraction";
  readonly width: number;
  /** It brings its own point, and may be left out. */
  readonly hasPoint?: boolean;
  /** It is written for a whole second too, and a comma is no point. */
  readonly isStrict?: boolean;
}

/** A character that is written as the first of these, and read as any. */
export interface MarkPiece extends CasedPiece {
  readonly kind: "mark";
  readonly characters: string;
}

export interface WordPiece extends NumberedPiece {
  readonly kind: "word";
  readonly words: readonly string[];
  /** The number that the first word stands for. */
  readonly first: number;
  /** The lists of long and of short names for the same things, which are read too. */
  readonly longNames?: readonly (readonly string[])[];
  readonly shortNames?: readonly (readonly string[])[];
}

export interface OffsetPiece extends CasedPiece {
  readonly kind: "offset";
  readonly colon: string;
  readonly padding: Padding;
  /** As in RFC 3339: `Z` for zero, or else hours, a colon and minutes. */
  readonly isStrict?: boolean;
}

export interface ZoneNamePiece extends CasedPiece {
  readonly kind: "zoneName";
  readonly nameAt: (time: number) => string;
  /** Makes `nameAt` for another locale. */
  readonly namer: (locale: string) => (time: number) => string;
}

/** A locale's own `%c`, `%x`, `%X` or `%r`, which `Intl` writes whole. */
export interface LayoutPiece extends CasedPiece {
  readonly kind: "layout";
  readonly name: string;
  readonly write: (wall: WallTime) => string;
  /** What it is made of, or `undefined` where that can't be read. */
  readonly pieces: () => TimePiece[] | undefined;
}

/** A piece that says something about the instant. */
export type ValuePiece = NumberPiece | FractionPiece | WordPiece | OffsetPiece | ZoneNamePiece;

export type TimePiece = string | ValuePiece | MarkPiece | LayoutPiece;

export interface TimeSetting {
  /** Seconds ahead of UTC. */
  readonly offsetAt: (time: number) => number;
  /** The same for each format in one zone. */
  readonly zoneId: string;
  /** For letter case. Without one, the words are English. */
  readonly locale: string | undefined;
  /** The year of a date whose text shows none. */
  readonly year: number;
}

/** It brings its calendar along, so that a bundle which reads no date holds none. */
export interface TimeShape extends TimeSetting {
  readonly kind: "time";
  readonly pieces: () => readonly TimePiece[];
  readonly wallTime: (time: number, offset: number) => WallTime;
  /** Days since 1970. A day past the end of its month runs on into the next. */
  readonly dayNumber: (year: number, month: number, day: number) => number;
}
