import { cacheableSpecifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { refuse } from "../errors/error.js";
import { isOneGrapheme } from "../text/columns.js";

/**
 * One character as a reader sees it: one grapheme, however many code points it has.
 *
 * @example
 * char.render("👍🏽"); // => "👍🏽"
 */
export const char: Format<string, [string]> = /* @__PURE__ */ cacheableSpecifier(
  "char",
  (value) =>
    typeof value === "string" && isOneGrapheme(value) ? value : refuse("char", "one character", value),
  { kind: "character" },
);

/**
 * The number of one code point.
 *
 * @example
 * asInt.render("a"); // => "97"
 */
export const asInt: Format<string, [string]> = /* @__PURE__ */ cacheableSpecifier(
  "asInt",
  (value) =>
    typeof value === "string" && /^.$/su.test(value)
      ? `${value.codePointAt(0)}`
      : refuse("asInt", "a string of one code point", value),
  { kind: "integer", unsigned: true, gives: "character" },
);
