import type { Format } from "../core/types.js";
import { checkChoice, checkObject } from "../errors/checks.js";
import { quote, quoteIfNeeded } from "../text/quotes.js";
import { changeText, type Inner, type InnerArgs } from "./inner.js";

/**
 * Wraps the text of `inner` in double quotes, with JSON escapes for quotes, backslashes, control
 * characters and line breaks. `scan` can read the result back.
 *
 * With `quote: "needed"`, as in logfmt, the text is quoted only if it is empty or contains white
 * space, a control character, `"`, `=` or `\`.
 *
 * @example
 * quoted(s).render('say "hi"'); // => '"say \\"hi\\""'
 * ["up", "shut down"].map((text) => quoted(s, { quote: "needed" }).render(text)); // => ["up", '"shut down"']
 */
export function quoted<F extends Inner = undefined>(
  inner?: F,
  options: { quote?: "always" | "needed" | undefined } = {},
): Format<string, InnerArgs<F>> {
  const { quote: when = "always" } = checkObject("quoted", options, "an object as its options");
  const mayBeBare = checkChoice("quoted", "quote", when, ["always", "needed"]) === "needed";
  return changeText("quoted", inner, mayBeBare ? quoteIfNeeded : quote, (node) => ({
    kind: "quoted",
    mayBeBare,
    inner: node,
  }));
}
