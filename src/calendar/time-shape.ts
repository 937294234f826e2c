// Describes a date format as data: a list of pieces, each a literal or a part such as the month. codes/ has
// the writer and reader for each kind of piece.

/** The local date and time of an instant, at a given offset from UTC. */
export interface WallTime {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Seconds ahead of UTC. */
  readonly offset: number;
  readonly year: number;
  /** From 1 for January. */
  readonly month: number;
  readonly day: number;
  /** From 0 for Sunday. */
  readonly weekday: number;
  /** From 1 for 1 January. */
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

/**
 * A strftime padding flag: `-` for none, `_` for spaces and `0` for zeros. If a code has several, the last
 * applies.
 */
export type Padding = "-" | "_" | "0";

interface CasedPiece {
  /** Changes the letter case, for the `^` flag and for `%P`. */
  readonly recase?: ((text: string) => string) | undefined;
}

interface NumberedPiece extends CasedPiece {
  readonly unit: TimeUnit;
  readonly pick: (wall: WallTime) => number;
}

export interface NumberPiece extends NumberedPiece {
  readonly kind: "number";
  /** The padded width, including any sign. */
  readonly width: number;
  readonly padding: Padding;
  /** The valid values. Without a range, any integer is valid. */
  readonly range?: readonly [least: number, most: number] | undefined;
  /**
   * A special notation:
   * - `ordinal` adds an English suffix, as in `1st`.
   * - `isoYear` puts a plus before a year above 9999.
   * - `extendedYear` has four digits, or a sign and six digits.
   * - `fraction` is a point and milliseconds, without trailing zeros.
   */
  readonly spelling?: "ordinal" | "isoYear" | "extendedYear" | "fraction";
  /** Leading zeros are required when parsing. */
  readonly isStrict?: boolean;
}

/** The fraction of a second, in `width` digits. */
export interface FractionPiece extends NumberedPiece {
  readonly kind: "fraction";
  readonly width: number;
  /** The piece includes its decimal point, and is omitted for a whole second. */
  readonly hasPoint?: boolean;
  /** The fraction is written even for a whole second, and a comma is not accepted as its point. */
  readonly isStrict?: boolean;
}

/** A separator that is written as the first of `characters`, and parsed as any of them. */
export interface MarkPiece extends CasedPiece {
  readonly kind: "mark";
  readonly characters: string;
}

export interface WordPiece extends NumberedPiece {
  readonly kind: "word";
  readonly words: readonly string[];
  /** The value of the first word: 1 for January, 0 for Sunday. */
  readonly first: number;
  /** Other lists of long and short names for the same values, which are also accepted when parsing. */
  readonly longNames?: readonly (readonly string[])[];
  readonly shortNames?: readonly (readonly string[])[];
}

export interface OffsetPiece extends CasedPiece {
  readonly kind: "offset";
  readonly colon: string;
  readonly padding: Padding;
  /** Follow RFC 3339: `Z` for zero, and otherwise hours, a colon and minutes. */
  readonly isStrict?: boolean;
}

export interface ZoneNamePiece extends CasedPiece {
  readonly kind: "zoneName";
  readonly nameAt: (time: number) => string;
  /** Returns the `nameAt` function for another locale. */
  readonly namer: (locale: string) => (time: number) => string;
}

/** A locale's own `%c`, `%x`, `%X` or `%r`, which `Intl` formats as a whole. */
export interface LayoutPiece extends CasedPiece {
  readonly kind: "layout";
  readonly name: string;
  readonly write: (wall: WallTime) => string;
  /** Returns the layout's pieces for parsing, or `undefined` if it can't be parsed. */
  readonly pieces: () => TimePiece[] | undefined;
}

/** A piece that carries information about the instant. */
export type ValuePiece = NumberPiece | FractionPiece | WordPiece | OffsetPiece | ZoneNamePiece;

export type TimePiece = string | ValuePiece | MarkPiece | LayoutPiece;

export interface TimeSetting {
  /** Returns the zone's offset at an instant, in seconds ahead of UTC. */
  readonly offsetAt: (time: number) => number;
  /** Identifies the zone, so that date fields in the same zone can be combined. */
  readonly zoneId: string;
  /** The locale for changing letter case. `undefined` means that the names are English. */
  readonly locale: string | undefined;
  /** The year to assume when a parsed text has none. */
  readonly year: number;
}

/**
 * The shape of a date format. It carries the calendar functions so that the scanner need not import them, and
 * a bundle with no date format omits them.
 */
export interface TimeShape extends TimeSetting {
  readonly kind: "time";
  readonly pieces: () => readonly TimePiece[];
  readonly wallTime: (time: number, offset: number) => WallTime;
  /** Returns days since 1970. A day past the end of its month overflows into the next month. */
  readonly dayNumber: (year: number, month: number, day: number) => number;
}
