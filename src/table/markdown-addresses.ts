// Checks URLs that begin in the literal text of a Markdown cell and may contain values. Escapes do not
// work inside a URL, so it stays a link only if its values need no escaping, and can neither end the URL
// nor change its host.
import { lazyPattern } from "../text/once.js";
import { type FilledSpan, insertValues, VALUE } from "./markdown-spans.js";

const LITERAL_HOST = /^(?:<?[a-z][a-z\d+.-]+:\/\/|www\.)[^/?#\0>]+/i;

// markdown-it does not link these schemes, so it would parse an unescaped value in them as markup.
const REFUSED_SCHEME = /^<(?:javascript|vbscript|file|data):/i;

function keepsHost(literal: string, address: string): boolean {
  const [host] = LITERAL_HOST.exec(literal) ?? [];
  if (host === undefined) return false;
  const rest = address.slice(host.length);
  // If the literal host ends with a colon, a value may supply the port.
  return (host.endsWith(":") ? /^\d{1,5}(?:[/?#]|>?$)/ : /^(?:[/?#]|>?$)/).test(rest);
}

const endsAutolink = /* @__PURE__ */ lazyPattern('[\\s\\p{C}<>\\\\|`"[\\]…]');
// Matches a character that ends a bare URL. That includes an underscore at a word's edge, which could be
// emphasis.
const endsUrl = /* @__PURE__ */ lazyPattern(
  "[^\\p{L}\\p{N}\\p{M}._~/%+=&?#:@,()-]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])",
);
const ENTITY = /&#?\w+;/;

// Matches text that some renderer would exclude from a bare URL, or parse as strikethrough or as a
// separate link.
const breaksUrl = /* @__PURE__ */ lazyPattern(
  "[.~?:,&@#](?:$|\\))|[?,]{2}|\\.\\.(?![\\w/%.])|~[^~]*~|://|www\\.|@[\\w.-]{0,255}\\.\\p{L}",
  "iu",
);

function isBalanced(text: string): boolean {
  return !/[()]/.test(text.replace(/\([^()]*\)/g, ""));
}

function isSafeAutolink({ text, values }: FilledSpan): boolean {
  const address = insertValues(text, values);
  if (REFUSED_SCHEME.test(text) || ENTITY.test(address)) return false;
  return keepsHost(text, address) && !endsAutolink().test(values.join(""));
}

function isSafeUrl({ text, values }: FilledSpan): boolean {
  const address = insertValues(text, values);
  return (
    keepsHost(text, address) &&
    !ENTITY.test(address) &&
    values.every((value) => !endsUrl().test(value) && isBalanced(value)) &&
    // A renderer that does not link `www.` addresses may still link a domain name that it finds in a
    // value.
    !(/^www/i.test(text) && values.some((value) => /\.\D/.test(value))) &&
    !breaksUrl().test(address.slice(text.indexOf(VALUE)))
  );
}

/**
 * Whether only trailing punctuation lies between `from` and the next space or tag. A bare URL extends
 * that far, but every renderer excludes this punctuation from the link.
 */
function endsWord(spans: readonly FilledSpan[], from: number): boolean {
  for (let at = from; at < spans.length; at++) {
    const { kind, text } = spans[at];
    if (kind === "space" || kind === "break" || (kind === "hidden" && text[0] === "<")) break;
    if (!/^[*.,:;!?)'"]+$/.test(text)) return false;
  }
  return true;
}

const hasValue = ({ values }: FilledSpan): boolean => values.some((value) => value !== "");

/** Converts each URL that cannot safely stay a link to plain text. */
export function withAddressesChecked(spans: readonly FilledSpan[]): readonly FilledSpan[] {
  if (!spans.some(({ kind }) => kind === "url" || kind === "autolink")) return spans;
  return spans.flatMap((span, at): FilledSpan | FilledSpan[] => {
    if (span.kind === "url") {
      const isKept =
        spans[at - 1]?.kind !== "close" && endsWord(spans, at + 1) && (!hasValue(span) || isSafeUrl(span));
      return isKept ? span : { ...span, kind: "text" };
    }
    if (span.kind !== "autolink" || !hasValue(span) || isSafeAutolink(span)) return span;
    return [
      { kind: "loose", text: "<", values: [] },
      { kind: "text", text: span.text.slice(1).replaceAll("`", "\\`"), values: span.values },
    ];
  });
}
