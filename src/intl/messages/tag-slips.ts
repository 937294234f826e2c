// Corrects two common mistakes ("slips") that translators make in a message with tags:
//
// - spaces inside the brackets of a tag that the source has, as in `<br />` or `</ b>`
// - the field `{who}`, where the source has the tag `<who/>`
//
// tag-slips-type.ts accepts the same slips in types; change the two together.
import { runsWithoutThrowing } from "../../errors/checks.js";
import { placeholdersOf } from "../../format-strings/placeholder.js";
import { once } from "../../text/once.js";
import { type Corrector, type Message, type MessageText, parseText } from "./message.js";
import { parseTags, type SourceTags } from "./tags.js";

/** Replaces `typed`, at offset `at` of a text, with `meant`. */
interface Correction {
  readonly at: number;
  readonly typed: string;
  readonly meant: string;
}

/** The plain space, the two no-break spaces that French uses, and the ideographic space. */
const SPACES = /[ \u00a0\u202f\u3000]/g;

/** A name in angle brackets, with any spaces and slashes around it. */
const LOOSE_TAG = /<[ \u00a0\u202f\u3000/]*(\w+)[ \u00a0\u202f\u3000/]*>/g;

/** Finds each tag that has spaces inside its brackets. Like `parseTags`, looks only outside fields. */
function spacedTagsIn(text: MessageText): (Correction & { readonly name: string })[] {
  const fields = placeholdersOf(text);
  let next = 0;
  const found = [];
  for (const { 0: typed, 1: name, index: at } of text.written.matchAll(LOOSE_TAG)) {
    const meant = typed.replace(SPACES, "");
    const isTag = meant === `<${name}>` || meant === `</${name}>` || meant === `<${name}/>`;
    while (next < fields.length && fields[next].at + fields[next].written.length <= at) next++;
    const isInField = next < fields.length && fields[next].at < at;
    if (meant !== typed && isTag && !isInField) found.push({ at, typed, meant, name });
  }
  return found;
}

/** Finds each bare field, such as `{who}`, that has the name of a self-closing tag. */
function fieldsForTagsIn(text: MessageText, selfClosing: ReadonlySet<string>): Correction[] {
  return placeholdersOf(text).flatMap(({ written: typed, at }) => {
    const name = typed.slice(1, -1);
    return selfClosing.has(name) ? { at, typed, meant: `<${name}/>` } : [];
  });
}

/** Applies `corrections`, which are in order of position, and parses the result. */
function corrected(text: MessageText, corrections: readonly Correction[]): MessageText {
  if (corrections.length === 0) return text;
  let written = "";
  let end = 0;
  for (const { at, typed, meant } of corrections) {
    written += text.written.slice(end, at) + meant;
    end = at + typed.length;
  }
  const offsetOf = (correctedOffset: number): number =>
    corrections.reduce(
      (offset, { at, typed, meant }) => (at < offset ? offset + typed.length - meant.length : offset),
      correctedOffset,
    );
  const parsed = parseText(written + text.written.slice(end), text.form);
  return { ...parsed, uncorrected: { written: text.written, offsetOf } };
}

export function slipCorrectorFor(source: Message, tags: SourceTags): Corrector {
  const textInSource = once(() => new Set(source.flatMap(spacedTagsIn).map(({ typed }) => typed)));
  return (text) => {
    const fields = fieldsForTagsIn(text, tags.selfClosing);
    const spaced = spacedTagsIn(text).filter(
      ({ name, typed }) => tags.names.has(name) && !textInSource().has(typed),
    );
    if (spaced.length > 0) {
      const inOrder = [...fields, ...spaced].sort((a, b) => a.at - b.at);
      const candidate = corrected(text, inOrder);
      // If the tags don't balance, the brackets were meant as text, as in `a < b > c`.
      if (runsWithoutThrowing(() => parseTags(candidate))) return candidate;
    }
    return corrected(text, fields);
  };
}
