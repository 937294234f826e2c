// Builds a match's values from its log. While it parses, the engine only appends to a flat array, the log, so
// backtracking just resets the log's length. Objects and lists are built from it afterwards. Each field logs
// these entries:
//
//   a value           the value, or a `Deferred`
//   a date            each piece's value and start offset; then the `Date`, unless it is in a date group
//   a choice          the index of the case, unless there is only one; then that case's fields
//   a maybe           `NOTHING_READ`; or 0, and then the inner fields
//   a list            its start offset, or -1 if terminated; `ITEM` and each item's fields; its end offset
//
// For example, `joined(",", d)` logs "7,8" as [0, ITEM, 7, ITEM, 8, 3].
//
// In a checked scope (`ArgumentLayout.isChecked`), each field's start offset precedes its entries. Once the
// check passes, the scope's result replaces all of its entries.
import { solverOf } from "../../calendar/solve.js";
import { DEFAULT_YEAR } from "../../calendar/zone.js";
import type { Write } from "../../core/tree.js";
import { fixedDigits } from "../../digits/float.js";
import { describe } from "../../errors/error.js";
import { checkMemberCount } from "../../errors/limits.js";
import type { ArgumentLayout, DateField, Field, ScopeResult, Target } from "../grammar/layout.js";
import { Deferred } from "../readers/input.js";
import type { Cursor } from "./cursor.js";

export const NOTHING_READ = -1;
export const ITEM = -2;

/** Returned instead of a result when a scope's values are invalid. The cursor holds the failure. */
export const REJECTED: unique symbol = /* @__PURE__ */ Symbol();

/** Returns the value that is logged at `cursor.top`, and advances `cursor.top` past its entries. */
type Take = (cursor: Cursor) => unknown;

/** The value and start offset of each field in a scope. */
interface FieldValues {
  readonly cursor: Cursor;
  readonly values: unknown[];
  readonly starts: readonly number[];
}

type Properties = Record<PropertyKey, unknown>;

const takeEntry: Take = (cursor) => cursor.log[cursor.top++];

const takeValue: Take = (cursor) => {
  const entry = cursor.log[cursor.top++];
  return entry instanceof Deferred ? entry.make() : entry;
};

function scopeTaker(layout: ArgumentLayout): Take {
  return layout.isChecked ? takeEntry : assemblerOf(layout, false);
}

function listTaker(name: string, takeItem: Take): Take {
  return (cursor) => {
    const start = takeEntry(cursor) as number;
    const items: unknown[] = [];
    let entry = takeEntry(cursor) as number;
    for (; entry === ITEM; entry = takeEntry(cursor) as number)
      checkMemberCount(name, items.push(takeItem(cursor)));
    // `[""]` and `[]` write the same text; read it as `[]`. Here `entry` is the list's end offset.
    return items.length === 1 && entry <= start ? [] : items;
  };
}

function fieldTaker(field: Field, isInDateGroup: boolean): Take {
  if (field.kind === "date") {
    const size = 2 * field.pieces.length;
    return (cursor) => {
      cursor.top += size;
      return isInDateGroup ? cursor.log.slice(cursor.top - size, cursor.top) : takeEntry(cursor);
    };
  }
  if (!("inner" in field)) return takeValue;
  const cases = field.inner.map(scopeTaker);
  if (field.kind === "list") return listTaker(field.name, cases[0]);
  if (field.kind !== "optional" && cases.length === 1) return cases[0];
  return (cursor) => {
    const index = takeEntry(cursor) as number;
    return index === NOTHING_READ ? undefined : cases[index](cursor);
  };
}

/**
 * Returns a function that combines the fields' pieces, logged from `entries[base]` on, into one date. For an
 * invalid date, that function records the failure and returns `undefined`.
 */
export function dateMaker(
  fields: readonly DateField[],
): (cursor: Cursor, entries: readonly unknown[], base: number) => Date | undefined {
  const pieces = fields.flatMap((field) => field.pieces);
  const { shape } = fields.find((field) => field.shape.year !== DEFAULT_YEAR) ?? fields[0];
  const solve = solverOf(pieces, shape);
  return (cursor, entries, base) => {
    const values = new Array(pieces.length);
    for (let index = 0; index < pieces.length; index++) values[index] = entries[base + 2 * index];
    const time = solve(values);
    if (typeof time === "number") return new Date(time);
    cursor.reject((entries[base + 2 * time.index + 1] as number) ?? cursor.at, time.expected, time.hint);
    return undefined;
  };
}

