// Readers of amounts with units: counts of bytes, and spans of time.

import type { SpanShape } from "../core/shape.js";
import { fixedDigits } from "../digits/float.js";
import { anyOf } from "../errors/error.js";
import { cover, fail, isCovered, type Reader, reject, succeed } from "./cursor.js";
import { afterDigits } from "./digits.js";
import { literalOf } from "./literals.js";
import { anyNext, literalNext, type Next, type Step } from "./next.js";
import type { Builder, Field, ShapeOf } from "./parts.js";

export function bytesStep(
  { slot, scopes }: Field,
  shape: ShapeOf<"bytes">,
  next: Next,
  builder: Builder,
): Step {
  const units = Array.from(shape.units, ([name, size]) => ({
    literal: literalOf(name, next, builder.isLoose),
    size,
  }));
  const amount = builder.scope(scopes[0], anyNext(units.map(({ literal }) => literalNext(literal))));
  const expected = anyOf([...shape.units.keys()]);
  const read: Reader = (cursor) => {
    const { text, at } = cursor;
    const values = amount.read(cursor);
    if (!values) return false;
    const unit = units.find(({ literal }) => literal.endAt(text, cursor.at) >= 0);
    if (!unit) return fail(cursor, cursor.at, expected);
    cursor.at = unit.literal.endAt(text, cursor.at);
    const count = Number(values[0]) * unit.size;
    if (!Number.isFinite(count)) return reject(cursor, at, "a finite count of bytes");
    const whole = Number(fixedDigits(Math.abs(count), 0));
    return succeed(cursor, slot, count < 0 && whole > 0 ? -whole : whole, cursor.at, at);
  };
  return { read, first: amount.first };
}

/** Reads a span without its sign. Gives its milliseconds and its end. */
type ReadSpan = (
  text: string,
  at: number,
  isLoose: boolean,
) => [milliseconds: number, end: number] | undefined;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const UNIT_SIZES: Record<string, number> = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
const FIRST_AMOUNT = /(\d+)(ms|[dhms])/y;
// A letter after the unit makes it another word, as in "2m 3days".
const FURTHER_AMOUNT = /([ \t]+)(\d{1,2})([hms])(?![a-z])/y;

const readDuration: ReadSpan = (text, at, isLoose) => {
  const first = matchAt(FIRST_AMOUNT, text, at);
  if (!first) return undefined;
  let size = UNIT_SIZES[first[2]];
  let total = Number(first[1]) * size;
  let end = at + first[0].length;
  for (;;) {
    const [all, gap, amount, unit] = matchAt(FURTHER_AMOUNT, text, end) ?? [];
    if (all === undefined || UNIT_SIZES[unit] >= size || (gap !== " " && !isLoose)) return [total, end];
    size = UNIT_SIZES[unit];
    total += Number(amount) * size;
    end += all.length;
  }
};

const POWERS: Record<string, number> = { n: -6, µ: -3, μ: -3, u: -3, m: 0, "": 3 };
const ELAPSED = /(\d+(?:\.\d+)?)([nµμum]?)s/y;

const readElapsed: ReadSpan = (text, at, isLoose) => {
  const [all, amount, prefix] = matchAt(ELAPSED, text, at) ?? [];
  return all === undefined
    ? readDuration(text, at, isLoose)
    : [Number(`${amount}e${POWERS[prefix]}`), at + all.length];
};

const CLOCK = /(\d+):([0-5]\d):([0-5]\d)/y;

const readClock: ReadSpan = (text, at) => {
  const [all, ...amounts] = matchAt(CLOCK, text, at) ?? [];
  const seconds = amounts.reduce((total, amount) => total * 60 + Number(amount), 0);
  return all === undefined ? undefined : [seconds * 1000, at + all.length];
};

export function spanReader(field: Field, { style }: SpanShape, isLoose: boolean): Reader {
  const readSpan = { duration: readDuration, elapsed: readElapsed, clock: readClock }[style];
  const expected = `a span of time, such as ${{ duration: "1m 30s", elapsed: "1.49s", clock: "01:30:05" }[style]}`;
  return (cursor) => {
    const { text, at } = cursor;
    const from = text[at] === "-" ? at + 1 : at;
    if (isCovered(cursor, field, from)) return false;
    cover(cursor, field, from, afterDigits(text, from, 10));
    const [milliseconds, end] = readSpan(text, from, isLoose) ?? [Infinity, at];
    if (milliseconds === Infinity) return fail(cursor, at, expected);
    return succeed(cursor, field.slot, from > at && milliseconds > 0 ? -milliseconds : milliseconds, end);
  };
}
