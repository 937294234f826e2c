// All rounding is done here. It works on decimal digits, so it is exact at any size and precision.
import { bigIntPower } from "./integer.js";

/** The non-negative number `0.<digits> × 10 ** point`. `digits` has no leading zero, and is `""` for 0. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const ZERO: Decimal = { digits: "", point: 1 };

/** Drops trailing zeros. Uses a loop because `/0+$/` takes quadratic time on a long run of inner zeros. */
export function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Parses an unsigned decimal, such as `12`, `.5` or `1.25e-7`. */
export function parseDecimal(text: string): Decimal {
  const mark = Math.max(text.indexOf("e"), text.indexOf("E"));
  const mantissa = mark < 0 ? text : text.slice(0, mark);
  const dot = mantissa.indexOf(".");
  const digits = dot < 0 ? mantissa : mantissa.slice(0, dot) + mantissa.slice(dot + 1);
  let first = 0;
  while (digits[first] === "0") first++;
  if (first === digits.length) return ZERO;
  const exponent = mark < 0 ? 0 : Number(text.slice(mark + 1));
  return {
    digits: trimZeros(digits.slice(first)),
    point: (dot < 0 ? digits.length : dot) - first + exponent,
  };
}

/** The shortest digits that identify a finite double, as `String` writes them: 0.1 is `0.1`. */
export function writtenDecimal(magnitude: number): Decimal {
  return parseDecimal(`${magnitude}`);
}

/** The exact value that a finite double stores: 0.1 is `0.1000000000000000055…`. */
export function exactDecimal(magnitude: number): Decimal {
  // Doubling is exact, and m / 2 ** k is m × 5 ** k / 10 ** k.
  let whole = magnitude;
  let halvings = 0;
  for (; whole % 1 !== 0; halvings++) whole *= 2;
  return parseDecimal(`${BigInt(whole) * bigIntPower(5, halvings)}e-${halvings}`);
}

/** Multiplies by a power of ten. */
export function movePoint({ digits, point }: Decimal, places: number): Decimal {
  return digits ? { digits, point: point + places } : ZERO;
}

/** How to round a number that has no sign. `"halfUp"` and `"halfEven"` differ only for a tie. */
export type MagnitudeRounding = "halfEven" | "halfUp" | "up" | "down";

/** Whether cutting `digits` after `count` of them rounds up. The last digit of `digits` is never 0. */
function roundsUp(digits: string, count: number, rounding: MagnitudeRounding): boolean {
  if (rounding === "up" || rounding === "down") return rounding === "up";
  if (count < 0) return false;
  const isTie = digits[count] === "5" && digits.length === count + 1;
  return isTie && rounding === "halfEven" ? Number(digits[count - 1]) % 2 === 1 : digits[count] >= "5";
}

/** Rounds to `count` significant digits. `count` is negative if the number is far below the last place kept. */
export function roundDecimal(
  decimal: Decimal,
  count: number,
  rounding: MagnitudeRounding = "halfEven",
): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length || digits === "") return decimal;
  if (!roundsUp(digits, count, rounding))
    return count > 0 ? { digits: trimZeros(digits.slice(0, count)), point } : ZERO;
  if (count < 0) return { digits: "1", point: point - count + 1 };
  let last = count - 1;
  while (digits[last] === "9") last--;
  if (last < 0) return { digits: "1", point: point + 1 };
  return { digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

function zeros(count: number): string {
  return count > 0 ? "0".repeat(count) : "";
}

/** Writes a decimal without an exponent, rounded to `places` digits after the point: `123.450`. */
export function plainText(decimal: Decimal, places: number, rounding?: MagnitudeRounding): string {
  const { digits, point } = roundDecimal(decimal, decimal.point + places, rounding);
  const whole = point > 0 ? digits.slice(0, point) + zeros(point - digits.length) : "0";
  if (places === 0) return whole;
  const fraction = point > 0 ? digits.slice(point) : zeros(-point) + digits;
  return `${whole}.${fraction}${zeros(places - fraction.length)}`;
}

/** Splits a decimal for scientific notation: 1234 with 2 `places` gives `["1.23", 3]`. */
export function scientificParts(decimal: Decimal, places: number): [mantissa: string, exponent: number] {
  const { digits, point } = roundDecimal(decimal, places + 1);
  return [plainText({ digits, point: 1 }, places), point - 1];
}
