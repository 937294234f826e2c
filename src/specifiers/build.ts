import { type Buildable, buildText } from "../arguments/buildable.js";
import { cacheableSpecifier } from "../core/make-format.js";
import { templateText } from "../core/tag.js";
import type { Format } from "../core/types.js";
import { blameArgument } from "../errors/error.js";

/**
 * Writes any `Buildable` as plain text: a string, number, bigint, boolean, `Date` (in ISO 8601) or
 * object with a `formatSymbol` method. Combinators use `build` when their inner format is omitted.
 *
 * @example
 * fmt`${build} ${build}`.render(true, new Date(0)); // => "true 1970-01-01T00:00:00.000Z"
 */
export const build: Format<string, [value: Buildable]> = /* @__PURE__ */ cacheableSpecifier(
  "build",
  (value) => buildText("build", value),
  { kind: "text" },
  { keepsStrings: true, keepsIntegers: true, binds: "primitive" },
);

/**
 * Converts a `Buildable` to a string. Returns the same text as `build.render(value)`.
 *
 * @example
 * pretty(12.5); // => "12.5"
 */
export function pretty(value: Buildable): string {
  return buildText("pretty", value);
}

/**
 * A template tag that returns a string, writing each value as `build` does. Unlike a plain template
 * literal, it rejects values that would print as `undefined` or `[object Object]`.
 *
 * @example
 * fstr`${"Alice"} has ${173} stars`; // => "Alice has 173 stars"
 */
export function fstr(texts: TemplateStringsArray, ...values: Buildable[]): string {
  let text = templateText("fstr", texts, 0);
  for (let index = 0; index < values.length; index++) {
    const next = templateText("fstr", texts, index + 1);
    try {
      text += buildText("fstr", values[index]) + next;
    } catch (error) {
      throw blameArgument(index, error);
    }
  }
  return text;
}
