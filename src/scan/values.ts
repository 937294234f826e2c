// From what the fields read to the format's arguments.
import { describe } from "../values/error.js";
import { MAX_DEPTH, overLimit } from "../values/limits.js";
import { type Cursor, fail } from "./cursor.js";
import { type Field, unreadable } from "./parts.js";

/** Gives the arguments, or `undefined` after a failure. */
export type Assemble = (cursor: Cursor) => unknown[] | undefined;

/** The fields that read a value, or the places of its keys. */
interface Place {
  readonly fields: Field[];
  readonly keys: Map<PropertyKey, Place>;
}

/** A value as a field writes it, or `undefined` where the field refuses it. */
function textOf({ write }: Field, value: unknown): string | undefined {
  try {
    return write(value).trim();
  } catch {
    return undefined;
  }
}

// Fields may show one value to different precisions, so one of theirs must write as each was read.
function settle(cursor: Cursor, fields: Field[]): boolean {
  const { slots, starts = [] } = cursor;
  const [first] = fields;
  const texts = fields.map((field) => textOf(field, slots[field.slot]));
  const differing = (value: unknown): Field | undefined =>
    fields.find(
      (field, at) => !Object.is(value, slots[field.slot]) && (textOf(field, value) ?? null) !== texts[at],
    );
  const distinct = new Map(fields.map((field, at) => [`${field.name} ${texts[at]}`, field]));
  for (const { slot } of distinct.values()) {
    if (differing(slots[slot])) continue;
    slots[first.slot] = slots[slot];
    return true;
  }
  return fail(
    cursor,
    starts[(differing(slots[first.slot]) as Field).slot],
    `${describe(slots[first.slot])} again`,
  );
}

function valueAt({ fields, keys }: Place, slots: unknown[]): unknown {
  if (fields.length > 0) return slots[fields[0].slot];
  const entries = Array.from(keys, ([key, place]) => [key, valueAt(place, slots)] as const);
  const record = Object.fromEntries(entries);
  return entries.every((_, index) => Object.hasOwn(record, index)) ? Object.values(record) : record;
}

export function assemblerOf(
  fields: readonly Field[],
  arity: number,
): { assemble: Assemble; repeats: boolean } {
  // Fast path: where each field is the next argument, the slots are the arguments.
  if (fields.length === arity && fields.every(({ path }, index) => path.length === 1 && path[0] === index)) {
    return { assemble: (cursor) => cursor.slots, repeats: false };
  }
  const root: Place = { fields: [], keys: new Map() };
  const repeated = new Set<Field[]>();
  for (const field of fields) {
    if (field.path.length > MAX_DEPTH) overLimit("the depth of a value", MAX_DEPTH);
    let place = root;
    let isSplit = false;
    for (const step of field.path) {
      const key = typeof step === "number" ? `${step}` : step;
      isSplit ||= place.fields.length > 0;
      if (!place.keys.has(key)) place.keys.set(key, { fields: [], keys: new Map() });
      place = place.keys.get(key) as Place;
    }
    if (isSplit || place.keys.size > 0)
      unreadable(field.name, "its value is written both whole and by its keys");
    if (place.fields.push(field) > 1) repeated.add(place.fields);
  }
  const args = Array.from(
    { length: arity },
    (_, index) => root.keys.get(`${index}`) ?? unreadable(`argument ${index + 1}`, "it is not in the text"),
  );
  const groups = [...repeated];
  const assemble: Assemble = (cursor) =>
    groups.every((group) => settle(cursor, group))
      ? args.map((place) => valueAt(place, cursor.slots))
      : undefined;
  return { assemble, repeats: groups.length > 0 };
}
