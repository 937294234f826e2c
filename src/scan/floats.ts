import type { FloatShape } from "../core/shape.js";
import { parseDecimal, writtenDecimal } from "../digits/decimal.js";
import { MAX_WIDTH } from "../errors/limits.js";
import { type Cursor, cover, fail, isCovered, type Reader, succeed } from "./cursor.js";
import {
  afterDigits,
  afterFill,
  afterGroups,
  afterSign,
  afterWord,
  checkApart,
  digitAt,
  radixOf,
} from "./digits.js";
import { literalAt, type Next, pastFill } from "./next.js";
import { type Field, unreadable } from "./parts.js";
import { withPlainFloats } from "./plain-numbers.js";

/** An unsigned `1.8p+1`. */
function hexValue(written: string): number {
  const [mantissa, exponent = 0] = written.split(/p/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = (whole + fraction).replace(/^0+/, "");
  if (!digits) return 0;
  const kept = digits.slice(0, 32);
  const power = Number(exponent) + 4 * (digits.length - kept.length - fraction.length);
  // In two steps, as the smallest numbers need a power of two that is itself too small.
  const half = Math.trunc(Math.max(Math.min(power, 1e4), -1e4) / 2);
  return Number(BigInt(`0x${kept}`)) * 2 ** half * 2 ** (power - half);
}

/** What an unsigned decimal, without separators, stands for. */
function magnitudeOf(written: string, { hex, percent, exact }: FloatShape): number | bigint | string {
  if (hex) return hexValue(written);
  if (percent) {
    const { digits, point } = parseDecimal(written);
    return Number(`0.${digits}e${Math.max(Math.min(point - 2, 1e4), -1e4)}`);
  }
  const number = Number(written);
  if (exact === "bigint" && number > Number.MAX_SAFE_INTEGER && !/\D/.test(written)) return BigInt(written);
  if (exact !== "text") return number;
  const [read, held] = [parseDecimal(written), writtenDecimal(Number.isFinite(number) ? number : 0)];
  return read.digits === held.digits && read.point === held.point ? number : written;
}

function negate(magnitude: number | bigint | string): unknown {
  return typeof magnitude === "string" ? `-${magnitude}` : -magnitude;
}

/** The end of `inf`, `infinity` or `nan`, or -1. A search does not find them inside a word. */
function afterNonFinite({ text, searchStart }: Cursor, at: number, isLast: boolean): number {
  const end = Math.max(
    afterWord(text, at, "infinity"),
    afterWord(text, at, "inf"),
    afterWord(text, at, "nan"),
  );
  const isInWord =
    searchStart >= 0 &&
    ((at === searchStart && at > 0 && digitAt(text, at - 1) < 36) ||
      (isLast && end >= 0 && digitAt(text, end) < 36));
  return isInWord ? -1 : end;
}

export function floatReader(field: Field, shape: FloatShape, follower: Next): Reader {
  // Padding that looks like a part of the number is read as one.
  const next = pastFill(follower);
  const { places, barePoint, percent, hex, separator = "", innerFill = "", spaceSign = false } = shape;
  checkApart(field.name, shape, innerFill, "before");
  checkApart(field.name, shape, separator, "after");
  if (separator.includes(".") && places !== 0)
    unreadable(field.name, "its separator can't be told from its point");
  const radix = radixOf(shape);
  const exponentMark = hex ? 25 : 14;
  const expected = percent ? "a percentage" : hex ? "a hex float" : "a number";
  const isLast = next.mayEnd;

  // More than the format writes is read too, such as an exponent, unless it may be the next part's.
  const isNextPart = (text: string, at: number): boolean =>
    !percent && (next.field !== undefined || literalAt(next, text, at) !== undefined);
  const digitsMayFollow =
    !percent && (next.field !== undefined || next.literals.some(({ text }) => digitAt(text, 0) < 10));

  const afterFraction = ({ text, searchStart }: Cursor, point: number): number => {
    if (text[point] !== ".") return point;
    const end = afterDigits(text, point + 1, radix);
    const isOwn = barePoint || (end > point + 1 && places !== 0);
    if (!isOwn && (isNextPart(text, point) || (searchStart >= 0 && end === point + 1))) return point;
    return digitsMayFollow && places !== undefined ? Math.min(end, point + 1 + places) : end;
  };

  const afterExponent = (text: string, point: number, mark: number): number => {
    if (digitAt(text, mark) !== exponentMark) return mark;
    // Before a field, a number ends early only where it is spelt as this one writes it.
    const mayEnd = next.field ? places === Math.max(mark - point - 1, 0) : places !== undefined;
    if (mayEnd && isNextPart(text, mark)) return mark;
    const from = afterSign(text, mark + 1, false);
    const end = afterDigits(text, from, 10);
    return end > from ? end : mark;
  };

  const finish = (cursor: Cursor, magnitude: number | bigint | string, end: number): boolean => {
    const { text, at } = cursor;
    if (percent && text[end] !== "%") return fail(cursor, at, expected);
    return succeed(
      cursor,
      field.slot,
      text[at] === "-" ? negate(magnitude) : magnitude,
      percent ? end + 1 : end,
    );
  };

  const full: Reader = (cursor) => {
    const { text, at } = cursor;
    if (isCovered(cursor, field, at)) return false;
    const signed = afterFill(text, afterSign(text, at, spaceSign), innerFill, MAX_WIDTH);
    const from = hex ? afterWord(text, signed, "0x") : signed;
    const point = from < 0 ? from : afterGroups(text, from, radix, separator, 3);
    const mark = from < 0 ? from : afterFraction(cursor, point);
    if (point === from && mark <= point + 1) {
      const end = afterNonFinite(cursor, signed, isLast);
      return end < 0
        ? fail(cursor, at, expected)
        : finish(cursor, /n/i.test(text[signed]) ? Number.NaN : Infinity, end);
    }
    const end = afterExponent(text, point, mark);
    cover(cursor, field, at, end);
    const whole = separator && text.slice(from, point).replaceAll(separator, "");
    return finish(
      cursor,
      magnitudeOf(separator ? whole + text.slice(point, end) : text.slice(from, end), shape),
      end,
    );
  };
  const isPlain = !hex && !percent && !separator && !innerFill && !digitsMayFollow && places !== 0;
  return isPlain ? withPlainFloats(field.slot, full) : full;
}
