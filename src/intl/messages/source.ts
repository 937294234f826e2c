// Parses a source message, the original that the program contains. The source determines the message's
// arguments, and so which values a translation may use.
import { runsWithoutThrowing } from "../../errors/checks.js";
import { parseBraces } from "../../format-strings/braces/parse.js";
import { type Parsed, type Path, placeholdersOf } from "../../format-strings/placeholder.js";
import { isCountPath } from "./count.js";
import { type LocaleSettings, type LocalField, localField } from "./fields.js";
import { faultAt, hasForms, type Message, parseMessage, pathsIn } from "./message.js";

export interface SourceMessage {
  readonly message: Message<LocalField>;
  /** All the forms concatenated into one text. Includes a `{count}` field whenever there are plural forms. */
  readonly combined: Parsed<LocalField>;
  readonly paths: readonly Path[];
  /** Applies the same locale and time zone to a translation's fields. */
  readonly localize: (message: Message) => Message<LocalField>;
}

export function readSource(value: unknown, settings: LocaleSettings): SourceMessage {
  const plain = parseMessage(value);
  const takesFractions = !plain
    .flatMap((text) => placeholdersOf(text))
    .some(({ path, spec }) => isCountPath(path) && spec.spec?.kind === "integer");
  const localItems = ({ items }: Parsed<LocalField>): Parsed<LocalField>["items"] =>
    items.map((item) => (typeof item === "string" ? item : localField(item, settings, takesFractions)));
  const localize: SourceMessage["localize"] = (texts) =>
    texts.map((text) => ({ ...text, items: localItems(text) }));

  for (const text of plain) {
    for (const { path, at, name, spec, write } of placeholdersOf(text)) {
      const takesNumbers = (): boolean =>
        spec.spec?.type !== "c" && runsWithoutThrowing(() => write(1, [1, 1]));
      if (isCountPath(path) && (path.length > 2 || !takesNumbers()))
        throw faultAt(text, at, name, "does not suit count, which is a number or a bigint");
    }
  }
  const message = localize(plain);
  const items = message.flatMap((text) => text.items);
  if (hasForms(message) && !items.some((item) => typeof item !== "string" && isCountPath(item.path)))
    items.push(...localItems(parseBraces("{count}")));
  const combined = { items, arity: message[0].arity };
  return { message, combined, paths: pathsIn(combined).map(([path]) => path), localize };
}
