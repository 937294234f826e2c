// Reads the pieces of a date. instants.ts makes an instant of them.

import type {
  LayoutPiece,
  NumberPiece,
  OffsetPiece,
  TimePiece,
  TimeShape,
  WordPiece,
  ZoneNamePiece,
} from "../calendar/time-shape.js";
import { ordinalSuffix } from "../digits/integer.js";
import { describe } from "../errors/error.js";
import { lazyPattern } from "../text/lazy.js";
import { type Cursor, fail, type Reader, succeed } from "./cursor.js";
import { afterWord, digitAt } from "./digits.js";
import { literalOf } from "./literals.js";
import { afterBlanks, fieldNext, type Literal, literalNext, type Next, type Step } from "./next.js";
import { type Field, unreadable } from "./parts.js";

export type ValuePiece = Exclude<TimePiece, string | LayoutPiece>;

/** For each piece that is no literal text: its value, and where it began. */
export type DateReading = { readonly value: number | string; readonly at: number }[];

/** Moves the cursor past a piece, and gives its value; or `undefined`. */
type ReadPiece = (cursor: Cursor) => number | string | undefined;

function missed(cursor: Cursor, at: number, expected: string): undefined {
  fail(cursor, at, expected);
  return undefined;
}

export function withArticle(unit: string): string {
  return `${/^(?:I|hour)/.test(unit) ? "an" : "a"} ${unit}`;
}

/** The pieces, with each layout of a locale taken apart, and neighbouring texts joined. */
export function readablePieces({ pieces }: TimeShape): (string | ValuePiece)[] {
  const all = pieces().flatMap((piece) => {
    if (typeof piece === "string" || piece.kind !== "layout") return piece;
    const inner = piece.pieces() ?? unreadable(piece.name, "this locale writes it in digits of its own");
    return inner.map((one) => (typeof one === "string" ? (piece.recase?.(one) ?? one) : (one as ValuePiece)));
  });
  const joined: (string | ValuePiece)[] = [];
  for (const piece of all) {
    if (typeof piece === "string" && typeof joined.at(-1) === "string") joined[joined.length - 1] += piece;
    else joined.push(piece);
  }
  return joined;
}

// People leave the zero off these, but "1:5" is no time.
const MAY_BE_SHORT = ["month", "day", "hour", "hour of the half day"];

