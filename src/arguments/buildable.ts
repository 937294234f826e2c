import { checkValidDate, isDate } from "../errors/checks.js";
import { callUserFunction, describe, FormatError } from "../errors/error.js";
import { refuseText } from "../errors/refuse-text.js";

declare global {
  /** Global so that all installed copies of the package share one `unique symbol` type for `formatSymbol`. */
  interface TypedFormatSymbols {
    readonly format: unique symbol;
  }
  /** @deprecated Use `formatSymbol`. This variable does not exist at run time; it only lets a library's declarations name the symbol. */
  var TypedFormatSymbols: TypedFormatSymbols;
}

/**
 * The key of the method that an object defines to format itself. See `Formattable`.
 *
 * @example
 * pretty({ [formatSymbol]: () => "3 km" }); // => "3 km"
 */
export const formatSymbol: TypedFormatSymbols["format"] = /* @__PURE__ */ Symbol.for(
  "typed-format.format",
) as never;

/**
 * An object that formats itself. Its method receives a `spec`: the whole placeholder in a printf
 * string, the part after the colon in a braces string, and `""` from `build`.
 *
 * @example
 * const distance: Formattable = { [formatSymbol]: (spec) => (spec === "m" ? "3000 m" : "3 km") };
 * braces("{0} is {0:m}", distance); // => "3 km is 3000 m"
 */
export interface Formattable {
  [formatSymbol](spec: string): string;
}

/**
 * A value that can be written without a specifier, because it has one obvious text form.
 *
 * @example
 * const values: Buildable[] = ["a", 1, 2n, true];
 * values.map(pretty); // => ["a", "1", "2", "true"]
 */
export type Buildable = string | number | bigint | boolean | Date | Formattable;

export function isFormattable(value: unknown): value is Formattable {
  const canHaveMethods = typeof value === "object" || typeof value === "function";
  return canHaveMethods && typeof (value as Formattable | null)?.[formatSymbol] === "function";
}

export function callFormatSymbol(value: Formattable, spec: string): string {
  const text = callUserFunction((self) => self[formatSymbol](spec), value);
  if (typeof text === "string") return text;
  throw new FormatError("argument", `a formatSymbol method must give a string, got ${describe(text)}`);
}

export function buildText(name: string, value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return `${value}`;
  if (isFormattable(value)) return callFormatSymbol(value, "");
  if (isDate(value)) return checkValidDate(name, value).toISOString();
  return refuseText(name, "a string, number, bigint, boolean, Date or Formattable", value);
}
