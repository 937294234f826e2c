// Splits the literal text of a Markdown cell by what a renderer would make of a value in each part.
import { once } from "../text/once.js";

/** Stands for a value in a cell's literal text, which has no other control but line feeds. */
export const VALUE = "\0";

export interface Span {
  /**
   * - `text` has no space in it, and `space` nothing else. `break` is a line feed.
   * - `code` is a whole code span, with its backticks.
   * - `hidden` is an HTML tag or comment, or the address and title of a link: a reader does not see it.
   * - `autolink` is an address in angle brackets, and `url` a bare one.
   * - `loose` is a `<` or backticks that nothing closes. A value must not close them.
   * - `bracket` is a square one.
   * - `marks` is a run of `*`, `_` or `~`. Those that pair up become `open` and `close`, and the others `text`.
   */
  readonly kind: (typeof KINDS)[number] | "open" | "close";
  readonly text: string;
}

/** A span with its values. */
export interface FilledSpan extends Span {
  readonly values: readonly string[];
}

const KINDS = [
  "code",
  "hidden",
  "autolink",
  "url",
  "loose",
  "space",
  "break",
  "bracket",
  "marks",
  "text",
] as const;

// After the grammar of CommonMark, and GitHub's for a bare address.
const span = /* @__PURE__ */ once(() => {
  const quoted = `"[^"]*"|'[^']*'`;
  const attribute = ` +[a-z_:][\\w.:-]*(?: *= *(?:${quoted}|[^ "'=<>\`]+))?`;
  const tag = `<[a-z][a-z\\d-]*(?:${attribute})* */?>|</[a-z][a-z\\d-]* *>|<!--(?!-?>)(?:(?!--)[^])*-->`;
  const destination = `<[^<>]*>|(?!<)(?:[^ ()\\\\]|\\\\[^\\0\\n]|\\([^ ()\\\\]*\\))*`;
  const urlStart = "(?<![a-z\\d@./\\\\\\0-])(?:(?:https?|ftp)://|www\\.)[a-z\\d]";
  const kinds = [
    "(?<code>(?<fence>`+)(?!`)[^]*?[^`]\\k<fence>(?!`))",
    // The first spaces are taken whole, or each way to share them with the later ones would be tried.
    `(?<hidden>${tag}|\\]\\( *(?! )(?:${destination})(?: +(?:${quoted}))? *\\))`,
    "(?<autolink><(?:[a-z][a-z\\d+.-]+:|[\\w.+-]+@)[^ <>\\n]*>)",
    `(?<url>${urlStart}(?:(?!~~)[^ \\n\`<>[\\]\\\\|*"])*(?<![_~.,:;!?)']))`,
    "(?<loose>`+|<(?! ))",
    "(?<space> +)",
    "(?<break>\\n)",
    "(?<bracket>[[\\]])",
    "(?<marks>\\*+|_+|~+)",
    `(?<text>(?:(?!${urlStart})[^ \\n\`<[\\]\\\\*_~]|\\\\[!-~]?)+|[^])`,
  ];
  return new RegExp(kinds.join("|"), "iy");
});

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
        ? { kind: "bracket", text: "]" }
        : { kind, text },
    );
    if (text === "[") openBrackets++;
    else if (text[0] === "]" && openBrackets > 0) openBrackets--;
  }
  return spans;
}

/** `literal` with each of its values in its place. */
export function insertValues(
  literal: string,
  values: readonly string[],
  write: (value: string) => string = (value) => value,
): string {
  return literal.split(VALUE).reduce((text, after, at) => text + write(values[at - 1]) + after);
}
