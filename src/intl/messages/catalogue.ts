// Builds a format for each message of a catalogue: from its translation if that is valid, and otherwise
// from the source.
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
  /** The name of the public function that was called, for error messages. */
  readonly name: string;
  readonly settings: LocaleSettings;
  /** The locales whose plural rules apply to source messages and to translations. */
  readonly pluralLocales: { readonly source: string; readonly texts: string };
}

/**
 * The tag handling of `richMessages`. It is passed in, not imported, so that a bundle that uses only
 * `messages` leaves it out.
 */
export interface TagSupport {
  /** Returns the tag names in a source message. Throws if a tag is invalid. */
  readonly tagsOf: (source: SourceMessage) => ReadonlySet<string>;
  /** Throws if a translation has a malformed tag, or one that is not among the source's `tags`. */
  readonly checkTranslation: (message: Message, tags: ReadonlySet<string>) => void;
  /** Used instead of `messageNode` when the source message has a tag. */
  readonly taggedNode: (name: string, reparse: () => Message<LocalField>, locale: string) => Node;
}

/** The translations of one group. `missingProblem` is reported for each message that `entries` lacks. */
interface Translations {
  readonly entries: Entries;
  readonly missingProblem: string;
}

const MISSING = "the text is missing";

const MAX_LABEL_LENGTH = 200;

const labelOf = (key: string): string => JSON.stringify(clip(key, MAX_LABEL_LENGTH));

/** The path to a message or group, such as `cart.items.count`. */
interface KeyPath {
  readonly dotted: string;
  /**
   * `dotted`, truncated for error messages. Built separately, because truncating `dotted` would copy a
   * group's long key once for each of its messages.
   */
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

/**
 * Returns a function that parses a message again. Defined outside `loadCatalogue` so that the closure
 * retains only the unparsed source and translation, not the loader's state.
 */
function reparserOf(original: unknown, text: unknown, settings: LocaleSettings): () => Message<LocalField> {
  return () => {
    const source = readSource(original, settings);
    return text === undefined ? source.message : readTranslation(text, source, () => []);
  };
}

/**
 * A hint for an unknown key in a translation. Recognizes i18next's plural suffixes (`files_one`), a dotted
 * path used as one key, and a catalogue nested under a key such as a module's `default`.
 */
function hintFor(key: string, text: unknown, sources: Entries): string {
  const stem = /_(?:zero|one|two|few|many|other|plural)$/.exec(key) && key.slice(0, key.lastIndexOf("_"));
  if (stem && sources.has(stem)) return ` (write plural forms as an object under ${labelOf(stem)})`;
  const [head] = key.split(".", 1);
  if (typeof sources.get(head) === "object") return ` (write it in an object under ${labelOf(head)})`;
  const holdsTexts = [...(entriesOf(text)?.keys() ?? [])].some((innerKey) => sources.has(innerKey));
  return holdsTexts ? " (if the translations are under it, pass just that as texts)" : "";
}

/**
 * Finds missing plural forms, but also accepts a translation that has all the forms of `numberLocale`. The
 * two locales differ when `Intl` has a language's plural rules but not its number formats. Programs written
 * for released versions load such translations; `other` is used for the missing forms.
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

  /**
   * Parses a source message. An invalid source always throws: it is a bug in the program, and there is
   * nothing to fall back to.
   */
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

  // The recursion follows only the source's groups, so a deeply nested translation costs nothing.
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
