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
    // A negative span that `clock` truncates to zero gets no minus sign.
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
 * Formats milliseconds as days, hours, minutes and seconds, omitting units that are zero. A span under a
 * second is shown in `ms`; a longer one is rounded to whole seconds.
 *
 * @example
 * [250, 119_800, -176_403_000].map((value) => duration.render(value)); // => ["250ms", "2m", "-2d 1h 3s"]
 */
export const duration: Format<string, [milliseconds: number]> = /* @__PURE__ */ spanSpecifier(
  "duration",
  spellDuration,
);

/** A day, an hour and a minute, in milliseconds. */
const LARGE_UNITS = [86_400_000, 3_600_000, 60_000];

function spellRoughly(milliseconds: number, units: number): string {
  const largest = LARGE_UNITS.findIndex((size) => size <= milliseconds);
  const size = largest < 0 ? undefined : LARGE_UNITS[largest + units - 1];
  // `duration` already rounds to seconds or milliseconds, so no coarser rounding is needed.
  if (size === undefined) return spellDuration(milliseconds);
  // Round half to even without error: a double's remainder and a bigint quotient are both exact.
  const rest = milliseconds % size;
  const count = BigInt(Math.floor(milliseconds)) / BigInt(size);
  const goesUp = rest > size / 2 || (rest === size / 2 && count % 2n === 1n);
  return spellSeconds((goesUp ? count + 1n : count) * BigInt(size / 1000));
}

/**
 * Like `duration`, but shows at most `units` units, counted from the largest. The span is rounded once to the
 * last of those units, with ties to even.
 *
 * @example
 * roughDuration().render(5_405_000); // => "2h"
 * roughDuration(2).render(5_405_000); // => "1h 30m"
 */
export function roughDuration<N extends number = number>(
  units: WholeNumber<N> = 1,
): Format<string, [milliseconds: number]> {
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
 * Formats measured milliseconds to three significant digits, in `ns`, `µs`, `ms` or `s`. A span of a minute
 * or more is written as `duration` writes it.
 *
 * @example
 * [0.25, 1490, 61_000].map((ms) => elapsed.render(ms)); // => ["250µs", "1.49s", "1m 1s"]
 */
export const elapsed: Format<string, [milliseconds: number]> = /* @__PURE__ */ spanSpecifier(
  "elapsed",
  spellElapsed,
);

function spellClock(milliseconds: number): string {
  const seconds = BigInt(Math.floor(milliseconds)) / 1000n;
  return [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n]
    .map((amount) => padDigits(`${amount}`, 2, "0"))
    .join(":");
}

/**
 * Formats milliseconds as `HH:MM:SS`. Fractions of a second are dropped, and the hours can exceed 24.
 *
 * @example
 * clock.render(5_405_999); // => "01:30:05"
 */
export const clock: Format<string, [milliseconds: number]> = /* @__PURE__ */ spanSpecifier(
  "clock",
  spellClock,
);
