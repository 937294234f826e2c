import { specifier } from "../core/make-format.js";
import type { WholeNumber } from "../core/parameter-types.js";
import { reused } from "../core/reuse.js";
import type { Format } from "../core/types.js";
import {
  exactDecimal,
  type MagnitudeRounding,
  movePoint,
  parseDecimal,
  plainText,
  writtenDecimal,
} from "../digits/decimal.js";
import { fixedDigits, isNegative, trimFraction } from "../digits/float.js";
import { groupThousands } from "../digits/group.js";
import { checkChoice, checkCount, checkNumber, checkObject, checkString } from "../errors/checks.js";

// A type alias rather than an interface, so that the compiler can inline it in a user's declaration
// files.
type FixedOptions = {
  /** The thousands separator, such as `","`. By default, digits are not grouped. */
  group?: string | undefined;
  /** `"always"` writes `+` before a number that has no minus sign. Defaults to `"auto"`, which does not. */
  sign?: "auto" | "always" | undefined;
  /** `true` removes trailing zeros from the fraction, and the decimal point if no digits remain after it. */
  trim?: boolean | undefined;
  /** `false` omits the minus sign when a negative number rounds to zero: `0.00` instead of `-0.00`. */
  negativeZero?: boolean | undefined;
  /**
   * Two roundings use the exact binary value: `"halfEven"`, the default, takes a tie to the even digit, and
   * `"toFixed"` takes it away from zero, as `Number.prototype.toFixed` does.
   *
   * The others use the digits that JavaScript prints for the number, as `Intl` does: `"halfExpand"` takes a
   * tie away from zero, `"floor"` rounds down, `"ceil"` rounds up, and `"trunc"` rounds toward zero.
   */
  rounding?: "halfEven" | "toFixed" | "halfExpand" | "floor" | "ceil" | "trunc" | undefined;
};

type Rounding = NonNullable<FixedOptions["rounding"]>;

/** How each `rounding` rounds the magnitude of a positive number, and of a negative one. */
const ROUNDINGS: Record<Rounding, readonly [positive: MagnitudeRounding, negative: MagnitudeRounding]> = {
  halfEven: ["halfEven", "halfEven"],
  toFixed: ["halfUp", "halfUp"],
  halfExpand: ["halfUp", "halfUp"],
  floor: ["down", "up"],
  ceil: ["up", "down"],
  trunc: ["down", "down"],
};

/** Returns a function that writes a finite number's magnitude times `10 ** shift`, rounded to `places`. */
function rounderFor(rounding: Rounding, places: number, shift: number): (number: number) => string {
  // Fast path: `fixedDigits` rounds most numbers without computing their exact digits.
  if (rounding === "halfEven")
    return (number) => {
      const digits = fixedDigits(Math.abs(number), places + shift);
      return shift === 0 ? digits : plainText(movePoint(parseDecimal(digits), shift), places);
    };
  const decimalOf = rounding === "toFixed" ? exactDecimal : writtenDecimal;
  const [positive, negative] = ROUNDINGS[rounding];
  return (number) =>
    plainText(movePoint(decimalOf(Math.abs(number)), shift), places, number < 0 ? negative : positive);
}

function makeFixedPoint(
  places: number,
  name: "fixed" | "percent",
  group: string = "",
  sign: FixedOptions["sign"] = "auto",
  trim: boolean = false,
  negativeZero: boolean = true,
  rounding: FixedOptions["rounding"] = "halfEven",
): Format<string, [number]> {
  checkCount(name, "places", places);
  checkString(name, group, "a string as its group");
  checkChoice(name, "trim", trim, [true, false]);
  checkChoice(name, "negativeZero", negativeZero, [true, false]);
  const plus = checkChoice(name, "sign", sign, ["auto", "always"]) === "always" ? "+" : "";
  checkChoice(name, "rounding", rounding, Object.keys(ROUNDINGS));
  const percent = name === "percent";
  const round = rounderFor(rounding, places, percent ? 2 : 0);

  const writeNumber = (value: unknown): string => {
    const number = checkNumber(name, value);
    if (!Number.isFinite(number)) return (number > 0 ? plus : "") + number;
    let digits = round(number);
    const minus = isNegative(number) && (negativeZero || /[1-9]/.test(digits));
    if (trim) digits = trimFraction(digits);
    if (group) digits = groupThousands(digits, group);
    return (minus ? "-" : plus) + digits;
  };

  const hasNoOptions = rounding === "halfEven" && !trim && !group && !plus;
  // Fast path: without options, a positive finite number needs only its rounded digits.
  const writeWithoutOptions = (value: unknown): string =>
    typeof value === "number" && value > 0 && value < Infinity
      ? fixedDigits(value, places)
      : writeNumber(value);
  const write = percent
    ? (value: unknown): string => `${writeNumber(value)}%`
    : hasNoOptions
      ? writeWithoutOptions
      : writeNumber;
  return specifier(name, write, { kind: "float", places, percent, separator: group });
}

const reusedFixedPoint = /* @__PURE__ */ reused(makeFixedPoint);

function fixedPoint(
  name: "fixed" | "percent",
  places: number,
  options: FixedOptions,
): Format<string, [number]> {
  const { group, sign, trim, negativeZero, rounding } = checkObject(
    name,
    options,
    "an object as its options",
  );
  return reusedFixedPoint(places, name, group, sign, trim, negativeZero, rounding);
}

/**
 * Writes a number with `places` digits after the decimal point, never with an exponent. By default,
 * the exact binary value is rounded, with ties to even.
 *
 * @example
 * [7.999, 0.125].map((value) => fixed(2).render(value)); // => ["8.00", "0.12"]
 * fixed(2, { group: "," }).render(1234567.891); // => "1,234,567.89"
 * fixed(2, { group: ",", sign: "always" }).render(1234.5); // => "+1,234.50"
 */
export function fixed<N extends number = number>(
  places: WholeNumber<N>,
  options: FixedOptions = {},
): Format<string, [number: number]> {
  return fixedPoint("fixed", places, options);
}

/**
 * Writes a fraction as a percentage, with `places` digits after the decimal point. Takes the same
 * options as `fixed`. The decimal point is shifted, which avoids the rounding error of multiplying by
 * 100.
 *
 * @example
 * percent(1).render(0.256); // => "25.6%"
 * percent(0, { rounding: "trunc" }).render(0.996); // => "99%"
 */
export function percent<N extends number = number>(
  places: WholeNumber<N>,
  options: FixedOptions = {},
): Format<string, [fraction: number]> {
  return fixedPoint("percent", places, options);
}
