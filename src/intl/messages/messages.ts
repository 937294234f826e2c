import type { SuitedTo } from "./catalogue-type.js";
import { loadMessages } from "./load.js";
import { tagSupportFor } from "./tag-support.js";
import type { MessageSource, Messages, RichMessageSource, RichMessages } from "./types.js";

// Aliases that are not exported, so that a user's declarations can spell them out without their names.
type MessageOptions<Texts> = {
  /** The reader's locale, for numbers, dates and the plural forms of `texts`. By default `sourceLocale`. */
  locale?: Intl.LocalesArgument;
  /** The translations, by key: what `JSON.parse` gives for a file. */
  texts?: Texts | undefined;
  /** The language of the source, for its plural forms. By default `"en"`. */
  sourceLocale?: Intl.LocalesArgument;
  /** `"UTC"` (the default), an IANA name, an offset such as `"+05:30"`, or `"local"`. */
  timeZone?: string | undefined;
  /** Hears of each bad translation, for which the source then stands in. Without it, they throw. */
  onProblem?: ((problem: { key: string; message: string }) => void) | undefined;
};

type RichOptions<Result, Tags extends string | number> = {
  /** Makes one result of texts and of what the tags gave. Its parameter's type must admit `string`. */
  join: (pieces: Result[]) => NoInfer<Result>;
  /** The function for a tag, in every message. A call may pass another. */
  tags?: { [Tag in Tags]: (content: NoInfer<Result>) => NoInfer<Result> } | undefined;
};

/**
 * A format for each message of `source`, in a locale. A message is a braces literal, or plural forms
 * that `count` picks from; any other object is a group. The translations in `texts` are checked against
 * the source on loading.
 *
 * @example
 * const en = { hi: "Hi, {name}!", files: { one: "{count:,d} file", other: "{count:,d} files" } } as const;
 * const de = { hi: "Hallo, {name}!", files: { one: "{count:,d} Datei", other: "{count:,d} Dateien" } };
 * const t = messages(en, { locale: "de", texts: de });
 * t.files.render({ count: 1200 }); // => "1.200 Dateien"
 * t.hi.render({ nmae: "Ann" }); // error: 'nmae' does not exist
 */
export function messages<const S extends object, const T = unknown>(
  source: MessageSource<S>,
  options?: MessageOptions<T> & NoInfer<SuitedTo<S, T>>,
): Messages<S>;
export function messages(source: unknown, options: MessageOptions<unknown> = {}): unknown {
  return loadMessages("messages", source, options);
}

/**
 * `messages` for sentences that hold links or emphasis, as `<name>…</name>` or `<name/>`. Each tag
 * needs a function, from `tags` or from the call, and `join` makes one result of the pieces. Nothing
 * is escaped.
 *
 * @example
 * const en = { terms: "Read <link>the <b>terms</b></link>, {name}." } as const;
 * const t = richMessages(en, {
 *   join: (pieces: string[]) => pieces.join(""),
 *   tags: { b: (text) => text.toUpperCase() },
 * });
 * t.terms.render({ name: "Ann", link: (text) => `${text} (p. 2)` }); // => "Read the TERMS (p. 2), Ann."
 * t.terms.render({ name: "Ann" }); // error: 'link' is missing
 */
export function richMessages<
  const S extends object,
  Result = string,
  Tags extends string | number = never,
  const T = unknown,
>(
  source: RichMessageSource<S>,
  options: MessageOptions<T> &
    RichOptions<Result, Tags> &
    NoInfer<
      SuitedTo<S, T, true> &
        (string extends Result ? unknown : { join: { error: "the pieces of join must admit string" } })
    >,
): RichMessages<S, Result, Tags>;
export function richMessages(source: unknown, options: object): unknown {
  return loadMessages("richMessages", source, options, tagSupportFor("richMessages", options));
}
