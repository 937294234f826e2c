// Parses and checks the tags of `richMessages`. The grammar:
//
// tag  = "<" name ">" … "</" name ">" | "<" name "/>"
// name = one or more of the ASCII letters, the digits and "_"
//
// Tags are recognized only in literal text, never inside a field.
// tags-type.ts implements the same grammar in types; change the two together.
import { clip, describeChoices } from "../../errors/error.js";
import { MAX_DEPTH, MAX_PLACEHOLDERS } from "../../errors/limits.js";
import type { Field } from "../../format-strings/braces/write.js";
import type { Placeholder } from "../../format-strings/placeholder.js";
import { checkAllNamed, faultAt, type Message, type MessageText } from "./message.js";
import type { SourceMessage } from "./source.js";

/** A stretch of a message without tags: literal text at the even indexes, and fields at the odd ones. */
type Run<Spec> = (string | Placeholder<Spec>)[];

/** The content of a message or a tag: runs at the even indexes, and tags at the odd ones. */
export type Content<Spec> = (Run<Spec> | Tag<Spec>)[];

interface Tag<Spec> {
  readonly name: string;
  /** The offset of the opening tag in the message's text. */
  readonly at: number;
  readonly isSelfClosing: boolean;
  readonly content: Content<Spec>;
}

/** The names of the tags in a source message. */
export interface SourceTags {
  readonly names: ReadonlySet<string>;
  /** The names that appear as `<name/>`. */
  readonly selfClosing: ReadonlySet<string>;
}

const TAG = /<(?:\/(\w+)|(\w+)(\/?))>/g;

const labelOf = ({ name }: Tag<unknown>): string => `<${clip(name)}>`;

/** Parses the tags of a text. Returns the tree as `content`, and a flat list of all tags in opening order. */
export function parseTags<Spec>(text: MessageText<Spec>): { content: Content<Spec>; tags: Tag<Spec>[] } {
  const tags: Tag<Spec>[] = [];
  const unclosed: Tag<Spec>[] = [];
  const outermost: Content<Spec> = [];
  const current = (): Content<Spec> => unclosed.at(-1)?.content ?? outermost;

  function open(name: string, at: number, isSelfClosing: boolean): void {
    const tag = { name, at, isSelfClosing, content: [] };
    const oneTooMany = (what: string, limit: number): unknown =>
      faultAt(text, at, labelOf(tag), `is one too many: the ${what} of tags is limited to ${limit}`, "limit");
    if (tags.push(tag) > MAX_PLACEHOLDERS) throw oneTooMany("number", MAX_PLACEHOLDERS);
    current().push(tag);
    if (unclosed.push(tag) > MAX_DEPTH) throw oneTooMany("depth", MAX_DEPTH);
  }

  function close(name: string, at: number): void {
    const tag = unclosed.pop();
    if (tag?.name === name) return;
    const closing = `</${clip(name)}>`;
    if (tag && unclosed.some((outer) => outer.name === name))
      throw faultAt(text, tag.at, labelOf(tag), `is not closed before ${closing}`);
    const hint = `a tag is just a name, as in <${clip(name)}>, with no attributes`;
    throw faultAt(text, at, closing, `has no opening tag (${hint})`);
  }

  let run: Run<Spec> = [];
  // An offset into `text.written`. Offsets within items differ, because `{{` is unescaped there.
  let offset = 0;
  for (const item of text.items) {
    if (typeof item !== "string") {
      run.push(item);
      offset = item.at + item.written.length;
      continue;
    }
    let end = 0;
    for (const { 0: written, 1: closed, 2: opened, 3: slash, index } of item.matchAll(TAG)) {
      current().push([...run, item.slice(end, index)]);
      run = [];
      end = index + written.length;
      const at = text.written.indexOf(written, offset);
      offset = at + written.length;
      if (opened) open(opened, at, slash !== "");
      if (closed || slash) close(closed ?? opened, at);
    }
    run.push(item.slice(end));
  }
  const last = unclosed.at(-1);
  if (last) {
    const hint = `write </${clip(last.name)}> after its text, or <${clip(last.name)}/> if it has none`;
    throw faultAt(text, last.at, labelOf(last), `is not closed (${hint})`);
  }
  outermost.push(run);
  return { content: outermost, tags };
}

/** Lists the tags in all forms of a message, each with the text that contains it. */
function tagsIn(message: Message): [Tag<Field>, MessageText][] {
  return message.flatMap((text) =>
    text.written.includes("<")
      ? parseTags(text).tags.map((tag): [Tag<Field>, MessageText] => [tag, text])
      : [],
  );
}

export const tagNamesIn = (message: Message): string[] => tagsIn(message).map(([{ name }]) => name);

/**
 * Returns the tags of a source message, or `undefined` if it has none. Values and tag functions are passed
 * in one record, so this throws if a field is unnamed or has the same name as a tag.
 */
export function tagsOf({ message, paths }: SourceMessage): SourceTags | undefined {
  const tags = tagsIn(message);
  if (tags.length === 0) return undefined;
  for (const text of message) checkAllNamed(text, "a message with tags takes one record");
  const values = new Set(paths.map(([, name]) => name));
  for (const [tag, text] of tags)
    if (values.has(tag.name))
      throw faultAt(text, tag.at, labelOf(tag), "has the name of a value: a name can't be both");
  const names = new Set<string>();
  const selfClosing = new Set<string>();
  for (const [{ name, isSelfClosing }] of tags) {
    names.add(name);
    if (isSelfClosing) selfClosing.add(name);
  }
  return { names, selfClosing };
}

export function checkTranslatedTags(message: Message, known: ReadonlySet<string> | undefined): void {
  for (const [tag, text] of tagsIn(message)) {
    if (known?.has(tag.name)) continue;
    const hint = known ? `its tags may be ${describeChoices([...known])}` : "it has no tags";
    throw faultAt(text, tag.at, labelOf(tag), `is not in the source (${hint})`);
  }
}
