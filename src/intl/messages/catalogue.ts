// For each message of each group: its translation if that has no problem, and else its source.
import { formatOf } from "../../core/format.js";
import type { Node } from "../../core/tree.js";
import { clip, describe, FormatError, prefixError } from "../../errors/error.js";
import { MAX_DEPTH, overLimit } from "../../errors/limits.js";
import type { LocaleSettings, LocalField } from "./fields.js";
import { type MissingFormFinder, missingFormFinderFor } from "./forms.js";
import { type Entries, entriesOf, groupIn } from "./groups.js";
import { type Message, unparseMessage } from "./message.js";
import { messageNode } from "./node.js";
import { readSource, type SourceMessage } from "./source.js";
import { readTranslation } from "./translation.js";
import type { Problem } from "./types.js";

export interface LoadContext {
  /** The function that was called, for errors. */
  readonly name: string;
  readonly settings: LocaleSettings;
  /** Whose rules pick a form of the source, and of a translation. */
  readonly pluralLocales: { readonly source: string; readonly texts: string };
}

/** What `richMessages` adds. It is handed in, so that a bundle with only `messages` holds none of it. */
export interface TagSupport {
  /** The names of a source's tags. Throws its first fault. */
  readonly tagsOf: (source: SourceMessage) => ReadonlySet<string>;
  /** Throws the first problem of a translation whose source has these tags. */
  readonly checkTranslation: (message: Message, tags: ReadonlySet<string>) => void;
  /** In place of `messageNode`, where the source has a tag. */
  readonly taggedNode: (name: string, reparse: () => Message<LocalField>, locale: string) => Node;
}

/** The translations of one group. `lack` is the problem of each message that has none there. */
interface Translations {
  readonly entries: Entries;
  readonly missingProblem: string;
}

const MISSING = "the text is missing";

const MAX_LABEL_LENGTH = 200;

const labelOf = (key: string): string => JSON.stringify(clip(key, MAX_LABEL_LENGTH));

/** The keys that lead to a message or a group, with dots between them. */
interface KeyPath {
  readonly dotted: string;
  /** What an error shows of it. Cutting `dotted` would copy a group's long key for each of its messages. */
  readonly clipped: string;
  readonly depth: number;
}

const ROOT: KeyPath = { dotted: "", clipped: "", depth: 0 };

function pathUnder({ dotted, clipped, depth }: KeyPath, key: string): KeyPath {
  const step = depth === 0 ? key : `.${key}`;
  return { dotted: dotted + step, clipped: clip(clipped + step, MAX_LABEL_LENGTH), depth: depth + 1 };
}

function translationsUnder(outer: Translations, key: string, path: KeyPath): Translations {
  const value = outer.entries.get(key);
  const entries = entriesOf(value);
  if (entries) return { entries, missingProblem: MISSING };
  const noGroup = `${MISSING} (${labelOf(path.clipped)} is a group in the source, got ${describe(value)})`;
  return { entries: new Map(), missingProblem: value === undefined ? outer.missingProblem : noGroup };
}

/** A function of its own, so that the closure keeps only the two spellings alive. */
function reparserOf(original: unknown, text: unknown, settings: LocaleSettings): () => Message<LocalField> {
  return () => {
    const source = readSource(original, settings);
    return text === undefined ? source.message : readTranslation(text, source, () => []);
  };
}

/** For i18next's plural keys, for a path as one key, and for a catalogue under a module's `default`. */
function hintFor(key: string, text: unknown, sources: Entries): string {
  const stem = /_(?:zero|one|two|few|many|other|plural)$/.exec(key) && key.slice(0, key.lastIndexOf("_"));
  if (stem && sources.has(stem)) return ` (write plural forms as an object under ${labelOf(stem)})`;
  const [head] = key.split(".", 1);
  if (typeof sources.get(head) === "object") return ` (write it in an object under ${labelOf(head)})`;
  const holdsTexts = [...(entriesOf(text)?.keys() ?? [])].some((innerKey) => sources.has(innerKey));
  return holdsTexts ? " (if the translations are under it, pass just that as texts)" : "";
}

/**
 * Where `Intl` has a language's plural rules but not its numbers, a translation may have just the forms
 * of the locale that writes the numbers. Released programs load such texts; `other` stands in for the rest.
 */
function lenientMissingFormFinder(pluralLocale: string, numberLocale: string): MissingFormFinder {
  const findMissingForms = missingFormFinderFor(pluralLocale);
  if (numberLocale === pluralLocale) return findMissingForms;
  const findMissingInNumberLocale = missingFormFinderFor(numberLocale);
  return (forms) => (findMissingInNumberLocale(forms).length > 0 ? findMissingForms(forms) : []);
}

export function loadCatalogue(
  catalogue: Entries,
  texts: Entries | undefined,
  { name, settings, pluralLocales }: LoadContext,
  tagSupport: TagSupport | undefined,
): { formats: object; problems: Problem[] } {
  const findMissingForms = lenientMissingFormFinder(pluralLocales.texts, settings.locale);
  const problems: Problem[] = [];

  function report(path: KeyPath, problem: string): undefined {
    problems.push({ key: path.dotted, message: `${labelOf(path.clipped)}: ${problem}` });
  }

  /** A fault in the source is the program's own, and nothing could stand in for it. */
  function sourceAt(path: KeyPath, value: unknown): [SourceMessage, tags: ReadonlySet<string> | undefined] {
    try {
      const source = readSource(value, settings);
      return [source, tagSupport?.tagsOf(source)];
    } catch (error) {
      throw prefixError(`${name}: the source of ${labelOf(path.clipped)}`, error);
    }
  }

  function loadMessage(path: KeyPath, key: string, value: unknown, given: Translations | undefined): Node {
    const [source, tags] = sourceAt(path, value);
    const translate = ({ entries, missingProblem }: Translations): Message<LocalField> | undefined => {
      if (entries.get(key) === undefined) return report(path, missingProblem);
      try {
        const message = readTranslation(entries.get(key), source, findMissingForms);
        if (tags) tagSupport?.checkTranslation(message, tags);
        return message;
      } catch (error) {
        if (error instanceof FormatError) return report(path, error.message);
        throw error;
      }
    };
    const text = given && translate(given);
    const reparse = reparserOf(unparseMessage(source.message), text && unparseMessage(text), settings);
    const nodeName = `message ${labelOf(path.clipped)}`;
    const pluralLocale = text ? pluralLocales.texts : pluralLocales.source;
    return tagSupport && tags?.size
      ? tagSupport.taggedNode(nodeName, reparse, pluralLocale)
      : messageNode(nodeName, text ?? source.message, reparse, pluralLocale);
  }

  // Only the source is descended, so the depth of a translation costs nothing.
  function loadGroup(sources: Entries, given: Translations | undefined, groupPath: KeyPath): object {
    if (groupPath.depth > MAX_DEPTH)
      overLimit(`${name}: the source of ${labelOf(groupPath.clipped)}: the depth of groups`, MAX_DEPTH);
    const members = Array.from(sources, ([key, value]) => {
      const path = pathUnder(groupPath, key);
      const group = groupIn(value);
      return group
        ? [key, loadGroup(group, given && translationsUnder(given, key, path), path)]
        : [key, formatOf(loadMessage(path, key, value, given))];
    });
    for (const [key, text] of given?.entries ?? [])
      if (!sources.has(key))
        report(pathUnder(groupPath, key), `the source has no such key${hintFor(key, text, sources)}`);
    return Object.fromEntries(members);
  }

  return {
    formats: loadGroup(catalogue, texts && { entries: texts, missingProblem: MISSING }, ROOT),
    problems,
  };
}