/** Returns the trimmed text that the field writes for a value, or `undefined` if writing throws. */
export function textOf({ write }: { write: Write }, value: unknown): string | undefined {
  try {
    return write(value).trim();
  } catch {
    return undefined;
  }
}

const SEPARATE_DATES_HINT =
  "pieces of a date add up only in one timeZone, and not from inside a maybe, a list or a case";

// Checks that fields which show the same value agree, and stores that value at the first index. The fields
// may differ in precision, as "3.1" and "3.14" do. They agree if one of the parsed values, written by each
// field, gives the same text as that field's own value.
function reconcile(
  { cursor, values, starts }: FieldValues,
  fields: readonly Field[],
  indexes: readonly number[],
): boolean {
  const [first] = indexes;
  if (indexes.every((index) => Object.is(values[index], values[first]))) return true;
  const texts = indexes.map((index) => textOf(fields[index], values[index]));
  const differing = (value: unknown): number | undefined =>
    indexes.find(
      (index, at) => !Object.is(value, values[index]) && (textOf(fields[index], value) ?? null) !== texts[at],
    );
  const distinct = new Map(indexes.map((index, at) => [`${fields[index].name} ${texts[at]}`, index]));
  for (const index of distinct.values()) {
    if (differing(values[index]) !== undefined) continue;
    values[first] = values[index];
    return true;
  }
  const value = values[first];
  const again = typeof value === "object" ? "the same value as before" : `${describe(value)} again`;
  const hint = value instanceof Date ? SEPARATE_DATES_HINT : undefined;
  return cursor.reject(starts[differing(value) as number], again, hint);
}

/**
 * Returns the scope's checks: first those that combine date groups, then those that reconcile repeated
 * values. Each one updates the values in place, and returns whether they are valid.
 */
function checksOf({
  fields,
  dateGroups,
  repeats,
}: ArgumentLayout): ((fieldValues: FieldValues) => boolean)[] {
  const dateChecks = dateGroups.map((group) => {
    const makeDate = dateMaker(group.map((index) => fields[index] as DateField));
    return ({ cursor, values }: FieldValues): boolean => {
      const date = makeDate(
        cursor,
        group.flatMap((index) => values[index]),
        0,
      );
      for (const index of group) values[index] = date;
      return date !== undefined;
    };
  });
  return [
    ...dateChecks,
    ...repeats.map((indexes) => (fieldValues: FieldValues) => reconcile(fieldValues, fields, indexes)),
  ];
}

function isCompatible(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return Object.is(one, other);
  if (one instanceof Date) return Number(one) === Number(other);
  return Array.isArray(one)
    ? one.length === (other as unknown[]).length && mergeInto(one, other)
    : mergeInto(one, other);
}

