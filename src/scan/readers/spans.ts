// Readers for the time spans that `duration`, `elapsed` and `clock` write.
import type { SpanShape } from "../../core/shape.js";
import { afterBlanks } from "./blanks.js";
import { digitAt } from "./digits.js";
import type { Input, Reader } from "./input.js";

interface SpanOptions {
  /** Any run of blanks may separate two amounts. */
  readonly isLoose: boolean;
  /** Accept only what the format writes: `1h 30m`, but not `1h30m` or `1.5h`. */
  readonly isAsWritten: boolean;
  /** Whether a literal that can follow the span matches at `at`. */
  readonly isTextAt: (input: Input, at: number) => boolean;
}

/** An unsigned span: its value in milliseconds, and its end offset. */
type SpanMatch = [milliseconds: number, end: number];

/**
 * Bounds on an amount's digits. The largest double has 309, and 40 decimal places are far finer than a
 * millisecond.
 */
const [MAX_DIGITS, MAX_PLACES] = [309, 40];

/** A decimal amount: its whole digits without leading zeros, and its fraction digits, if any. */
interface Amount {
  readonly whole: string;
  readonly fraction: string;
  readonly end: number;
}

function amountAt(input: Input, at: number, mayHaveFraction: boolean): Amount | undefined {
  const { text } = input;
  const point = input.afterDigits(at, 10);
  const from = Math.min(input.afterDigits(at, 1), point - 1);
  if (point <= at || point - from > MAX_DIGITS) return undefined;
  const last = mayHaveFraction && text[point] === "." ? input.afterDigits(point + 1, 10) : point;
  const end = last > point + 1 ? last : point;
  return {
    whole: text.slice(from, point),
    fraction: text.slice(point + 1, Math.min(end, point + 1 + MAX_PLACES)),
    end,
  };
}

const SIZES: Record<string, number | undefined> = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

/** Multiplies an amount by its unit's size, using bigints so that 1.1h is exactly 3,960,000 ms. */
function times({ whole, fraction }: Amount, size: number): number {
  if (!fraction) return Number(whole) * size;
  return Number(`${BigInt(whole + fraction) * BigInt(size)}e-${fraction.length}`);
}

function readDuration(
  input: Input,
  at: number,
  { isLoose, isAsWritten, isTextAt }: SpanOptions,
): SpanMatch | undefined {
  const { text, limit } = input;
  let span: SpanMatch | undefined;
  for (let larger = Infinity; ; ) {
    const [total, last] = span ?? [0, at];
    const start = !span ? at : isLoose ? afterBlanks(input, last) : text[last] === " " ? last + 1 : last;
    const isApart = start > last;
    const amount =
      span && isAsWritten && !isApart ? undefined : amountAt(input, start, !isAsWritten && !isApart);
    if (!amount) return span;
    const unit =
      !isApart && amount.end + 2 <= limit && text.startsWith("ms", amount.end) ? "ms" : text[amount.end];
    const size = SIZES[unit] ?? Infinity;
    if (size >= larger || amount.end >= limit || (isApart && amount.end - start > 2)) return span;
    const end = amount.end + unit.length;
    // After the first amount, a unit followed by a lower-case letter is a word: "2h 3miles" is 2h.
    if (span && /[a-z]/.test(text[end] ?? "") && !isTextAt(input, end)) return span;
    span = [total + times(amount, size), end];
    if (amount.fraction) return span;
    larger = size;
  }
}

const POWERS: Record<string, number | undefined> = { n: -6, µ: -3, μ: -3, u: -3, m: 0 };

function readElapsed(input: Input, at: number, options: SpanOptions): SpanMatch | undefined {
  const amount = amountAt(input, at, true);
  if (!amount) return undefined;
  const power = POWERS[input.text[amount.end]];
  const end = amount.end + (power === undefined ? 1 : 2);
  if (input.text[end - 1] !== "s" || end > input.limit) return readDuration(input, at, options);
  return [Number(`${amount.whole}.${amount.fraction}e${power ?? 3}`), end];
}

function readClock(input: Input, at: number): SpanMatch | undefined {
  const hours = amountAt(input, at, false);
  const [, minutes, seconds] =
    (hours && /^:([0-5]\d):([0-5]\d)/.exec(input.text.slice(hours.end, hours.end + 6))) ?? [];
  if (!hours || !seconds) return undefined;
  return [((Number(hours.whole) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000, hours.end + 6];
}

export function spanReader({ style }: SpanShape, options: SpanOptions): Reader {
  const readSpan = { duration: readDuration, elapsed: readElapsed, clock: readClock }[style];
  const expected = `a span of time, such as ${{ duration: "1m 30s", elapsed: "1.49s", clock: "01:30:05" }[style]}`;
  return (input) => {
    const { text, at } = input;
    const from = text[at] === "-" ? at + 1 : at;
    const span = digitAt(text, from) < 10 ? readSpan(input, from, options) : undefined;
    if (!span || span[0] === Infinity) return input.fail(at, expected);
    return input.emit(from > at && span[0] > 0 ? -span[0] : span[0], span[1]);
  };
}
