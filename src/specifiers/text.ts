import { cacheableSpecifier, specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { checkString } from "../errors/checks.js";
import { refuseText } from "../errors/refuse-text.js";
import { wordSpecifier } from "./words.js";

/**
 * A string, as it is.
 *
 * @example
 * fmt`Hello, ${s}!`.render("Ann"); // => "Hello, Ann!"
 */
export const s: Format<string, [string]> = /* @__PURE__ */ cacheableSpecifier(
  "s",
  (value) => (typeof value === "string" ? value : refuseText("s", "a string", value)),
  { kind: "text" },
  { keepsStrings: true },
);

/**
 * Another name for `s`.
 *
 * @example
 * text.render("Ann"); // => "Ann"
 */
export const text: Format<string, [string]> = s;

/**
 * A string with no line break (CR or LF) in it.
 *
 * @example
 * l.render("one line"); // => "one line"
 * l.render("two\nlines"); // throws: l takes a string without a line break
 */
export const l: Format<string, [string]> = /* @__PURE__ */ cacheableSpecifier(
  "l",
  (value) =>
    typeof value === "string" && !/[\r\n]/.test(value)
      ? value
      : refuseText("l", "a string without a line break", value),
  { kind: "line" },
);

/**
 * One of a few words, typed as their union. A binding tag binds the word as a value: for a word
 * of the query itself, such as a column to sort by, use that tag's `keyword`.
 *
 * @example
 * oneOf("GET", "PUT").render("PUT"); // => "PUT"
 */
export function oneOf<W extends string>(...words: W[]): Format<string, [W]> {
  return wordSpecifier("oneOf", words);
}

/**
 * Takes any argument, and writes `text`.
 *
 * @example
 * fmt`${s}:${constant("***")}`.render("ann", "secret"); // => "ann:***"
 */
export function constant(text: string): Format<string, [unknown]> {
  checkString("constant", text);
  return specifier("constant", () => text);
}
