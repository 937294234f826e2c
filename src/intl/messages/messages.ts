import { zoneNamed } from "../../calendar/zones.js";
import { formatOf } from "../../core/format.js";
import { checkFunction, checkObject, checkString, hasTag } from "../../errors/checks.js";
import { FormatError, refuse } from "../../errors/error.js";
import { checkedIntl } from "../arguments.js";
import { loadCatalogue } from "./catalogue.js";
import type { MessageSource, Messages, Problem, SuitedTo } from "./types.js";

// An alias, not an interface, so that a user's declarations can spell it out without its name.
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

const NAME = "messages";

/** The first that `Intl` knows. It would take the machine's for any other, so that is left to the caller. */
function knownLocale(locale: Intl.LocalesArgument): string | undefined {
  return checkedIntl(NAME, locale, {}, () => Intl.NumberFormat.supportedLocalesOf(locale))[0];
}

/** Only own keys, so that none leads to a prototype. */
function entriesOf(record: unknown, wanted: string): Map<string, unknown> {
  const isRecord = hasTag(record, "Object") || hasTag(record, "Module");
  return isRecord ? new Map(Object.entries(record as object)) : refuse(NAME, wanted, record);
}

function problemsError(problems: Problem[]): FormatError {
  const count = problems.length === 1 ? "a problem" : `${problems.length} problems`;
  const lines = problems.map(({ message }) => `\n  ${message}`).join("");
  return new FormatError("argument", `${NAME}: the texts have ${count}:${lines}`);
}

/**
 * A format for each message of `source`, in a locale. A message is a braces literal, or plural forms
 * that `count` picks from. The translations in `texts` are checked against the source on loading.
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
  const { texts, timeZone = "UTC", onProblem } = checkObject(NAME, options, "an object as its options");
  if (onProblem !== undefined) checkFunction(`${NAME}: onProblem`, onProblem);
  const sourceLocale = knownLocale(options.sourceLocale) ?? "en";
  const locale = knownLocale(options.locale) ?? sourceLocale;
  const setting = { locale, zone: zoneNamed(checkString(NAME, timeZone, "a string as its timeZone")) };

  const sources = entriesOf(source, "an object of messages");
  const given =
    texts === undefined ? undefined : entriesOf(texts, "an object as its texts, such as JSON.parse gives");
  const { nodes, problems } = loadCatalogue(sources, given, setting, sourceLocale);
  if (onProblem) for (const problem of problems) onProblem(problem);
  else if (problems.length > 0) throw problemsError(problems);
  return Object.fromEntries(nodes.map(([key, node]) => [key, formatOf(node)]));
}
