// Splits the literal text of a Markdown cell into spans, according to how a renderer would treat a value
// in each.
import { once } from "../text/once.js";

/**
 * The placeholder for a value in a cell's literal text, whose only other control characters are line
 * feeds.
 */
export const VALUE = "\0";

export interface Span {
  /**
   * - `text` contains no spaces, `space` contains only spaces, and `break` is a line feed.
   * - `code` is a whole code span, including its backticks.
   * - `hidden` is not displayed: an HTML tag or comment, or the destination and title of a link.
   * - `autolink` is a URL or email address in angle brackets, and `url` is a bare URL.
   * - `loose` is an unclosed `<` or run of backticks. A value must not close it.
   * - `bracket` is `[` or `]`.
   * - `marks` is a run of `*`, `_` or `~`. Paired marks later become `open` and `close`, and the rest
   *   `text`.
   */
  readonly kind: (typeof KINDS)[number] | "open" | "close";
  readonly text: string;
}

/** A span, with the values for its placeholders. */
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

// Matches one span. Follows the CommonMark grammar, and GitHub's extension for bare URLs.
const span = /* @__PURE__ */ once(() => {
  const quoted = `"[^"]*"|'[^']*'`;
  const attribute = ` +[a-z_:][\\w.:-]*(?: *= *(?:${quoted}|[^ "'=<>\`]+))?`;
  const tag = `<[a-z][a-z\\d-]*(?:${attribute})* */?>|</[a-z][a-z\\d-]* *>|<!--(?!-?>)(?:(?!--)[^])*-->`;
  const destination = `<[^<>]*>|(?!<)(?:[^ ()\\\\]|\\\\[^\\0\\n]|\\([^ ()\\\\]*\\))*`;
  const urlStart = "(?<![a-z\\d@./\\\\\\0-])(?:(?:https?|ftp)://|www\\.)[a-z\\d]";
  const kinds = [
    "(?<code>(?<fence>`+)(?!`)[^]*?[^`]\\k<fence>(?!`))",
    // `(?! )` consumes all the leading spaces, to prevent backtracking between them and the later
    // spaces.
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
    // Without an open `[`, what looks like a link destination is ordinary text.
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

/** Replaces each placeholder in `literal` with its value, passed through `write`. */
export function insertValues(
  literal: string,
  values: readonly string[],
  write: (value: string) => string = (value) => value,
): string {
  return literal.split(VALUE).reduce((text, after, at) => text + write(values[at - 1]) + after);
}
