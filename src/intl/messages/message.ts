// Parses a message, which is either one string or an object with a string for each plural form.
import { checkString, hasTag } from "../../errors/checks.js";
import { clip, describe, FormatError, prefixError } from "../../errors/error.js";
import { parseBraces } from "../../format-strings/braces/parse.js";
import type { Field } from "../../format-strings/braces/write.js";
import {
  type Parsed,
  type Path,
  type Placeholder,
  placeholdersOf,
  RECORD,
} from "../../format-strings/placeholder.js";
import { describePosition } from "../../format-strings/syntax.js";
import { CATEGORIES } from "./categories.js";

export interface MessageText<Spec = Field> extends Parsed<Spec> {
  readonly written: string;
  /** The plural form: a category such as `one`, or `=N`. `undefined` if the message has no plural forms. */
  readonly form: string | undefined;
  /**
   * Set if a `Corrector` changed `written`. Holds the translator's original text, and converts an offset in
   * `written` to one in that text, so that errors give positions that the translator can find.
   */
  readonly uncorrected?: { readonly written: string; readonly offsetOf: (at: number) => number } | undefined;
}

/** A parsed message: a single text, or one text for each plural form. */
export type Message<Spec = Field> = readonly MessageText<Spec>[];

export const hasForms = (message: Message): boolean => message[0].form !== undefined;

/** The path of each value that a text reads, including widths and precisions, with its placeholder. */
export function pathsIn(text: Parsed<Field>): [path: Path, placeholder: Placeholder<Field>][] {
  return placeholdersOf(text).flatMap((placeholder) =>
    [placeholder, ...placeholder.counts].map(({ path }): [Path, Placeholder<Field>] => [path, placeholder]),
  );
}

/** A path as it is written in a field, such as `user.name` or `0`. */
export const nameOf = (path: Path): string => (path[0] === RECORD ? path.slice(1) : path).join(".");

const formLabel = (form: string | undefined): string => (form === undefined ? "" : `form ${describe(form)}`);

/**
 * Builds an error about `what`, found at offset `at` of a text. The message names the form and the
 * position.
 */
export function faultAt(
  { written, form, uncorrected }: Pick<MessageText, "written" | "form" | "uncorrected">,
  at: number,
  what: string,
  problem: string,
  code: FormatError["code"] = "syntax",
): unknown {
  const position = describePosition(uncorrected?.written ?? written, uncorrected?.offsetOf(at) ?? at);
  return prefixError(formLabel(form), new FormatError(code, `${what} at ${position} ${problem}`));
}

export function checkAllNamed(text: MessageText, reason: string): void {
  const [, unnamed] = pathsIn(text).find(([path]) => path[0] !== RECORD) ?? [];
  if (unnamed) throw faultAt(text, unnamed.at, unnamed.name, `needs a name, as ${reason}`);
}

export function parseText(written: string, form?: string): MessageText {
  try {
    return { ...parseBraces(written), written, form };
  } catch (error) {
    const icu = /\{\w+, ?plural,/.exec(written);
    if (!icu) throw prefixError(formLabel(form), error);
    const problem = "is ICU's syntax, which is not read: write plural forms as an object, with one and other";
    throw faultAt({ written, form }, icu.index, clip(icu[0]), problem);
  }
}

/** Corrects the mistyped tags that tag-slips.ts describes. Returns the same text if it has none. */
export type Corrector = (text: MessageText) => MessageText;

function parseForm(form: string, value: unknown, correct: Corrector): MessageText {
  if (/^\d+$/.test(form))
    throw new FormatError("syntax", `${describe(form)} is no plural form: write ${describe(`=${form}`)}`);
  if (!CATEGORIES.includes(form) && !/^=-?\d+(?:\.\d+)?$/.test(form)) {
    const forms = `${CATEGORIES.join(", ")}, and =0, =1 and so on`;
    throw new FormatError("syntax", `${describe(form)} is no plural form (those are ${forms})`);
  }
  const text = { ...correct(parseText(checkString(formLabel(form), value), form)), arity: 1 };
  checkAllNamed(text, "plural forms take one record");
  return text;
}

/**
 * Whether a key looks like a plural form. Like the type `Form`, allows any number after `=`; `parseForm`
 * later requires plain decimal notation.
 */
export const isFormKey = (key: string): boolean =>
  CATEGORIES.includes(key) || (key.length > 1 && key[0] === "=" && Number.isFinite(Number(key.slice(1))));

export const isFormat = (value: unknown): boolean =>
  typeof (value as { render?: unknown } | undefined)?.render === "function";

const unchanged: Corrector = (text) => text;

export function parseMessage(value: unknown, correct: Corrector = unchanged): Message {
  if (typeof value === "string") return [correct(parseText(value))];
  if (isFormat(value))
    throw new FormatError("argument", 'a message is a string such as "Hi, {name}", not a format');
  if (!hasTag(value, "Object"))
    throw new FormatError(
      "argument",
      `a message is a string or an object of plural forms, got ${describe(value)}`,
    );
  const forms = Object.entries(value as object)
    .filter(([, text]) => text !== undefined)
    .map(([form, text]) => parseForm(form, text, correct));
  if (!forms.some(({ form }) => form === "other"))
    throw new FormatError("syntax", 'the form "other" is missing');
  return forms;
}

/**
 * The inverse of `parseMessage`. The result is a copy, so it is safe to keep even if the user later mutates
 * the original object.
 */
export function unparseMessage(message: Message): unknown {
  return hasForms(message)
    ? Object.fromEntries(message.map(({ form, written }) => [form, written]))
    : message[0].written;
}
