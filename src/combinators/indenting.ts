import type { WholeNumber } from "../core/parameter-types.js";
import type { Format } from "../core/types.js";
import { checkCount, checkString } from "../errors/checks.js";
import { labelledBlock } from "../text/blocks.js";
import { prefixLines } from "../text/lines.js";
import { changeText, type Inner, type InnerArgs } from "./inner.js";

/**
 * Indents every line of the text of `inner` by `n` spaces. The result ends with a line break.
 *
 * @example
 * indent(2, s).render("a\nb"); // => "  a\n  b\n"
 */
export function indent<F extends Inner = undefined, N extends number = number>(
  n: WholeNumber<N>,
  inner?: F,
): Format<string, InnerArgs<F>> {
  const spaces = " ".repeat(checkCount("indent", "width", n));
  return changeText("indent", inner, (text) => prefixLines(text, spaces, spaces));
}

/**
 * Writes the text of `inner` with a hanging indent: `prefix` before the first line, and `rest` before
 * each later line. `rest` is a string or a number of spaces. The result ends with a line break.
 *
 * @example
 * hang(2, "> ", s).render("a\nb"); // => "> a\n  b\n"
 * hang("# ", "# ", wrap(5, s)).render("ab cd ef"); // => "# ab cd\n# ef\n"
 */
export function hang<F extends Inner = undefined, N extends number = number>(
  rest: WholeNumber<N> | string,
  prefix: string,
  inner?: F,
): Format<string, InnerArgs<F>> {
  checkString("hang", prefix, 'a string as its prefix, as in hang(2, "- ", s)');
  const restPrefix = typeof rest === "string" ? rest : " ".repeat(checkCount("hang", "width", rest));
  return changeText("hang", inner, (text) => prefixLines(text, prefix, restPrefix));
}

/**
 * Writes `name:` followed by the text of `inner`. A single line stays beside the label; several lines
 * go below it, indented. The result ends with a line break.
 *
 * @example
 * labelled("clients", blockList()).render(["Ann", "Bob"]); // => "clients:\n  - Ann\n  - Bob\n"
 */
export function labelled<F extends Inner = undefined>(name: string, inner?: F): Format<string, InnerArgs<F>> {
  checkString("labelled", name, "a string as its name");
  return changeText("labelled", inner, (text) => labelledBlock(name, text));
}
