// Puts values into the literal text of a Markdown cell, each escaped for the place where it stands.
import { lazyPattern } from "../text/lazy.js";
import { type Span, VALUE } from "./markdown-spans.js";

/** A span with its values. */
export interface FilledSpan extends Span {
  readonly values: readonly string[];
}

// An underscore inside a word starts nothing. Dollar signs are GitHub's mathematics. In the text of a
// link, marked 15 takes the backslashes off brackets, so a parenthesis after one has its own.
const markup = /* @__PURE__ */ lazyPattern(
  "[\\\\`*[\\]<>&|~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|(?<=\\])\\(",
  "gu",
);

// What makes a link of bare text: a scheme, `//`, `www.`, a domain or an address for mail. Such a link
// would take in the backslashes after it, and so set free what they escape.
const linkSign = /* @__PURE__ */ lazyPattern(
  "\\\\.|(:(?=//)|(?<!:)/(?=/)|(?<=www)\\.|(?<=\\S)\\.(?=\\p{L}{2})|(?<=\\S)@(?=\\S))",
  "giu",
);

function entity(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

function inText(value: string): string {
  // Fast path: nothing that could need an escape.
  if (!/[\\`*[\]<>&|~$_\t\n]|^\s|\s$/.test(value)) return value;
  // A blank at either end of a line would be trimmed.
  const escaped = value.replace(markup(), "\\$&").replace(/^[^\S\n]|[^\S\n]$|\t/gm, entity);
  return escaped.replaceAll("\n", "<br>");
}

/** Inside a tag a backslash escapes nothing. An entity works there, and in the address of a link. */
function inHidden(value: string): string {
  return value.replace(/[\s\\`*[\]<>&|~$"'()]|-(?=-|$)|^-/g, entity);
}

function withoutLinks(text: string): string {
  if (!/[/.@]/.test(text)) return text;
  return text.replace(linkSign(), (found, sign?: string) => (sign ? `\\${sign}` : found));
}

/** A bar would end the cell, wherever it stands. */
export function withBarsEscaped(literal: string): string {
  return literal.replace(/\\[\\|]|\|/g, (found) => (found === "|" ? "\\|" : found));
}

function filled(literal: string, values: readonly string[], write: (value: string) => string): string {
  return literal.split(VALUE).reduce((text, after, at) => text + write(values[at - 1]) + after);
}

function textSpan(literal: string, values: readonly string[]): string {
  // Fast path: the literal text needs no escape.
  if (!/[\\&|]/.test(literal)) return filled(literal, values, inText);
  // A backslash would escape the start of a value, and an ampersand could make an entity with it.
  const closed = literal.replace(/\\[^\0]|(\\|&(?=[#\w]*\0))/g, (found, open?: string) =>
    open ? `\\${open}` : found,
  );
  return filled(withBarsEscaped(closed), values, inText);
}

/** No escape works between backticks. So where a value needs one, the span becomes an element. */
function codeSpan(literal: string, values: readonly string[]): string {
  const inside = literal.replace(/^`+|`+$/g, "");
  if (!values.some((value) => /[\\`*[\]<~|\t\n]|^\s|\s$/.test(value)))
    return filled(withBarsEscaped(literal), values, (value) => value);
  // A renderer takes one space off each end of a span that has both.
  const code = filled(inside.replace(/^ (.*) $/, "$1").replaceAll("\\|", "|"), values, (value) => value);
  return `<code>${withoutLinks(inText(code))}</code>`;
}

function writeSpan({ kind, text, values }: FilledSpan): string {
  switch (kind) {
    case "text":
      return textSpan(text, values);
    case "code":
      return codeSpan(text, values);
    case "loose":
      return text.replace(/./g, "\\$&");
    default:
      return filled(withBarsEscaped(text), values, inHidden);
  }
}

/** Writes spans that have no space between them. A bare link would run over them all. */
function writeWord(word: readonly FilledSpan[]): string {
  const hasValue = word.some(({ values }) => values.length > 0);
  const texts = word.map((span, at) => {
    let text = writeSpan(span);
    if (span.kind !== "text") return text;
    if (hasValue) text = withoutLinks(text);
    // After a bracket a parenthesis would make a link, and before one a value's `!` would make an image.
    if (word[at - 1]?.text === "]") text = text.replace(/^\(/, "\\(");
    if (word[at + 1]?.text === "[" && span.text.endsWith(VALUE)) text = text.replace(/!$/, "\\!");
    return text;
  });
  return texts.join("");
}

export function writeSpans(spans: readonly FilledSpan[]): string {
  let text = "";
  let start = 0;
  spans.forEach((span, at) => {
    if (span.kind !== "space") return;
    text += writeWord(spans.slice(start, at)) + span.text;
    start = at + 1;
  });
  return text + writeWord(spans.slice(start));
}
