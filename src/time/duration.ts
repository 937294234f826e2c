import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { exactDecimal, movePoint, plainText } from "../digits/decimal.js";
import { fixedDigits } from "../digits/float.js";
import { checkFinite } from "../values/checks.js";

function writeMagnitude(milliseconds: number): string {
  // The unit is picked after rounding, so 999.7 is 1s and 119,800 is 2m.
  const rounded = fixedDigits(milliseconds, 0);
  if (rounded.length <= 3) return `${rounded}ms`;
  const seconds = BigInt(plainText(movePoint(exactDecimal(milliseconds), -3), 0));
  const amounts = [seconds / 86_400n, (seconds / 3600n) % 24n, (seconds / 60n) % 60n, seconds % 60n];
  return amounts.flatMap((amount, unit) => (amount ? amount + "dhms"[unit] : [])).join(" ");
}

/**
 * A span of milliseconds. From one second, it is rounded to whole seconds, and units that are
 * zero are left out.
 *
 * @example
 * [250, 119_800, -176_403_000].map(duration.render); // => ["250ms", "2m", "-2d 1h 3s"]
 */
export const duration: Format<string, [number]> = /* @__PURE__ */ specifier("duration", (value) => {
  const milliseconds = checkFinite("duration", value);
  return (milliseconds < 0 ? "-" : "") + writeMagnitude(Math.abs(milliseconds));
});
