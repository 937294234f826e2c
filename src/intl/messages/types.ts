// The public types of `messages`.
import type { FormatOf, Marked, SourceFault } from "./message-type.js";

/** A bad translation. `message` starts with its key. */
export type Problem = { key: string; message: string };

// An alias, not an interface, so that a user's declarations can spell it out without its name.
export type MessageOptions<Texts> = {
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

/**
 * What `messages` gives for a source: a format for each key.
 *
 * @example
 * const en = { hi: "Hi, {name}!" } as const;
 * const greet = (t: Messages<typeof en>) => t.hi.render({ name: "Ann" });
 * greet(messages(en)); // => "Hi, Ann!"
 */
export type Messages<Source> = { readonly [Key in keyof Source]: FormatOf<Source[Key]> };

/**
 * A well-formed source. With `Messages`, it types a function of your own around `messages`.
 *
 * @example
 * function inGerman<const S extends object>(source: MessageSource<S>): Messages<S> {
 *   return messages<S>(source, { locale: "de" });
 * }
 * inGerman({ size: "{:,.1f} km" }).size.render(1234.5); // => "1.234,5 km"
 * inGerman({ size: "{:,.1f km" }); // error: { is not closed
 */
export type MessageSource<Source> = Source &
  NoInfer<Marked<{ [Key in keyof Source]-?: SourceFault<Source[Key]> }>>;
