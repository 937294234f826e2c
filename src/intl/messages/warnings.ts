// The checks behind `onWarning`. Each returns a description of a probable mistake in a message that loads,
// or `undefined` if it finds none.
import { clip, describe } from "../../errors/error.js";
import { placeholdersOf } from "../../format-strings/placeholder.js";
import type { TagSupport } from "./catalogue.js";
import { CATEGORIES, categoriesOf } from "./categories.js";
import { type Message, nameOf } from "./message.js";

const MAX_LISTED = 10;

/**
 * The values and tags that any form of a message shows. Maps a key that identifies each one to its name
 * for the user. A nested width or precision is not shown, so it is left out.
 */
function shownIn(message: Message, tagSupport: TagSupport | undefined): Map<string, string> {
  const shown = new Map<string, string>();
  for (const text of message)
    for (const { path } of placeholdersOf(text)) shown.set(JSON.stringify(path), `{${clip(nameOf(path))}}`);
  for (const tag of tagSupport?.tagNamesIn(message) ?? []) shown.set(tag, `<${clip(tag)}>`);
  return shown;
}

/** Describes the values and tags that the source shows and no form of the translation does. */
export function describeDropped(
  translation: Message,
  source: Message,
  tagSupport: TagSupport | undefined,
): string | undefined {
  const kept = shownIn(translation, tagSupport);
  const dropped = [...shownIn(source, tagSupport)].flatMap(([key, name]) => (kept.has(key) ? [] : name));
  if (dropped.length === 0) return undefined;
  const more = dropped.length > MAX_LISTED ? ` and ${dropped.length - MAX_LISTED} more` : "";
  const hasIcuCount = dropped.includes("{count}") && translation.some(({ written }) => written.includes("#"));
  const hint = hasIcuCount ? " (write {count} in place of ICU's #)" : "";
  return `the translation does not show ${dropped.slice(0, MAX_LISTED).join(", ")}${more}${hint}`;
}

/** Describes the forms of a message that the plural rules of `locale` never select. */
export function describeUnusedForms(message: Message, locale: string, owner: string): string | undefined {
  const unused = message.flatMap(({ form = "" }) =>
    CATEGORIES.includes(form) && !categoriesOf(locale).all.includes(form) ? describe(form) : [],
  );
  if (unused.length === 0) return undefined;
  const forms = `${unused.length > 1 ? "forms" : "form"} ${unused.join(" and ")}`;
  const hint = 'for an exact count, write "=0", "=1" and so on';
  return `${owner} has the ${forms}, which the locale ${describe(locale)} never uses (${hint})`;
}
