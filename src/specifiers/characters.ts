import { cacheableSpecifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { refuse } from "../errors/error.js";
import { isOneGrapheme } from "../text/columns.js";

/**
 * Writes a string of exactly one user-perceived character (a grapheme, which may have several code
 * points). Throws for any other string.
 *
 * @example
 * char.render("👍🏽"); // => "👍🏽"
 */
export const char: Format<string, [character: string]> = /* @__PURE__ */ cacheableSpecifier(
  "char",
  (value) =>
    typeof value === "string" && isOneGrapheme(value) ? value : refuse("char", "one character", value),
  { kind: "character" },
);

/**
 * Takes a string of exactly one code point, and writes that code point as a decimal number.
 *
 * @example
 * asInt.render("a"); // => "97"
 */
export const asInt: Format<string, [character: string]> = /* @__PURE__ */ cacheableSpecifier(
  "asInt",
  (value) =>
    typeof value === "string" && /^.$/su.test(value)
      ? `${value.codePointAt(0)}`
      : refuse("asInt", "a string of one code point", value),
  { kind: "integer", unsigned: true, gives: "character" },
);