/** `isPacked` says that digits stand right beside it; `isBeforeDigits`, that they follow. */
function numberReader(piece: NumberPiece, isPacked: boolean, isBeforeDigits: boolean): ReadPiece {
  const { unit, width, padding, range, spelling } = piece;
  const [least, most] = range ?? [-Infinity, Infinity];
  const isSeconds = unit === "second since 1970";
  const shortest = padding === "0" && (isPacked || !MAY_BE_SHORT.includes(unit)) ? width : 1;
  const longest = isSeconds ? 14 : range || isBeforeDigits ? width : width + 3;
  const expected =
    withArticle(unit) +
    (range
      ? ` from ${padding === "0" && shortest > 1 ? `${least}`.padStart(width, "0") : least} to ${most}`
      : "");
  return (cursor) => {
    const { text, at } = cursor;
    let start = at;
    while (padding === "_" && start < at + width - 1 && text[start] === " ") start++;
    const sign = range ? "" : text[start];
    const from = sign === "-" || (sign === "+" && spelling === "isoYear") ? start + 1 : start;
    const limit = Math.min((isBeforeDigits ? at : start) + longest, text.length);
    let value = 0;
    let end = from;
    for (; end < limit; end++) {
      const digit = text.charCodeAt(end) - 48;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (end === from || end - start < shortest || value < least || value > most)
      return missed(cursor, start, expected);
    if (spelling === "ordinal") end = afterWord(text, end, ordinalSuffix(`${value}`));
    if (end < 0) return missed(cursor, start, "a day, such as 1st");
    cursor.at = end;
    return sign === "-" ? -value : value;
  };
}

/** A `Date` holds no more than three places, so further ones must be zeros. */
const readFraction: ReadPiece = (cursor) => {
  const [all = "", digits = ""] =
    /^\.(\d{1,3})0{0,9}/.exec(cursor.text.slice(cursor.at, cursor.at + 13)) ?? [];
  cursor.at += all.length;
  return Number(digits.padEnd(3, "0"));
};

function wordReader({ unit, words, first, recase }: WordPiece, locale: string | undefined): ReadPiece {
  // A word in capitals need not come back as itself: Greek loses its accents, and ß becomes SS.
  const spellingsOf = (word: string): string[] => [
    word,
    locale ? word.toLocaleUpperCase(locale) : word,
    recase?.(word) ?? word,
  ];
  const spellings = words.flatMap((word, index) =>
    spellingsOf(word).map((one) => [one, first + index] as const),
  );
  const values = new Map(spellings.map(([one, value]) => [one.toLowerCase(), value] as const).reverse());
  const lengths = [...new Set(spellings.map(([one]) => one.length))].sort((a, b) => b - a);
  const expected = `${withArticle(unit)}, such as ${describe(words[0])}`;
  return (cursor) => {
    const { text, at } = cursor;
    for (const length of lengths) {
      const value =
        at + length > text.length ? undefined : values.get(text.slice(at, at + length).toLowerCase());
      if (value === undefined) continue;
      cursor.at = at + length;
      return value;
    }
    return missed(cursor, at, expected);
  };
}

function offsetReader({ colon, padding }: OffsetPiece): ReadPiece {
  // Without its zeros, +530 is five and a half hours, and so +30 is half an hour.
  const digits = colon || padding === "0" ? "(\\d\\d)(\\d\\d)?" : "(\\d{0,2}?)(\\d{1,2})(?!\\d)";
  const pattern = new RegExp(
    `${padding === "_" ? " {0,3}" : ""}(?:[Zz]|([-+])(?:(\\d\\d?):(\\d\\d)|${digits}))`,
    "y",
  );
  return (cursor) => {
    pattern.lastIndex = cursor.at;
    const [all, sign, ...found] = pattern.exec(cursor.text) ?? [];
    const [hours, minutes] = [Number(found[0] ?? found[2] ?? 0), Number(found[1] ?? found[3] ?? 0)];
    if (all === undefined || hours > 23 || minutes > 59)
      return missed(cursor, cursor.at, "an offset, such as +0100 or Z");
    cursor.at += all.length;
    return (sign === "-" ? -60 : 60) * (hours * 60 + minutes);
  };
}

const zoneName = /* @__PURE__ */ lazyPattern(
  "[\\p{L}\\p{M}\\p{Cf}]{1,40}(?:[-+\\u2212\\u2013]\\p{Cf}?\\p{Nd}{1,4}(?:[:.]\\p{Nd}{2}){0,2}\\p{Cf}?)?",
  "uy",
);

/** Which name is right is known only with the whole date, so this reads what looks like one. */
function zoneNameReader({ nameAt }: ZoneNamePiece, after: string): ReadPiece {
  const usual = [Date.UTC(2024, 0), Date.UTC(2024, 6)].map(nameAt).sort((a, b) => b.length - a.length);
  return (cursor) => {
    const { text, at } = cursor;
    const known = usual.find((name) => afterWord(text, at, name.toLowerCase()) >= 0);
    zoneName().lastIndex = at;
    const [other = ""] = zoneName().exec(text) ?? [];
    const isKnown =
      known !== undefined &&
      (known.length >= other.length || (after !== "" && text.startsWith(after, at + known.length)));
    const name = isKnown ? known : other;
    cursor.at += name.length;
    return name || missed(cursor, at, `the zone's name, such as ${describe(usual[0])}`);
  };
}

const isDigits = (piece: string | ValuePiece | undefined, end: 0 | -1): boolean =>
  typeof piece === "string"
    ? digitAt(piece.at(end) ?? "", 0) < 10
    : piece?.kind === "number" && piece.spelling !== "fraction";

export function dateStep({ name, slot }: Field, shape: TimeShape, next: Next, isLoose: boolean): Step {
  const pieces = readablePieces(shape);
  const digitsFollow = next.field !== undefined || next.literals.some(({ text }) => isDigits(text, 0));
  const pieceReader = (piece: ValuePiece, index: number): ReadPiece => {
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    if (piece.kind === "word") return wordReader(piece, shape.locale);
    if (piece.kind === "offset") return offsetReader(piece);
    if (piece.kind === "zoneName")
      return zoneNameReader(piece, typeof after === "string" ? after : (next.literals[0]?.text ?? ""));
    if (piece.spelling === "fraction") return readFraction;
    const isBeforeDigits = after === undefined ? digitsFollow : isDigits(after, 0);
    return numberReader(piece, isBeforeDigits || isDigits(before, -1), isBeforeDigits);
  };
  const literalAt = (index: number): Literal | undefined => {
    const piece = pieces[index];
    return typeof piece === "string"
      ? literalOf(piece, index + 1 < pieces.length ? fieldNext(name) : next, isLoose)
      : undefined;
  };
  // Each piece goes with the literal text before it.
  const steps = pieces.flatMap((piece, index) =>
    typeof piece === "string" ? [] : { literal: literalAt(index - 1), read: pieceReader(piece, index) },
  );
  const last = literalAt(pieces.length - 1);

  const passes = (cursor: Cursor, { endAt, expected }: Literal): boolean => {
    const end = endAt(cursor.text, cursor.at);
    if (end < 0) return fail(cursor, cursor.at, expected);
    cursor.at = end;
    return true;
  };
  // A search does not take a date out of a longer run of digits, as 5:10 out of 25:10.
  const [startsInDigits, endsInDigits] = [isDigits(pieces[0], 0), isDigits(pieces.at(-1), -1) && next.mayEnd];
  const read: Reader = (cursor) => {
    const { text, at, searchStart } = cursor;
    if (startsInDigits && at === searchStart && at > 0 && digitAt(text, at - 1) < 10) return false;
    const reading: DateReading = new Array(steps.length);
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (step.literal && !passes(cursor, step.literal)) return false;
      if (isLoose && step.literal) cursor.at = afterBlanks(cursor.text, cursor.at);
      const start = cursor.at;
      const value = step.read(cursor);
      if (value === undefined) return false;
      reading[index] = { value, at: start };
    }
    if (endsInDigits && searchStart >= 0 && !last && digitAt(text, cursor.at) < 10) return false;
    return (!last || passes(cursor, last)) && succeed(cursor, slot, reading, cursor.at, at);
  };
  const lead = literalAt(0);
  return { read, first: lead ? literalNext(lead) : fieldNext(name) };
}
