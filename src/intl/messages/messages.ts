import { loadMessages } from "./load.js";
import type { SuitedTo } from "./translation-type.js";
import type { MessageOptions, MessageSource, Messages } from "./types.js";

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