/** Copies the properties of `more` into `record`. Returns false if a shared property conflicts. */
function mergeInto(record: object, more: unknown): boolean {
  return Reflect.ownKeys(Object(more)).every((key) => {
    const value = (more as Properties)[key];
    if (Object.hasOwn(record, key)) return isCompatible((record as Properties)[key], value);
    // A plain assignment to __proto__ would set the prototype.
    return Reflect.defineProperty(record, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  });
}

type Build = (fieldValues: FieldValues) => unknown;

function recordBuilder(places: ReadonlyMap<PropertyKey, Target>, mayBeArray: boolean): Build {
  const keys = [...places.keys()];
  const builders = Array.from(places.values(), targetBuilder);
  // Copying a template that already has the keys is fast, and keeps __proto__ an ordinary key.
  const isArray = mayBeArray && keys.every((_, index) => places.has(`${index}`));
  const blank = isArray ? keys.map(() => undefined) : Object.fromEntries(keys.map((key) => [key, undefined]));
  return (fieldValues) => {
    const record = (Array.isArray(blank) ? blank.slice() : { ...blank }) as Properties;
    for (let at = 0; at < keys.length; at++) {
      const value = builders[at](fieldValues);
      if (value === REJECTED) return REJECTED;
      record[keys[at]] = value;
    }
    return record;
  };
}

function targetBuilder({ fields, variants, keys }: Target): Build {
  const [index] = fields;
  if (index !== undefined) return ({ values }) => values[index];
  const build = recordBuilder(keys, variants.length === 0);
  if (variants.length === 0) return build;
  return (fieldValues) => {
    const record = build(fieldValues);
    if (record === REJECTED) return REJECTED;
    const conflicting = variants.find((variant) => !mergeInto(record as object, fieldValues.values[variant]));
    if (conflicting === undefined) return record;
    fieldValues.cursor.reject(
      fieldValues.starts[conflicting],
      "a case that agrees with the rest of the text",
    );
    return REJECTED;
  };
}

function resultOf(result: ScopeResult, args: unknown[], { cursor, starts }: FieldValues): unknown {
  switch (result.kind) {
    case "all":
      return args;
    case "first":
      return args[0];
    case "constant":
      return result.value;
    case "mapped":
      return result.inverse(args[0]);
    case "case": {
      const record = { [result.tagKey]: result.tag };
      if (mergeInto(record, args[0])) return record;
      cursor.reject(starts[0], `the tag ${describe(result.tag)}`);
      return REJECTED;
    }
    case "bytes": {
      const count = Number(args[0]) * (args[1] as number);
      if (!Number.isFinite(count)) return cursor.reject(starts[0], "a finite count of bytes") || REJECTED;
      const whole = Number(fixedDigits(Math.abs(count), 0));
      return count < 0 && whole > 0 ? -whole : whole;
    }
  }
}

/**
 * Returns a function that arranges the values of simple, unchecked fields into arguments, or `undefined` if
 * the values already are the arguments.
 */
export function argumentsBuilder(layout: ArgumentLayout): ((values: unknown[]) => unknown[]) | undefined {
  if (isInOrder(layout)) return undefined;
  const builders = layout.args.map(targetBuilder);
  return (values) => {
    // Only a variant needs `cursor` and `starts`, and there is none here.
    const fieldValues = { values } as FieldValues;
    const built = new Array(builders.length);
    for (let at = 0; at < builders.length; at++) built[at] = builders[at](fieldValues);
    return built;
  };
}

/** Whether field 0 is argument 0, field 1 is argument 1, and so on. */
function isInOrder({ fields, args }: ArgumentLayout): boolean {
  return fields.length === args.length && args.every((place, index) => place.fields[0] === index);
}

function wholeLog({ log }: Cursor): unknown[] {
  for (let at = 0; at < log.length; at++) {
    const entry = log[at];
    if (typeof entry === "object" && entry instanceof Deferred) log[at] = entry.make();
  }
  return log;
}

const NO_STARTS: number[] = [];

/**
 * Returns a function that builds a scope's result from the log. `isRoot` means that the whole log belongs to
 * this scope.
 */
export function assemblerOf(layout: ArgumentLayout, isRoot: boolean): Take {
  const { fields, args, result, isChecked } = layout;
  const inDateGroups = new Set(layout.dateGroups.flat());
  const takers = fields.map((field, index) => fieldTaker(field, inDateGroups.has(index)));
  const checks = checksOf(layout);
  const builders = args.map(targetBuilder);
  // Fast paths: if all fields are simple values, the log is the array of values. If the fields are in order,
  // that array is the array of arguments.
  const isLogTheValues = isRoot && fields.every(({ kind }) => kind === "value");
  const areValuesTheArguments = isInOrder(layout) && !isChecked;
  if (areValuesTheArguments && result.kind === "first") return takers[0];

  const takeValues = (cursor: Cursor, starts: number[]): unknown[] => {
    const values = new Array(fields.length);
    for (let at = 0; at < takers.length; at++) {
      if (isChecked) starts[at] = takeEntry(cursor) as number;
      values[at] = takers[at](cursor);
    }
    return values;
  };
  if (areValuesTheArguments && result.kind === "all")
    return isLogTheValues ? wholeLog : (cursor) => takeValues(cursor, NO_STARTS);

  return (cursor) => {
    const starts = isChecked ? new Array<number>(fields.length) : NO_STARTS;
    const fieldValues: FieldValues = {
      cursor,
      values: isLogTheValues ? wholeLog(cursor) : takeValues(cursor, starts),
      starts,
    };
    for (let at = 0; at < checks.length; at++) if (!checks[at](fieldValues)) return REJECTED;
    const built = new Array(builders.length);
    for (let at = 0; at < builders.length; at++) {
      built[at] = builders[at](fieldValues);
      if (built[at] === REJECTED) return REJECTED;
    }
    return resultOf(result, built, fieldValues);
  };
}
