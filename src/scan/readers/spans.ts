// Readers of spans of time.
import type { SpanShape } from "../../core/shape.js";
import { afterBlanks } from "./blanks.js";
import { digitAt } from "./digits.js";
import type { Input, Reader } from "./input.js";

export interface SpanOptions {
  /** Any blanks may stand between two amounts. */
  readonly isLoose: boolean;
  /** It reads no more than the format writes: no `1h30m`, and no `1.5h`. */
  readonly isAsWritten: boolean;
  /** Whether a text of the format stands at `at`. */
  readonly isTextAt: (input: Input, at: number) => boolean;
}

/** A span without its sign: its milliseconds, and its end. */
type SpanMatch = [milliseconds: number, end: number];

/** The largest double has 309 digits, and 40 places are more than any has of a millisecond. */
const [MAX_DIGITS, MAX_PLACES] = [309, 40];

/** Digits, without their leading zeros, and maybe a fraction. */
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
    fraction: text.slice(point + 1, Math.min(end, point + MAX_PLACES)),
    end,
  };
}

const SIZES: Record<string, number | undefined> = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

/** Through an integer, so that 1.1h is a whole number of milliseconds. */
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
    // A letter after a further unit makes it another word, as in "2m 3days".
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
