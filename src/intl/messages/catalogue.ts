// Builds a format for each message of a catalogue: from its first valid translation, or from the source if
// it has none.
import { formatOf } from "../../core/format.js";
import type { Node } from "../../core/tree.js";
import { FormatError, prefixError } from "../../errors/error.js";
import { MAX_DEPTH, overLimit } from "../../errors/limits.js";
import type { LocaleSettings, LocalField } from "./fields.js";
import { type MissingFormFinder, missingFormFinderFor } from "./forms.js";
import { type Entries, groupIn } from "./groups.js";
import { type KeyPath, labelOf, pathUnder, ROOT } from "./key-path.js";
import { describeMissing, describeUnusedKey, type Layer, layerUnder } from "./layers.js";
import { type Message, parseMessage, unparseMessage } from "./message.js";
import { messageNode } from "./node.js";
import { readSource, type SourceMessage } from "./source.js";
import {
  isUntranslated,
  localizeTranslation,
  readTranslation,
  type TagReader,
  type Translation,
} from "./translation.js";
import type { Problem, Warning } from "./types.js";
import { describeDropped, describeUnusedForms } from "./warnings.js";

export interface LoadContext {
  /** The name of the public function that was called, for error messages. */
  readonly name: string;
  readonly settings: LocaleSettings;
  /** The locales whose plural rules apply to source messages and to translations. */
  readonly pluralLocales: { readonly source: string; readonly texts: string };
  /** Whether a translation that lacks a plural form is used, with `other` in place of that form. */
  readonly acceptsMissingForms: boolean;
  readonly collectsWarnings: boolean;
}

/**
 * The tag handling of `richMessages`. It is passed in, not imported, so that a bundle that uses only
 * `messages` leaves it out.
 */
export interface TagSupport {
  /** Reads the tags of a source message. Throws if a tag is invalid. */
  readonly tagReaderFor: (source: SourceMessage) => TagReader;
  readonly tagNamesIn: (message: Message) => string[];
  /** Used instead of `messageNode` when the source message has a tag. */
  readonly taggedNode: (name: string, reparse: () => Message<LocalField>, locale: string) => Node;
}

/**
 * Returns a function that parses a message again. Defined outside `loadCatalogue` so that the closure
 * retains only the unparsed source and translation, not the loader's state.
 */
function reparserOf(original: unknown, text: unknown, settings: LocaleSettings): () => Message<LocalField> {
  return () => {
    const source = readSource(original, settings);
    return text === undefined ? source.message : localizeTranslation(parseMessage(text), source);
  };
}

/**
 * Finds missing plural forms, but also accepts a translation that has all the forms of `numberLocale`. The
 * two locales differ when `Intl` has a language's plural rules but not its number formats. Earlier releases
 * accepted such translations, so they must keep loading; `other` is used for the missing forms.
 */
function lenientMissingFormFinder(pluralLocale: string, numberLocale: string): MissingFormFinder {
  const findMissingForms = missingFormFinderFor(pluralLocale);
  if (numberLocale === pluralLocale) return findMissingForms;
  const findMissingInNumberLocale = missingFormFinderFor(numberLocale);
  return (forms) => (findMissingInNumberLocale(forms).length > 0 ? findMissingForms(forms) : []);
}

/** Builds a problem or a warning. Its message names the key, and the layer if that is a fallback. */
function reportOf<Kind>(
  path: KeyPath,
  kind: Kind,
  text: string,
  layer?: Layer,
): { key: string; kind: Kind; message: string } {
  const place = layer?.fallbackIndex === undefined ? "" : ` in fallbacks[${layer.fallbackIndex}]`;
  return { key: path.dotted, kind, message: `${labelOf(path.clipped)}${place}: ${text}` };
}

/** A message of the source, with its position in the catalogue. */
interface SourceEntry {
  readonly key: string;
  readonly path: KeyPath;
  readonly source: SourceMessage;
  readonly tagReader: TagReader | undefined;
}

