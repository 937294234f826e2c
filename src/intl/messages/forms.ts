// Selects the plural form for a count, and finds the forms that a translation is missing.
import { ABSENT, fieldLabel, lookup, missingField } from "../../arguments/lookup.js";
import { checkNumeric } from "../../errors/checks.js";
import { prefixError } from "../../errors/error.js";
import type { Field } from "../../format-strings/braces/write.js";
import { type Placeholder, placeholdersOf } from "../../format-strings/placeholder.js";
import { once } from "../../text/once.js";
import { type Categories, categoriesOf } from "./categories.js";
import { isCountPath } from "./count.js";
import type { Message, MessageText } from "./message.js";
import { isDecimal } from "./numbers.js";
import { digitsWriter, exactKey, parseShownDigits, type ShownDigits } from "./shown.js";

const COUNT = ["count"];
const NAMED_FOR_A_NUMBER: readonly unknown[] = ["zero", "one", "two"];

function valueAt<T>(record: unknown, names: readonly string[], check: (value: unknown) => T): T {
  let value = record;
  for (let at = 0; at < names.length && value !== ABSENT; at++) value = lookup(value, names[at]);
  if (value === ABSENT) throw missingField(names);
  try {
    return check(value);
  } catch (error) {
    throw prefixError(fieldLabel(names), error);
  }
}

const checkCount = (value: unknown): number | bigint => checkNumeric("a message with plural forms", value);

/** The field of the `other` form that displays `count` in decimal digits, if there is one. */
function countFieldOf(forms: Message): Placeholder<Field> | undefined {
  const other = forms.find(({ form }) => form === "other") as MessageText;
  return placeholdersOf(other).find(({ path, spec }) => isCountPath(path) && isDecimal(spec));
}

/** Returns a function that gives the digits that `field` displays for a count, after rounding. */
function shownDigitsReader(
  field: Placeholder<Field> | undefined,
): (count: unknown, record?: unknown) => ShownDigits | undefined {
  const spec = field?.spec.spec;
  if (!field || !spec || (!spec.type && !spec.precision)) return (count) => parseShownDigits(`${count}`);
  if (spec.precision[0] !== "{") {
    const write = once(() => digitsWriter(field.spec, spec));
    return (count) => parseShownDigits(write()(count));
  }
  const { path, check } = field.counts[field.counts.length - 1];
  return (count, record) => {
    const precision = record === undefined ? 0 : valueAt(record, path.slice(1) as string[], check);
    return parseShownDigits(digitsWriter(field.spec, { ...spec, precision: `${precision}` })(count));
  };
}

const categoryOf = (shown: ShownDigits | undefined, categories: Categories): string =>
  shown ? categories.ofDigits(shown.whole, shown.fraction) : "other";

/** Maps each form's category, or the number of an `=N` form, to the form's index. */
function formIndexes(forms: Message): Map<string | undefined, number> {
  return new Map(
    forms.map(({ form = "" }, at) => [
      form[0] === "=" ? exactKey(parseShownDigits(form.slice(1))) : form,
      at,
    ]),
  );
}

const showsCount = (text: MessageText): boolean => placeholdersOf(text).some(({ path }) => isCountPath(path));

/**
 * `formIndexes` for whole counts outside -2 to 2. If `other` displays the count, each `zero`, `one` or
 * `two` form that does not is left out. Such a form implies its number, as "every hour" does, and would be
 * wrong for 21, which Croatian also puts in the category `one`.
 */
function formIndexesBeyondTwo(forms: Message): Map<string | undefined, number> {
  const indexes = formIndexes(forms);
  if (!showsCount(forms[indexes.get("other") as number])) return indexes;
  for (const text of forms)
    if (NAMED_FOR_A_NUMBER.includes(text.form) && !showsCount(text)) indexes.delete(text.form);
  return indexes;
}

const isWholeBeyondTwo = (shown: ShownDigits | undefined): boolean =>
  shown !== undefined && Number(shown.whole) > 2 && !/[1-9]/.test(shown.fraction);

/** Returns a function that reads `count` from a record and gives the index of the form to use. */
export function formSelectorFor(forms: Message, locale: string): (record: unknown) => number {
  const categories = categoriesOf(locale);
  const indexes = formIndexes(forms);
  const beyondTwo = formIndexesBeyondTwo(forms);
  const other = indexes.get("other") as number;
  const hasExact = forms.some(({ form }) => form?.[0] === "=");
  const field = countFieldOf(forms);
  const digitsOf = shownDigitsReader(field);
  const { type = "", precision = "" } = field?.spec.spec ?? {};
  const keepsIntegers = !precision && /^[dn]?$/.test(type);
  return (record) => {
    const count = valueAt(record, COUNT, checkCount);
    // Fast path: a safe integer that the field displays unchanged needs no formatting to find its category.
    if (keepsIntegers && Number.isSafeInteger(count)) {
      const exact = hasExact ? indexes.get(`${count}`) : undefined;
      const usable = Math.abs(count as number) > 2 ? beyondTwo : indexes;
      return exact ?? usable.get(categories.ofInteger(count as number)) ?? other;
    }
    const shown = digitsOf(count, record);
    // `=1` matches a count of 1 and a count that is displayed as 1, but not one that is displayed as 1%.
    const exact = hasExact
      ? (indexes.get(exactKey(parseShownDigits(`${count}`))) ??
        (type === "%" ? undefined : indexes.get(exactKey(shown))))
      : undefined;
    const usable = isWholeBeyondTwo(shown) ? beyondTwo : indexes;
    return exact ?? usable.get(categoryOf(shown, categories)) ?? other;
  };
}

/** A translation must have a form for every integer from 0 to this count. */
const MAX_CHECKED_COUNT = 1000;

/** Lists the plural categories that are missing from `forms`, each with an example count that needs it. */
export type MissingFormFinder = (forms: Message) => [category: string, count: number][];

export function missingFormFinderFor(locale: string): MissingFormFinder {
  const countsBySpec = new Map<string, Map<string, number[]>>();
  const countsByCategory = (field: Placeholder<Field> | undefined): Map<string, number[]> => {
    const digitsOf = shownDigitsReader(field);
    const counts = new Map<string, number[]>();
    for (let count = 0; count <= MAX_CHECKED_COUNT; count++) {
      const category = categoryOf(digitsOf(count), categoriesOf(locale));
      if (!counts.has(category)) counts.set(category, []);
      counts.get(category)?.push(count);
    }
    return counts;
  };
  return (forms) => {
    const indexes = formIndexes(forms);
    if (categoriesOf(locale).all.every((category) => indexes.has(category))) return [];
    const field = countFieldOf(forms);
    const { type, precision, alternate } = field?.spec.spec ?? {};
    const key = `${type} ${precision} ${alternate}`;
    const needed = countsBySpec.get(key) ?? countsByCategory(field);
    countsBySpec.set(key, needed);
    return [...needed].flatMap(([category, counts]): [string, number][] => {
      const count = indexes.has(category)
        ? undefined
        : counts.find((candidate) => !indexes.has(`${candidate}`));
      return count === undefined ? [] : [[category, count]];
    });
  };
}
