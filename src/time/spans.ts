import { specifier } from "../core/make-format.js";
import type { WholeNumber } from "../core/parameter-types.js";
import type { SpanShape } from "../core/shape.js";
import type { Format } from "../core/types.js";
import { exactDecimal, movePoint, plainText } from "../digits/decimal.js";
import { fixedDigits, significantDigits } from "../digits/float.js";
import { checkCount, checkFinite } from "../errors/checks.js";
import { padDigits } from "../text/pad.js";

function spanSpecifier(
  style: SpanShape["style"],
  spell: (magnitude: number) => string,
  name: string = style,
): Format<string, [number]> {
  const write = (value: unknown): string => {
    const milliseconds = checkFinite(name, value);
    const text = spell(Math.abs(milliseconds));
    // A clock that shows no time has no sign either.
    return milliseconds < 0 && text !== "00:00:00" ? `-${text}` : text;
  };
  return specifier(name, write, { kind: "span", style });
}

function spellSeconds(seconds: bigint): string {
  const amounts = [seconds / 86_400n, (seconds / 3600n) % 24n, (seconds / 60n) % 60n, seconds % 60n];
  return amounts.flatMap((amount, unit) => (amount ? amount + "dhms"[unit] : [])).join(" ");
}

function spellDuration(milliseconds: number): string {
  // The unit is picked after rounding, so 999.7 is 1s and 119,800 is 2m.
  const rounded = fixedDigits(milliseconds, 0);
  if (rounded.length <= 3) return `${rounded}ms`;
  return spellSeconds(BigInt(plainText(movePoint(exactDecimal(milliseconds), -3), 0)));
}

/**
 * A span of milliseconds. From one second, it is rounded to whole seconds, and units that are
 * zero are left out.
 *
 * @example
 * [250, 119_800, -176_403_000].map((value) => duration.render(value)); // => ["250ms", "2m", "-2d 1h 3s"]
 */
export const duration: Format<string, [number]> = /* @__PURE__ */ spanSpecifier("duration", spellDuration);

/** A day, an hour and a minute, in milliseconds. */
const LARGE_UNITS = [86_400_000, 3_600_000, 60_000];

function spellRoughly(milliseconds: number, units: number): string {
  const largest = LARGE_UNITS.findIndex((size) => size <= milliseconds);
  const size = largest < 0 ? undefined : LARGE_UNITS[largest + units - 1];
  // Seconds are as far as `duration` goes by itself.
  if (size === undefined) return spellDuration(milliseconds);
  // Both are exact: the remainder of a double, and a quotient of bigints.
  const rest = milliseconds % size;
  const count = BigInt(Math.floor(milliseconds)) / BigInt(size);
  const goesUp = rest > size / 2 || (rest === size / 2 && count % 2n === 1n);
  return spellSeconds((goesUp ? count + 1n : count) * BigInt(size / 1000));
}

/**
 * A span of milliseconds in at most `units` units, counted from its largest. It is rounded once,
 * ties to even, and then written as by `duration`.
 *
 * @example
 * roughDuration().render(5_405_000); // => "2h"
 * roughDuration(2).render(5_405_000); // => "1h 30m"
 */
export function roughDuration<N extends number = number>(
  units: WholeNumber<N> = 1,
): Format<string, [number]> {
  checkCount("roughDuration", "units", units, 1);
  return spanSpecifier("duration", (magnitude) => spellRoughly(magnitude, units), "roughDuration");
}

const UNITS = ["ns", "µs", "ms", "s"];

function spellElapsed(milliseconds: number): string {
  if (milliseconds === 0) return "0ms";
  // The unit is picked after rounding, so 999.7 is 1.00s.
  const nanoseconds = movePoint(significantDigits(milliseconds, 3), 6);
  const unit = Math.min(Math.max(Math.floor((nanoseconds.point - 1) / 3), 0), UNITS.length - 1);
  const amount = movePoint(nanoseconds, -3 * unit);
  const text = plainText(amount, Math.max(3 - amount.point, 0));
  return UNITS[unit] === "s" && Number(text) >= 60 ? spellDuration(milliseconds) : text + UNITS[unit];
}

/**
 * A measured span of milliseconds, to three significant digits, in `ns`, `µs`, `ms` or `s`. From a
 * minute, it is written as by `duration`.
 *
 * @example
 * [0.25, 1490, 61_000].map((ms) => elapsed.render(ms)); // => ["250µs", "1.49s", "1m 1s"]
 */
export const elapsed: Format<string, [number]> = /* @__PURE__ */ spanSpecifier("elapsed", spellElapsed);

function spellClock(milliseconds: number): string {
  const seconds = BigInt(Math.floor(milliseconds)) / 1000n;
  return [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n]
    .map((amount) => padDigits(`${amount}`, 2, "0"))
    .join(":");
}

/**
 * A span of milliseconds as a clock shows it: whole seconds, never rounded up, and hours past 24.
 *
 * @example
 * clock.render(5_405_999); // => "01:30:05"
 */
export const clock: Format<string, [number]> = /* @__PURE__ */ spanSpecifier("clock", spellClock);