export function loadCatalogue(
  catalogue: Entries,
  rootLayers: readonly Layer[],
  { name, settings, pluralLocales, acceptsMissingForms, collectsWarnings }: LoadContext,
  tagSupport: TagSupport | undefined,
): { formats: object; problems: Problem[]; warnings: Warning[] } {
  const findMissingForms = lenientMissingFormFinder(pluralLocales.texts, settings.locale);
  const rules = { locale: pluralLocales.texts, findMissingForms };
  const problems: Problem[] = [];
  const warnings: Warning[] = [];

  function report(path: KeyPath, kind: Problem["kind"], text: string, layer?: Layer): undefined {
    problems.push(reportOf(path, kind, text, layer));
  }

  function warn(path: KeyPath, kind: Warning["kind"], text: string | undefined, layer?: Layer): void {
    if (text !== undefined) warnings.push(reportOf(path, kind, text, layer));
  }

  /**
   * Parses a source message. An invalid source always throws: it is a bug in the program, and there is
   * nothing to fall back to.
   */
  function sourceAt(path: KeyPath, key: string, value: unknown): SourceEntry {
    try {
      const source = readSource(value, settings);
      return { key, path, source, tagReader: tagSupport?.tagReaderFor(source) };
    } catch (error) {
      throw prefixError(`${name}: the source of ${labelOf(path.clipped)}`, error);
    }
  }

  /** Returns the layer's translation if it is usable, and otherwise reports its problem. */
  function tryLayer({ key, path, source, tagReader }: SourceEntry, layer: Layer): Translation | undefined {
    if (layer.groupProblem) return report(path, "invalid", layer.groupProblem, layer);
    try {
      const translation = readTranslation(layer.entries.get(key), source, rules, tagReader);
      if (!translation.missingForms || acceptsMissingForms) return translation;
      return report(path, "missingForm", translation.missingForms, layer);
    } catch (error) {
      if (error instanceof FormatError) return report(path, "invalid", error.message, layer);
      throw error;
    }
  }

  function warnAbout(
    { message, missingForms }: Translation,
    { path, source }: SourceEntry,
    layer: Layer,
  ): void {
    warn(path, "missingForm", missingForms, layer);
    warn(path, "dropped", describeDropped(message, source.message, tagSupport), layer);
    warn(path, "unusedForm", describeUnusedForms(message, pluralLocales.texts, "the translation"), layer);
  }

  /** Returns the first usable translation of a message. The layers after it are not read. */
  function translate(entry: SourceEntry, layers: readonly Layer[]): Message<LocalField> | undefined {
    let isMissing = layers.length > 0;
    for (const layer of layers) {
      if (!layer.groupProblem && isUntranslated(layer.entries.get(entry.key), entry.source)) continue;
      isMissing = false;
      const translation = tryLayer(entry, layer);
      if (!translation) continue;
      if (collectsWarnings) warnAbout(translation, entry, layer);
      return translation.message;
    }
    return isMissing ? report(entry.path, "missing", describeMissing(layers, entry.key)) : undefined;
  }

  function loadMessage(entry: SourceEntry, layers: readonly Layer[]): Node {
    const { path, source, tagReader } = entry;
    if (collectsWarnings)
      warn(path, "unusedForm", describeUnusedForms(source.message, pluralLocales.source, "the source"));
    const text = translate(entry, layers);
    const reparse = reparserOf(unparseMessage(source.message), text && unparseMessage(text), settings);
    const nodeName = `message ${labelOf(path.clipped)}`;
    const pluralLocale = text ? pluralLocales.texts : pluralLocales.source;
    return tagSupport && tagReader?.hasTags
      ? tagSupport.taggedNode(nodeName, reparse, pluralLocale)
      : messageNode(nodeName, text ?? source.message, reparse, pluralLocale);
  }

  // The recursion follows only the source's groups, so a deeply nested translation costs nothing.
  function loadGroup(sources: Entries, layers: readonly Layer[], groupPath: KeyPath): object {
    if (groupPath.depth > MAX_DEPTH)
      overLimit(`${name}: the source of ${labelOf(groupPath.clipped)}: the depth of groups`, MAX_DEPTH);
    const members = Array.from(sources, ([key, value]) => {
      const path = pathUnder(groupPath, key);
      const group = groupIn(value);
      if (!group) return [key, formatOf(loadMessage(sourceAt(path, key, value), layers))];
      const innerLayers = layers.map((layer) => layerUnder(layer, key, path));
      return [key, loadGroup(group, innerLayers, path)];
    });
    const texts = layers.find(({ fallbackIndex }) => fallbackIndex === undefined);
    for (const [key, text] of texts?.entries ?? [])
      if (!sources.has(key))
        report(pathUnder(groupPath, key), "unused", describeUnusedKey(key, text, sources));
    return Object.fromEntries(members);
  }

  return { formats: loadGroup(catalogue, rootLayers, ROOT), problems, warnings };
}
