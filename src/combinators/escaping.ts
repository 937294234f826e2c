import { reused } from "../core/reuse.js";
import type { Format } from "../core/types.js";
import { checkChoice, checkObject } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { csvGuarded, csvQuoted } from "../text/csv.js";
import { changeText, type Inner, type InnerArgs } from "./inner.js";

function quoteForShell(text: string): string {
  return text.includes("\0")
    ? refuse("shellQuoted", "a text without NUL", text)
    : `'${text.replaceAll("'", "'\\''")}'`;
}

const shellFormat = /* @__PURE__ */ reused((inner: unknown) =>
  changeText("shellQuoted", inner, quoteForShell),
);

/**
 * Wraps the text of `inner` in single quotes, so that a POSIX shell reads it as one word. Throws if
 * the text contains NUL, which no shell word can hold.
 *
 * @example
 * shellQuoted(s).render("it's $HOME"); // => "'it'\\''s $HOME'"
 */
export function shellQuoted<F extends Inner = undefined>(inner?: F): Format<string, InnerArgs<F>> {
  return shellFormat(inner);
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function escapeHtml(text: string): string {
  // Fast path: most texts have nothing to escape.
  if (!/[&<>"']/.test(text)) return text;
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

const htmlFormat = /* @__PURE__ */ reused((inner: unknown) => changeText("htmlEscaped", inner, escapeHtml));

/**
 * Escapes `&`, `<`, `>`, `"` and `'` in the text of `inner`, for use in HTML content or in a quoted
 * attribute value.
 *
 * @example
 * htmlEscaped(s).render("a < b & c"); // => "a &lt; b &amp; c"
 */
export function htmlEscaped<F extends Inner = undefined>(inner?: F): Format<string, InnerArgs<F>> {
  return htmlFormat(inner);
}

function encodeUrlComponent(text: string): string {
  return /[\ud800-\udfff]/u.test(text)
    ? refuse("urlEncoded", "a text without a lone surrogate", text)
    : encodeURIComponent(text);
}

const urlFormat = /* @__PURE__ */ reused((inner: unknown) =>
  changeText("urlEncoded", inner, encodeUrlComponent, (node) => ({
    kind: "escaped",
    escaping: "url",
    inner: node,
  })),
);

/**
 * Percent-encodes the text of `inner` as one component of a URL, as `encodeURIComponent` does.
 *
 * @example
 * urlEncoded(s).render("a b&c=é"); // => "a%20b%26c%3D%C3%A9"
 */
export function urlEncoded<F extends Inner = undefined>(inner?: F): Format<string, InnerArgs<F>> {
  return urlFormat(inner);
}

const csvFormat = /* @__PURE__ */ reused(
  (inner: unknown, guardsFormulas: boolean, always: boolean): Format<string, never> =>
    changeText(
      "csvField",
      inner,
      (text) => csvQuoted(guardsFormulas ? csvGuarded(text) : text, always),
      (node) => ({ kind: "escaped", escaping: guardsFormulas ? "guardedCsv" : "csv", inner: node }),
    ),
);

/**
 * Writes the text of `inner` as one RFC 4180 CSV field. The field is quoted if it contains a comma, a
 * semicolon, a tab, a double quote or a line break, or if `quote` is `"always"`.
 *
 * Text that a spreadsheet would run as a formula gets a leading `'`, unless `formulas` is `"keep"`. A
 * plain number, such as `-5`, is not treated as a formula.
 *
 * @example
 * ["a,b", "=1+1", "-5"].map((value) => csvField(s).render(value)); // => ['"a,b"', "'=1+1", "-5"]
 */
export function csvField<F extends Inner = undefined>(
  inner?: F,
  options: { formulas?: "escape" | "keep" | undefined; quote?: "auto" | "always" | undefined } = {},
): Format<string, InnerArgs<F>> {
  const { formulas = "escape", quote = "auto" } = checkObject(
    "csvField",
    options,
    "an object as its options",
  );
  const guardsFormulas = checkChoice("csvField", "formulas", formulas, ["escape", "keep"]) === "escape";
  const always = checkChoice("csvField", "quote", quote, ["auto", "always"]) === "always";
  return csvFormat(inner, guardsFormulas, always);
}
