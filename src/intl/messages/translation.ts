// Checks a translation against its source. A translation is untrusted input, and may be any value.
import { hasTag } from "../../errors/checks.js";
import { clip, describeChoices, FormatError } from "../../errors/error.js";
import { instantAdapterFor } from "../../format-strings/braces/dates.js";
import { differenceFinderFor } from "../../format-strings/like.js";
import { categoriesOf } from "./categories.js";
import { isCountPath } from "./count.js";
import type { LocalField } from "./fields.js";
import type { MissingFormFinder } from "./forms.js";
import {
  type Corrector,
  faultAt,
  hasForms,
  isFormat,
  isFormKey,
  type Message,
  type MessageText,
  nameOf,
  parseMessage,
  pathsIn,
} from "./message.js";
import type { SourceMessage } from "./source.js";

/** The tag handling of `richMessages` for the translations of one source message. */
export interface TagReader {
  /** Whether the source message has a tag. */
  readonly hasTags: boolean;
  /** Corrects the mistyped tags that tag-slips.ts describes. */
  readonly correct: Corrector | undefined;
  /** Throws if a translation has a malformed tag, or one that the source lacks. */
  readonly check: (translation: Message) => void;
}

export interface FormRules {
  /** The locale whose plural rules apply to translations. */
  readonly locale: string;
  readonly findMissingForms: MissingFormFinder;
}

export interface Translation {
  /** The message, without its empty forms. */
  readonly message: Message<LocalField>;
  /** Describes the plural forms that are absent or empty, if there are any. */
  readonly missingForms: string | undefined;
}

function refuseText(problem: string): never {
  throw new FormatError("argument", problem);
}

/**
 * Finds each `{{name}}`, which writes literal braces and no value. Also matches i18next's `{{ name }}` and
 * `{{name, number}}`.
 */
function doubledBracesIn({ written }: MessageText): { name: string; at: number }[] {
  if (!written.includes("{{")) return [];
  return [...written.matchAll(/\{\{(?:([^{}]*)\}\})?/g)].flatMap(({ 1: inside = "", index: at }) => {
    const [name] = /[^-\s,:!][^\s,:!]*/.exec(inside) ?? [];
    return name ? [{ name, at }] : [];
  });
}

function checkNames(message: Message, source: SourceMessage): void {
  const paths = new Set(source.paths.map((path) => JSON.stringify(path)));
  const names = new Set(source.paths.map(nameOf));
  const intended = new Set(source.message.flatMap(doubledBracesIn).map(({ name }) => name));
  for (const text of message) {
    const doubled = doubledBracesIn(text).find(({ name }) => names.has(name) && !intended.has(name));
    if (doubled) {
      const field = `{${clip(doubled.name)}}`;
      throw faultAt(text, doubled.at, `{${field}}`, `shows no value (write ${field}, with single braces)`);
    }
    // Paths must match exactly: `{user!r}` in place of `{user.name}` would expose every property of `user`.
    const [, unknown] = pathsIn(text).find(([path]) => !paths.has(JSON.stringify(path))) ?? [];
    if (unknown) {
      const hint = names.size > 0 ? `it may show ${describeChoices([...names])}` : "it has no values";
      throw faultAt(text, unknown.at, unknown.name, `is not in the source (${hint})`);
    }
  }
}

function checkTakesForms(source: SourceMessage): void {
  if (!source.paths.some(isCountPath)) refuseText("it has plural forms, but the source has no {count}");
  if (source.combined.arity > 1)
    refuseText("plural forms take one record, but the source has fields without names");
}

export const isBlank = (value: unknown): boolean => value === undefined || value === null || value === "";

/** The forms that are empty in the source, such as one for 0. Only these may be empty in a translation. */
const emptyFormsOf = ({ message }: SourceMessage): Set<string | undefined> =>
  new Set(message.filter(({ written }) => written === "").map(({ form }) => form));

/**
 * Whether `value` holds no translation. Translation platforms export an untranslated message as `null`,
 * `""`, `{}`, or an object in which every form is `null` or `""`.
 */
export function isUntranslated(value: unknown, source: SourceMessage): boolean {
  if (!hasTag(value, "Object"))
    return isBlank(value) && !(value === "" && emptyFormsOf(source).has(undefined));
  if (isFormat(value) || !Object.values(value as object).every(isBlank)) return false;
  const allowed = emptyFormsOf(source);
  const forms = Object.entries(value as object).filter(([, text]) => text !== undefined);
  return forms.length === 0 || forms.some(([form, text]) => text === null || !allowed.has(form));
}

/**
 * Parses a translation, and sets aside its empty plural forms. Throws if the empty form is `other`, or is
 * not a plural category of `locale`.
 */
function parseWithoutEmptyForms(
  value: unknown,
  source: SourceMessage,
  locale: string,
  correct: Corrector | undefined,
): [message: Message, emptyForms: string[]] {
  if (!hasTag(value, "Object") || !Object.values(value as object).some(isBlank))
    return [parseMessage(value, correct), []];
  const allowed = emptyFormsOf(source);
  const forms = Object.entries(value as object);
  const isEmpty = ([form, text]: [string, unknown]): boolean =>
    isFormKey(form) && (text === null || (text === "" && !allowed.has(form)));
  const emptyForms = forms.filter(isEmpty).map(([form]) => form);
  for (const form of emptyForms)
    if (form === "other" || !categoriesOf(locale).all.includes(form))
      refuseText(`the form "${clip(form)}" is empty`);
  return [parseMessage(Object.fromEntries(forms.filter((form) => !isEmpty(form))), correct), emptyForms];
}

function describeMissingForms(forms: Message, emptyForms: string[], rules: FormRules): string | undefined {
  const gaps = rules
    .findMissingForms(forms)
    .filter(([category]) => !emptyForms.includes(category))
    .map(([category, count]) => `"${category}" (for ${count})`);
  const problems = emptyForms.map((form) => `the form "${form}" is empty`);
  if (gaps.length > 0)
    problems.push(`it lacks the ${gaps.length > 1 ? "forms" : "form"} ${gaps.join(" and ")}`);
  return problems.length > 0 ? problems.join("; ") : undefined;
}

/** Gives a valid translation the locale, the time zone and the arguments of its source. */
export function localizeTranslation(plain: Message, source: SourceMessage): Message<LocalField> {
  const { combined } = source;
  const adapt = instantAdapterFor(combined);
  return source.localize(plain).map((text) => ({ ...adapt(text), arity: combined.arity, like: combined }));
}

/**
 * Parses, checks and localizes a translation for which `isUntranslated` is false. Throws a `FormatError` if
 * it is invalid. Missing plural forms are returned instead, because the caller may accept them.
 */
export function readTranslation(
  value: unknown,
  source: SourceMessage,
  rules: FormRules,
  tagReader: TagReader | undefined,
): Translation {
  const [plain, emptyForms] = parseWithoutEmptyForms(value, source, rules.locale, tagReader?.correct);
  checkNames(plain, source);
  const message = localizeTranslation(plain, source);
  const differenceIn = differenceFinderFor(source.combined);
  for (const text of message) {
    const difference = differenceIn(text);
    if (!difference) continue;
    const { placeholder, problem } = difference;
    throw faultAt(text, placeholder.at, placeholder.name, `takes less than the source does: ${problem}`);
  }
  if (hasForms(plain)) checkTakesForms(source);
  tagReader?.check(plain);
  return {
    message,
    missingForms: hasForms(plain) ? describeMissingForms(plain, emptyForms, rules) : undefined,
  };
}
