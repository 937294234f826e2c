// An address that a Markdown cell's own text starts. No escape works inside one, so it stays a link only
// if its values need none, and can neither end it nor change its host.
import { lazyPattern } from "../text/once.js";
import { type FilledSpan, insertValues, VALUE } from "./markdown-spans.js";

const LITERAL_HOST = /^(?:<?[a-z][a-z\d+.-]+:\/\/|www\.)[^/?#\0>]+/i;

// markdown-it makes no link of these, and would read an unescaped value as markup.
const REFUSED_SCHEME = /^<(?:javascript|vbscript|file|data):/i;

function keepsHost(literal: string, address: string): boolean {
  const [host] = LITERAL_HOST.exec(literal) ?? [];
  if (host === undefined) return false;
  const rest = address.slice(host.length);
  // After a colon of the cell's own, a value may be the port.
  return (host.endsWith(":") ? /^\d{1,5}(?:[/?#]|>?$)/ : /^(?:[/?#]|>?$)/).test(rest);
}

const endsAutolink = /* @__PURE__ */ lazyPattern('[\\s\\p{C}<>\\\\|`"[\\]…]');
// An underscore at the edge of a word could be emphasis.
const endsUrl = /* @__PURE__ */ lazyPattern(
  "[^\\p{L}\\p{N}\\p{M}._~/%+=&?#:@,()-]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])",
);
const ENTITY = /&#?\w+;/;

// What some renderer leaves out of a bare address, or takes for struck text or for an address of its own.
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
    // A renderer that does not know an address with no scheme may find a domain in its value.
    !(/^www/i.test(text) && values.some((value) => /\.\D/.test(value))) &&
    !breaksUrl().test(address.slice(text.indexOf(VALUE)))
  );
}

/** A bare address runs to the end of its word, or to a tag. Each renderer gives back this punctuation. */
function endsWord(spans: readonly FilledSpan[], from: number): boolean {
  for (let at = from; at < spans.length; at++) {
    const { kind, text } = spans[at];
    if (kind === "space" || kind === "break" || (kind === "hidden" && text[0] === "<")) break;
    if (!/^[*.,:;!?)'"]+$/.test(text)) return false;
  }
  return true;
}

const hasValue = ({ values }: FilledSpan): boolean => values.some((value) => value !== "");

/** With each address that can't stay a link as text. */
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
