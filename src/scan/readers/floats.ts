import type { FloatShape } from "../../core/shape.js";
import { parseDecimal, writtenDecimal } from "../../digits/decimal.js";
import { fillOf } from "./blanks.js";
import { afterSign, afterWord, digitAt, groupSkipper, radixOf } from "./digits.js";
import { Deferred, type Input, type Reader, SHORT } from "./input.js";
import { isPlainFloat, plainFirst, readPlainFloat } from "./plain-numbers.js";

/** Returns the value of an unsigned hex float without its `0x`, such as `1.8p+1`. */
function hexValue(written: string): number {
  const [mantissa, exponent = 0] = written.split(/p/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = (whole + fraction).replace(/^0+/, "");
  if (!digits) return 0;
  const kept = digits.slice(0, 32);
  const power = Number(exponent) + 4 * (digits.length - kept.length - fraction.length);
  // Scale in two steps, because for the smallest numbers `2 ** power` alone would underflow to 0.
  const half = Math.trunc(Math.max(Math.min(power, 1e4), -1e4) / 2);
  return Number(BigInt(`0x${kept}`)) * 2 ** half * 2 ** (power - half);
}

/**
 * Returns the value of an unsigned number without separators. If `exact` is set, a value that a double can't
 * hold is returned as a bigint or as its text.
 */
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

/** Returns the offset after `inf`, `infinity` or `nan`, or -1. */
function afterNonFinite({ text, limit }: Input, at: number): number {
  const long = afterWord(text, at, "infinity");
  return Math.max(long <= limit ? long : -1, afterWord(text, at, "inf"), afterWord(text, at, "nan"));
}

/**
 * Describes what follows a float. The reader accepts more than the format writes, such as an exponent, unless
 * those characters may belong to what follows.
 */
interface FloatNeighbours {
  /** Whether a literal that can follow the float matches at `at`. */
  readonly isTextAt: (input: Input, at: number) => boolean;
  readonly isBeforeField: boolean;
  readonly mayBeBeforeDigits: boolean;
  /** A point with no digit after it may be a full stop. */
  readonly isInProse: boolean;
  /** A letter after `inf` or `nan` may make it an ordinary word, such as "info". */
  readonly mayBeBeforeProse: boolean;
}

export function floatReader(shape: FloatShape, neighbours: FloatNeighbours): Reader {
  const { places, barePoint, percent, hex, separator = "", innerFill = "", spaceSign = false } = shape;
  const { isTextAt, isBeforeField, isInProse, mayBeBeforeProse } = neighbours;
  const radix = radixOf(shape);
  const exponentMark = hex ? 25 : 14;
  const expected = percent ? "a percentage" : hex ? "a hex float" : "a number";
  const fill = fillOf(innerFill);
  const afterGroups = groupSkipper(radix, separator, 3);

  const isNextPart = (input: Input, at: number): boolean =>
    !percent && (isBeforeField || isTextAt(input, at));
  const keepsPlaces = !percent && neighbours.mayBeBeforeDigits && places !== undefined;

  const afterFraction = (input: Input, point: number): number => {
    if (input.text[point] !== "." || point >= input.limit) return point;
    const end = input.afterDigits(point + 1, radix);
    const isOwn = barePoint || (end > point + 1 && places !== 0);
    if (!isOwn && (isNextPart(input, point) || (isInProse && end === point + 1))) return point;
    return keepsPlaces ? Math.min(end, point + 1 + places) : end;
  };

  const afterExponent = (input: Input, point: number, mark: number): number => {
    if (digitAt(input.text, mark) !== exponentMark) return mark;
    // Before a field, stop at the "e" only if the number has exactly the places that the format writes.
    const mayEnd = isBeforeField ? places === Math.max(mark - point - 1, 0) : places !== undefined;
    if (mayEnd && isNextPart(input, mark)) return mark;
    const from = afterSign(input.text, mark + 1, false);
    const end = input.afterDigits(from, 10);
    return end > from ? end : mark;
  };

  const finish = (input: Input, magnitude: () => number | bigint | string, end: number): boolean => {
    const { text, at } = input;
    if (percent && text[end] !== "%") return input.fail(at, expected);
    const signed = text[at] === "-" ? (): unknown => negate(magnitude()) : magnitude;
    return input.emit(end - at > SHORT ? new Deferred(signed) : signed(), percent ? end + 1 : end);
  };

  const full: Reader = (input) => {
    const { text, at } = input;
    const signed = fill.after(input, afterSign(text, at, spaceSign));
    const from = hex ? afterWord(text, signed, "0x") : signed;
    const point = from < 0 ? from : afterGroups(input, from);
    const mark = from < 0 ? from : afterFraction(input, point);
    if (point <= from && mark <= point + 1) {
      const end = afterNonFinite(input, signed);
      if (end < 0 || (mayBeBeforeProse && digitAt(text, end) < 36)) return input.fail(at, expected);
      return finish(input, () => (/n/i.test(text[signed]) ? Number.NaN : Infinity), end);
    }
    const end = afterExponent(input, point, mark);
    const written = (): string =>
      separator
        ? text.slice(from, point).replaceAll(separator, "") + text.slice(point, end)
        : text.slice(from, end);
    return finish(input, () => magnitudeOf(written(), shape), end);
  };
  return isPlainFloat(shape) && !keepsPlaces ? plainFirst(readPlainFloat, full) : full;
}
