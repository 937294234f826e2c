import type { SuitedTo } from "./catalogue-type.js";
import { loadMessages } from "./load.js";
import { tagSupportFor } from "./tag-support.js";
import type { MessageSource, Messages, RichMessageSource, RichMessages } from "./types.js";

// The option types are not exported, so that the compiler inlines them in a user's declaration files
// instead of naming them.
type MessageOptions<Texts> = {
  /**
   * The locale for numbers, dates and the plural forms of `texts`. If it is omitted or the runtime does not
   * support it, `sourceLocale` is used.
   */
  locale?: Intl.LocalesArgument;
  /** The translations, with the same keys as the source; for example, a parsed JSON file. */
  texts?: Texts | undefined;
  /**
   * Further translations, tried in order for each message that `texts` lacks or gets wrong, before the source
   * is used. For example, `[pt]` where `texts` is `pt-BR`. They all use `locale`.
   */
  fallbacks?: readonly unknown[] | undefined;
  /**
   * How to treat a translation that lacks a plural form. `"problem"`, the default, rejects the translation.
   * `"other"` uses it, with its `other` form in place of the missing one, and reports a warning.
   */
  missingForms?: "problem" | "other" | undefined;
  /** The locale of the source, which selects its plural forms. Defaults to `"en"`. */
  sourceLocale?: Intl.LocalesArgument;
  /**
   * The time zone for dates: `"UTC"` (the default), an IANA name, an offset such as `"+05:30"`, or
   * `"local"`.
   */
  timeZone?: string | undefined;
  /**
   * Called for each invalid translation; the next fallback or the source text is used instead. Also called
   * for each message that neither `texts` nor any fallback translates, and for each key of `texts` that the
   * source lacks. Without this callback, loading throws an error that lists every problem.
   */
  onProblem?:
    | ((problem: {
        key: string;
        /**
         * - `"missing"`: there is no translation, or it is `null` or empty.
         * - `"missingForm"`: a plural form that the language needs is absent or empty.
         * - `"unused"`: the source has no such key.
         * - `"invalid"`: any other problem.
         */
        kind: "missing" | "missingForm" | "unused" | "invalid";
        message: string;
      }) => void)
    | undefined;
  /**
   * Called for each probable mistake in a message that loads. A warning never throws and changes no text.
   * Without this callback, the checks don't run.
   */
  onWarning?:
    | ((warning: {
        key: string;
        /**
         * - `"dropped"`: no form of the translation shows some value or tag that the source shows.
         * - `"unusedForm"`: the source or the translation has a plural form that its language never uses.
         * - `"missingForm"`: `other` is used for a missing form, because `missingForms` is `"other"`.
         */
        kind: "dropped" | "unusedForm" | "missingForm";
        message: string;
      }) => void)
    | undefined;
};

type RichOptions<Result, Tags extends string | number> = {
  /**
   * Combines pieces of text and the results of tag functions into one result. The type of the pieces must
   * include `string`.
   */
  join: (pieces: Result[]) => NoInfer<Result>;
  /** Default tag functions for all messages. A function passed to `render` overrides the default. */
  tags?: { [Tag in Tags]: (content: NoInfer<Result>) => NoInfer<Result> } | undefined;
};

/**
 * Builds a localized `Format` for each message in `source`. A message is a braces literal, or an object of
 * plural forms that `count` selects from. Any other object is a group of messages. The translations in
 * `texts` are checked against the source when `messages` is called.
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
 * Like `messages`, with tags for links or emphasis, written `<name>…</name>` or `<name/>`. Each tag needs a
 * function, given in the `tags` option or passed to `render` with the values. `join` combines the pieces
 * into the result; a message whose source has no tags returns a plain string instead. Nothing is escaped.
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
