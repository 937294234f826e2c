import type { IntegerShape } from "../../core/shape.js";
import { bigIntPower, ordinalSuffix } from "../../digits/integer.js";
import { fillOf } from "./blanks.js";
import { afterSign, afterWord, digitAt, groupSkipper } from "./digits.js";
import { Deferred, type Reader, SHORT } from "./input.js";
import { isPlainInteger, plainFirst, readPlainInteger } from "./plain-numbers.js";

const PREFIXES: Record<number, string> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };
const NAMES: Record<number, string> = { 2: "a binary", 8: "an octal", 10: "an", 16: "a hex" };

function parseBigInt(digits: string, radix: number): bigint {
  if (radix in PREFIXES) return BigInt(PREFIXES[radix] + digits);
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  // Convert each half separately: adding one digit at a time takes quadratic time.
  const half = digits.length >> 1;
  return (
    parseBigInt(digits.slice(0, -half), radix) * bigIntPower(radix, half) +
    parseBigInt(digits.slice(-half), radix)
  );
}

/** Parses the digits from `from` to `to`. Returns a number if it is a safe integer, otherwise a bigint. */
function magnitudeOf(
  text: string,
  from: number,
  to: number,
  radix: number,
  separator: string,
): number | bigint {
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = digitAt(text, at);
    if (digit < radix) value = value * radix + digit;
  }
  if (value <= Number.MAX_SAFE_INTEGER) return value;
  const written = text.slice(from, to);
  return parseBigInt(separator ? written.replaceAll(separator, "") : written, radix);
}

function expectedOf({ radix = 10, unsigned, prefix, ordinal, gives }: IntegerShape): string {
  if (ordinal) return "an ordinal, such as 1st";
  if (gives === "character") return "a code point";
  return `${NAMES[radix] ?? `a base ${radix}`} integer${prefix ? ` after ${prefix}` : ""}${unsigned ? " without a sign" : ""}`;
}

/** Converts a parsed integer to the type that `gives` names. Returns `undefined` if it is out of range. */
function convert(integer: number | bigint, gives: IntegerShape["gives"]): unknown {
  if (gives === "bigint") return BigInt(integer);
  if (gives === "character") return integer <= 0x10ffff ? String.fromCodePoint(Number(integer)) : undefined;
  return gives === "number" && typeof integer === "bigint" ? undefined : integer;
}

function makeReader(shape: IntegerShape): Reader {
  const { radix = 10, prefix = "", separator = "", groupSize = 3, innerFill = "", spaceSign = false } = shape;
  const { unsigned, bareZero, emptyZero, ordinal, gives } = shape;
  const expected = expectedOf(shape);
  const fill = fillOf(innerFill);
  const afterGroups = groupSkipper(radix, separator, groupSize);

  const integerAt = (text: string, at: number, from: number, to: number): unknown => {
    const magnitude = magnitudeOf(text, from, to, radix, separator);
    return convert(magnitude && text[at] === "-" ? -magnitude : magnitude, gives);
  };

  const full: Reader = (input) => {
    const { text, at } = input;
    const signed = unsigned ? at : afterSign(text, at, spaceSign);
    const prefixed = prefix ? afterWord(text, signed, prefix) : signed;
    if (prefixed < 0 && !bareZero) return input.fail(at, expected);
    const from = prefixed < 0 ? signed : fill.after(input, prefixed);
    const to = prefixed < 0 ? input.afterDigits(from, 1) : afterGroups(input, from);
    if (to <= from) return emptyZero ? input.emit(0, signed) : input.fail(at, expected);

    const end = ordinal ? afterWord(text, to, ordinalSuffix(text.slice(from, to))) : to;
    const start = to - from > SHORT ? input.afterDigits(from, 1) : from;
    let value: unknown;
    if (to - start <= SHORT) value = integerAt(text, at, start, to);
    else if (!gives || gives === "bigint") value = new Deferred(() => integerAt(text, at, start, to));
    if (end >= 0 && value !== undefined) return input.emit(value, end);
    return input.fail(at, gives === "number" ? "an integer that a number holds exactly" : expected);
  };
  return isPlainInteger(shape) ? plainFirst(readPlainInteger, full) : full;
}

// Readers are cached by shape, because a long format has many holes that share a few shapes.
const readers = /* @__PURE__ */ new WeakMap<IntegerShape, Reader>();

export function integerReader(shape: IntegerShape): Reader {
  let reader = readers.get(shape);
  if (!reader) {
    reader = makeReader(shape);
    readers.set(shape, reader);
  }
  return reader;
}
