// For each key: its translation if that has no problem, and else its source.
import type { Node } from "../../core/model.js";
import { hasTag } from "../../errors/checks.js";
import { clip, FormatError, within } from "../../errors/error.js";
import type { LocalField, Setting } from "./fields.js";
import { type GapFinder, gapFinderFor } from "./forms.js";
import { type Message, spellingOf } from "./message.js";
import { messageNode } from "./node.js";
import { readSource, type Source } from "./source.js";
import { readTranslation } from "./translation.js";
import type { Problem } from "./types.js";

type Entries = ReadonlyMap<string, unknown>;

const labelOf = (key: string): string => JSON.stringify(clip(key, 200));

/** A fault in the source is the program's own, and nothing could stand in for it. */
function sourceAt(key: string, value: unknown, setting: Setting): Source {
  try {
    return readSource(value, setting);
  } catch (error) {
    throw within(`messages: the source of ${labelOf(key)}`, error);
  }
}

/** The translation, or its problem. */
function translationOf(text: unknown, source: Source, gapsIn: GapFinder): Message<LocalField> | string {
  if (text === undefined) return "the text is missing";
  try {
    return readTranslation(text, source, gapsIn);
  } catch (error) {
    if (error instanceof FormatError) return error.message;
    throw error;
  }
}

/** A function of its own, so that the closure keeps only the two spellings alive. */
function readerOf(original: unknown, text: unknown, setting: Setting): () => Message<LocalField> {
  return () => {
    const source = readSource(original, setting);
    return text === undefined ? source.message : readTranslation(text, source, () => []);
  };
}

/** For i18next's plural keys, and for a catalogue that is one level down, as under a module's `default`. */
function hintFor(key: string, text: unknown, sources: Entries): string {
  const stem = /_(?:zero|one|two|few|many|other|plural)$/.exec(key) && key.slice(0, key.lastIndexOf("_"));
  if (stem && sources.has(stem)) return ` (write plural forms as an object under ${labelOf(stem)})`;
  const holdsTexts = hasTag(text, "Object") && Object.keys(text as object).some((one) => sources.has(one));
  return holdsTexts ? " (if the translations are under it, pass just that as texts)" : "";
}

export function loadCatalogue(
  sources: Entries,
  texts: Entries | undefined,
  setting: Setting,
  sourceLocale: string,
): { nodes: [key: string, node: Node][]; problems: Problem[] } {
  const gapsIn = gapFinderFor(setting.locale);
  const problems: Problem[] = [];
  const report = (key: string, problem: string): void => {
    problems.push({ key, message: `${labelOf(key)}: ${problem}` });
  };
  const nodes = Array.from(sources, ([key, value]): [string, Node] => {
    const source = sourceAt(key, value, setting);
    const found = texts && translationOf(texts.get(key), source, gapsIn);
    if (typeof found === "string") report(key, found);
    const text = typeof found === "string" ? undefined : found;
    const readAgain = readerOf(spellingOf(source.message), text && spellingOf(text), setting);
    const language = text ? setting.locale : sourceLocale;
    return [key, messageNode(`message ${labelOf(key)}`, text ?? source.message, readAgain, language)];
  });
  for (const [key, text] of texts ?? [])
    if (!sources.has(key)) report(key, `the source has no such key${hintFor(key, text, sources)}`);
  return { nodes, problems };
}
