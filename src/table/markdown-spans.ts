// Splits the literal text of a Markdown cell by what a renderer would make of a value in each part.
import { lazy } from "../text/lazy.js";

/** Stands for a value in a cell's literal text, which has no other control. */
export const VALUE = "\0";

export interface Span {
  /**
   * - `text` has no space in it, and `space` nothing else.
   * - `code` is a whole code span, with its backticks.
   * - `hidden` is an HTML tag or comment, or the address and title of a link: a reader does not see it.
   * - `address` is a link in angle brackets, with no value in it.
   * - `loose` is a `<` or backticks that nothing closes. A value must not close them.
   */
  readonly kind: "text" | "space" | "code" | "hidden" | "address" | "loose";
  readonly text: string;
}

// After the grammar of CommonMark.
const span = /* @__PURE__ */ lazy(() => {
  const quoted = `"[^"]*"|'[^']*'`;
  const attribute = ` +[a-z_:][\\w.:-]*(?: *= *(?:${quoted}|[^ "'=<>\`]+))?`;
  const tag = `<[a-z][a-z\\d-]*(?:${attribute})* */?>|</[a-z][a-z\\d-]* *>|<!--(?!-?>)(?:(?!--)[^])*-->`;
  const destination = `<[^<>]*>|(?!<)(?:[^ ()\\\\]|\\\\[^\\0]|\\([^ ()\\\\]*\\))*`;
  const kinds = [
    "(?<code>(?<fence>`+)(?!`)[^]*?[^`]\\k<fence>(?!`))",
    `(?<hidden>${tag}|\\]\\( *(?:${destination})(?: +(?:${quoted}))? *\\))`,
    "(?<address><(?:[a-z][a-z\\d+.-]+:|[\\w.+-]+@)[^ <>\\0]*>)",
    "(?<loose>`+|<(?! ))",
    "(?<space> +)",
    "(?<text>(?:[^ `<[\\]\\\\]+|\\\\[!-~]?)+|[^])",
  ];
  return new RegExp(kinds.join("|"), "iy");
});

const KINDS = ["code", "hidden", "address", "loose", "space", "text"] as const;

export function spansOf(literal: string): Span[] {
  const spans: Span[] = [];
  let openBrackets = 0;
  for (let at = 0; at < literal.length; at += spans[spans.length - 1].text.length) {
    span().lastIndex = at;
    const { 0: text, groups = {} } = span().exec(literal) as RegExpExecArray;
    const kind = KINDS.find((one) => groups[one] !== undefined) as Span["kind"];
    // With no bracket to close, what looks like the address of a link is text.
    spans.push(
      kind === "hidden" && text[0] === "]" && openBrackets === 0
        ? { kind: "text", text: "]" }
        : { kind, text },
    );
    if (text === "[") openBrackets++;
    else if (text[0] === "]" && openBrackets > 0) openBrackets--;
  }
  return spans;
}
