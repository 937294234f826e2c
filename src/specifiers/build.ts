import { type Buildable, buildText } from "../core/buildable.js";
import { templateText } from "../core/compose.js";
import { specifier } from "../core/make-format.js";
import { type Hole, STRINGS } from "../core/node.js";
import { writeArgument } from "../core/run.js";
import type { Format } from "../core/types.js";

/**
 * Any `Buildable` as plain text; a date in ISO 8601. Combinators use it by default.
 *
 * @example
 * fmt`${build} ${build}`.render(true, new Date(0)); // => "true 1970-01-01T00:00:00.000Z"
 */
export const build: Format<string, [Buildable]> = /* @__PURE__ */ specifier(
  "build",
  (value) => buildText("build", value),
  { kind: "text" },
  STRINGS,
);

/**
 * The text that `build` gives, at once.
 *
 * @example
 * pretty(12.5); // => "12.5"
 */
export function pretty(value: Buildable): string {
  return buildText("pretty", value);
}

const hole: Hole = {
  name: "fstr",
  write: (value) => buildText("fstr", value),
  shape: undefined,
  bare: STRINGS,
};

/**
 * A template literal that refuses what would print as `undefined` or `[object Object]`.
 *
 * @example
 * fstr`${"Alice"} has ${173} stars`; // => "Alice has 173 stars"
 */
export function fstr(texts: TemplateStringsArray, ...values: Buildable[]): string {
  let text = templateText("fstr", texts, 0);
  for (let index = 0; index < values.length; index++) {
    text += writeArgument(hole, values[index], index) + templateText("fstr", texts, index + 1);
  }
  return text;
}
