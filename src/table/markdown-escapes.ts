// Inserts values into the literal text of a Markdown cell, escaping each value for its context.
import { replaceEach } from "../text/matches.js";
import { lazyPattern } from "../text/once.js";
import { withAddressesChecked } from "./markdown-addresses.js";
import { replaceFailingMarks, withoutEmptySpans } from "./markdown-emphasis.js";
import { type FilledSpan, insertValues, type Span, VALUE } from "./markdown-spans.js";

// Matches the characters to escape in text. An underscore inside a word is not markup. `$` starts
// mathematics on GitHub. A `(` after `]` is escaped too, because marked 15 removes the backslashes from
// brackets in link text.
const markup = /* @__PURE__ */ lazyPattern(
  "[\\\\`*[\\]<>&|~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|(?<=\\])\\(",
  "gu",
);

// Matches what makes a renderer link bare text: a scheme, `//`, `www.`, a domain or an email address.
// Such a link would absorb the backslashes after it, and leave the characters that they protect
// unescaped.
const linkTrigger = /* @__PURE__ */ lazyPattern(
  "\\\\.|(:(?=//)|(?<!:)/(?=/)|(?<=www)\\.|(?<=\\S)\\.(?=\\p{L}{2})|(?<=\\S)@(?=\\S))",
  "giu",
);

function entity(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

function escapeText(value: string): string {
  // Fast path: nothing that could need an escape.
  if (!/[\\`*[\]<>&|~$_\t\n]|^\s|\s$/.test(value)) return value;
  // White space at either end of a line becomes an entity, because a renderer would trim it.
  const marked = replaceEach(value, markup(), ([sign]) => `\\${sign}`);
  const escaped = replaceEach(marked, /^[^\S\n]|[^\S\n]$|\t/gm, ([blank]) => entity(blank));
  return replaceEach(escaped, /\n/g, () => "<br>");
}

/**
 * Escapes a value in an HTML tag or a link destination. Entities work in both; backslashes do not work
 * in a tag.
 */
function escapeHidden(value: string): string {
  return replaceEach(value, /[\s\\`*[\]<>&|~$"'()]|-(?=-|$)|^-/g, ([sign]) => entity(sign));
}

function escapeLinkTriggers(text: string): string {
  if (!/[/.@]/.test(text)) return text;
  return replaceEach(text, linkTrigger(), ([found, sign]) => (sign ? `\\${sign}` : found));
}

/** Escapes each unescaped `|`, which would end the cell in any context. */
export function escapePipes(literal: string): string {
  return literal.replace(/\\[\\|]|\|/g, (found) => (found === "|" ? "\\|" : found));
}

function textSpan(literal: string, values: readonly string[]): string {
  // Fast path: the literal text needs no escape.
  if (!/[\\&|]/.test(literal)) return insertValues(literal, values, escapeText);
  // Escape a literal backslash that would escape the start of a value, or an `&` that could form an
  // entity with it.
  const closed = literal.replace(/\\[^\0]|(\\|&(?=[#\w]*\0))/g, (found, open?: string) =>
    open ? `\\${open}` : found,
  );
  return insertValues(escapePipes(closed), values, escapeText);
}

/**
 * Writes a code span. Escapes do not work between backticks, so `<code>` is used if a value needs
 * escaping.
 */
function codeSpan(literal: string, values: readonly string[]): string {
  const fence = literal.search(/[^`]/);
  const inside = literal.slice(fence, -fence);
  const needsEscape = (value: string): boolean =>
    value === "" ? inside.includes("`") : /[\\`*[\]<~|\t\n]|^\s|\s$/.test(value);
  if (!inside.includes("\n") && !values.some(needsEscape)) return insertValues(escapePipes(literal), values);
  // Like a renderer, strip one space from each end if the span both starts and ends with one.
  const code = insertValues(inside.replace(/^ (.*) $/s, "$1").replaceAll("\\|", "|"), values);
  return `<code>${escapeLinkTriggers(escapeText(code))}</code>`;
}

function writeSpan({ kind, text, values }: FilledSpan): string {
  switch (kind) {
    case "text":
      return textSpan(text, values);
    case "code":
      return codeSpan(text, values);
    case "hidden":
      return insertValues(escapePipes(text).replaceAll("\n", entity), values, escapeHidden);
    case "autolink":
    case "url":
      return insertValues(escapePipes(text), values);
    case "loose":
      return text.replace(/./g, "\\$&");
    case "break":
      return "<br>";
    case "space":
    case "bracket":
    case "marks":
    case "open":
    case "close":
      return text;
  }
}

/**
 * Merges adjacent text spans so that they are escaped together, because jointly they could form a link
 * or an entity.
 */
function withTextsJoined(spans: readonly FilledSpan[]): FilledSpan[] {
  const joined: (FilledSpan & { text: string; values: string[] })[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (span.kind === "text" && last?.kind === "text") {
      last.text += span.text;
      for (const value of span.values) last.values.push(value);
    } else joined.push({ kind: span.kind, text: span.text, values: span.values.slice() });
  }
  return joined;
}

const markOf = (span: Span | undefined): string =>
  span?.kind === "open" || span?.kind === "close" ? span.text[0] : "";

/**
 * Writes a run of spans with no space between them. They are handled together because a bare link
 * would cover them all.
 */
function writeWord(word: readonly FilledSpan[]): string[] {
  const hasEscapes = word.some(
    ({ kind, values }) => kind === "loose" || values.some((value) => value !== ""),
  );
  return word.map((span, at) => {
    let text = writeSpan(span);
    if (span.kind !== "text") return text;
    if (hasEscapes) {
      // Include the neighbouring marks in the check, because an underscore can be part of an email
      // address.
      const [before, after] = [markOf(word[at - 1]), markOf(word[at + 1])];
      text = escapeLinkTriggers(before + text + after).slice(before.length, after ? -1 : undefined);
    }
    // A `(` after `]` would form a link, and a value's `!` before `[` would form an image.
    if (word[at - 1]?.text === "]") text = text.replace(/^\(/, "\\(");
    if (word[at + 1]?.text === "[" && span.text.endsWith(VALUE)) text = text.replace(/!$/, "\\!");
    return text;
  });
}

export function writeSpans(given: readonly FilledSpan[]): string {
  // Fast path: the usual cell is one value, with no markup around it.
  if (given.length === 1 && given[0].text === VALUE)
    return escapeLinkTriggers(escapeText(given[0].values[0]));
  const spans = withTextsJoined(withAddressesChecked(withoutEmptySpans(given)));
  const texts: string[] = [];
  let start = 0;
  for (let at = 0; at <= spans.length; at++) {
    if (at < spans.length && spans[at].kind !== "space" && spans[at].kind !== "break") continue;
    for (const text of writeWord(spans.slice(start, at))) texts.push(text);
    if (at < spans.length) texts.push(writeSpan(spans[at]));
    start = at + 1;
  }
  replaceFailingMarks(spans, texts);
  return texts.join("");
}
