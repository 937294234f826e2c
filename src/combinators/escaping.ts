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
 * One word for a POSIX shell, in single quotes. No shell word can hold NUL, so that is an error.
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
 * Text for HTML content, or for an attribute value in quotes.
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
 * One component of a URL, as `encodeURIComponent` writes it.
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
 * One field of RFC 4180 CSV. A text that a spreadsheet would run as a formula gets a leading `'`,
 * unless `formulas` is `"keep"`. A plain number never does. A text is quoted if it has a comma, a
 * semicolon, a tab, a quote or a line break, or if `quote` is `"always"`.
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
