// Specifiers that differ from `s` and `d` in how they are parsed, but write the same text.

import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { checkFunction, checkString } from "../errors/checks.js";
import { refuse } from "../errors/error.js";

function run(name: string, test: (character: string) => boolean): Format<string, [string]> {
  return specifier(name, (value) => checkString(name, value), { kind: "run", test });
}

/**
 * A string that `scan` reads for as long as each code point passes `test`. The string may be empty.
 *
 * @example
 * const letters = takeWhile((character) => /\p{L}/u.test(character));
 * scan(fmt`${letters}${d}`, "AB12"); // => { ok: true, values: ["AB", 12] }
 */
export function takeWhile(test: (character: string) => boolean): Format<string, [text: string]> {
  return run("takeWhile", checkFunction("takeWhile", test));
}

/**
 * A string that `scan` reads up to, but not including, the first code point that passes `test`. The string
 * may be empty.
 *
 * @example
 * const key = takeTill((character) => "=:".includes(character));
 * scan(fmt`${key}${char}${s}`, "a:b"); // => { ok: true, values: ["a", ":", "b"] }
 */
export function takeTill(test: (character: string) => boolean): Format<string, [text: string]> {
  checkFunction("takeTill", test);
  return run("takeTill", (character) => !test(character));
}

/**
 * Like `s`, but `scan` reads the longest string within the line that lets the rest of the format match.
 * Literal text must separate it from the next field.
 *
 * @example
 * scan(fmt`${greedy} ${safeInt}`, "Red Mage 12"); // => { ok: true, values: ["Red Mage", 12] }
 */
export const greedy: Format<string, [text: string]> = /* @__PURE__ */ specifier(
  "greedy",
  (value) => checkString("greedy", value),
  { kind: "text", isGreedy: true },
  { keepsStrings: true },
);

/**
 * Like `d`, but only for a `number` that is a safe integer. `scan` always returns a `number`, and fails on a
 * larger integer.
 *
 * @example
 * scan(safeInt, "42"); // => { ok: true, values: [42] }
 * scan(safeInt, "9007199254740993").ok; // => false
 */
export const safeInt: Format<string, [integer: number]> = /* @__PURE__ */ specifier(
  "safeInt",
  (value) => (Number.isSafeInteger(value) ? `${value}` : refuse("safeInt", "a safe integer", value)),
  { kind: "integer", gives: "number" },
  { keepsIntegers: true },
);

/**
 * Like `d`, but only for a `bigint`. `scan` always returns a `bigint`.
 *
 * @example
 * scan(bigInt, "-3"); // => { ok: true, values: [-3n] }
 */
export const bigInt: Format<string, [integer: bigint]> = /* @__PURE__ */ specifier(
  "bigInt",
  (value) => (typeof value === "bigint" ? `${value}` : refuse("bigInt", "a bigint", value)),
  { kind: "integer", gives: "bigint" },
);
