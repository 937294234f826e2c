import { cacheableSpecifier, specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { checkString } from "../errors/checks.js";
import { refuseText } from "../errors/refuse-text.js";
import { wordSpecifier } from "./words.js";

/**
 * Writes a string unchanged.
 *
 * @example
 * fmt`Hello, ${s}!`.render("Ann"); // => "Hello, Ann!"
 */
export const s: Format<string, [text: string]> = /* @__PURE__ */ cacheableSpecifier(
  "s",
  (value) => (typeof value === "string" ? value : refuseText("s", "a string", value)),
  { kind: "text" },
  { keepsStrings: true },
);

/**
 * Writes a string unchanged. An alias of `s`.
 *
 * @example
 * text.render("Ann"); // => "Ann"
 */
export const text: Format<string, [text: string]> = s;

/**
 * Writes a single-line string. Throws if the string contains a line break (CR or LF).
 *
 * @example
 * l.render("one line"); // => "one line"
 * l.render("two\nlines"); // throws: l takes a string without a line break
 */
export const l: Format<string, [line: string]> = /* @__PURE__ */ cacheableSpecifier(
  "l",
  (value) =>
    typeof value === "string" && !/[\r\n]/.test(value)
      ? value
      : refuseText("l", "a string without a line break", value),
  { kind: "line" },
);

/**
 * Writes a string that must be one of `words`. The argument's type is the union of those words.
 *
 * A binding tag binds the word as a parameter. To put a word in the query text itself, such as a
 * column to sort by, use that tag's `keyword`.
 *
 * @example
 * oneOf("GET", "PUT").render("PUT"); // => "PUT"
 */
export function oneOf<W extends string>(...words: W[]): Format<string, [word: W]> {
  return wordSpecifier("oneOf", words);
}

/**
 * Takes one argument of any type, ignores it, and writes `text`.
 *
 * @example
 * fmt`${s}:${constant("***")}`.render("ann", "secret"); // => "ann:***"
 */
export function constant(text: string): Format<string, [ignored: unknown]> {
  checkString("constant", text);
  return specifier("constant", () => text);
}
