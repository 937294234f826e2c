// From what the fields read to the format's arguments.

import type { TimeShape } from "../calendar/time-shape.js";
import { describe } from "../errors/error.js";
import { MAX_DEPTH, overLimit } from "../errors/limits.js";
import { type Cursor, reject } from "./cursor.js";
import { type DateReading, readablePieces } from "./dates.js";
import { solverOf } from "./instants.js";
import { type Field, type Scope, unreadable } from "./parts.js";

export interface Assembler {
  /** Gives the arguments, or `undefined` after a failure. */
  readonly assemble: (cursor: Cursor) => unknown[] | undefined;
  /** Whether it must know where each field began. */
  readonly needsStarts: boolean;
}

/** The fields that read a value, or the places of its keys. A variant gives keys too. */
interface Place {
  readonly fields: Field[];
  readonly variants: Field[];
  readonly keys: Map<PropertyKey, Place>;
}

/** Checks the slots, or puts better values into them. */
type Settle = (cursor: Cursor) => boolean;

type Properties = Record<PropertyKey, unknown>;

/** A value as a field writes it, or `undefined` where the field refuses it. */
function textOf({ write }: Field, value: unknown): string | undefined {
  try {
    return write(value).trim();
  } catch {
    return undefined;
  }
}

// Fields may show one value to different precisions, so one of theirs must write as each was read.
function agree(cursor: Cursor, fields: Field[]): boolean {
  const { slots, starts = [] } = cursor;
  const [first] = fields;
  if (fields.every(({ slot }) => Object.is(slots[slot], slots[first.slot]))) return true;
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
  const value = slots[first.slot];
  const again = typeof value === "object" ? "the same value as before" : `${describe(value)} again`;
  return reject(cursor, starts[(differing(value) as Field).slot], again);
}

/** The pieces of one date that stand in one zone add up. Each of their slots gets the date. */
function dateSettlers(fields: readonly Field[]): Settle[] {
  const byZone = new Map<unknown, Field[]>();
  for (const field of fields) {
    if (field.shape.kind !== "time") continue;
    const group = byZone.get(field.shape.offsetAt) ?? [];
    byZone.set(field.shape.offsetAt, group);
    group.push(field);
  }
  return Array.from(byZone.values(), (group): Settle => {
    const shapes = group.map(({ shape }) => shape as TimeShape);
    const pieces = shapes.flatMap(readablePieces).filter((piece) => typeof piece !== "string");
    const solve = solverOf(pieces, shapes.find(({ year }) => year !== 1970) ?? shapes[0]);
    return (cursor) => {
      const { slots } = cursor;
      const reading = group.length === 1 ? slots[group[0].slot] : group.flatMap(({ slot }) => slots[slot]);
      const date = solve(reading as DateReading, cursor);
      for (const { slot } of group) slots[slot] = date;
      return date !== undefined;
    };
  });
}

function isAlike(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return Object.is(one, other);
  if (one instanceof Date) return Number(one) === Number(other);
  return Array.isArray(one)
    ? one.length === (other as unknown[]).length && mergeInto(one, other)
    : mergeInto(one, other);
}

/** Copies the keys of `more`, unless the two differ in one that both have. */
export function mergeInto(record: object, more: unknown): boolean {
  return Reflect.ownKeys(Object(more)).every((key) => {
    const value = (more as Properties)[key];
    if (Object.hasOwn(record, key)) return isAlike((record as Properties)[key], value);
    // A plain assignment to __proto__ would set the prototype.
    return Reflect.defineProperty(record, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  });
}

/** What a place gives where two parts of the text disagree about one of its keys. */
const CONFLICT = /* @__PURE__ */ Symbol();

type Build = (cursor: Cursor) => unknown;

function recordBuilder(places: ReadonlyMap<PropertyKey, Place>, mayBeArray: boolean): Build {
  const keys = [...places.keys()];
  const builders = Array.from(places.values(), builderOf);
  // Copying a record that has the keys is quick, and keeps __proto__ a key like any other.
  const isArray = mayBeArray && keys.every((_, index) => places.has(`${index}`));
  const blank = isArray ? keys.map(() => undefined) : Object.fromEntries(keys.map((key) => [key, undefined]));
  return (cursor) => {
    const record = (Array.isArray(blank) ? blank.slice() : { ...blank }) as Properties;
    for (let at = 0; at < keys.length; at++) {
      const value = builders[at](cursor);
      if (value === CONFLICT) return CONFLICT;
      record[keys[at]] = value;
    }
    return record;
  };
}

function builderOf({ fields, variants, keys }: Place): Build {
  if (fields.length > 0) {
    const { slot } = fields[0];
    return (cursor) => cursor.slots[slot];
  }
  const build = recordBuilder(keys, variants.length === 0);
  if (variants.length === 0) return build;
  return (cursor) => {
    const record = build(cursor);
    if (record === CONFLICT) return CONFLICT;
    const odd = variants.find((variant) => !mergeInto(record as object, cursor.slots[variant.slot]));
    if (odd) reject(cursor, cursor.starts?.[odd.slot] ?? 0, "a case that agrees with the rest of the text");
    return odd ? CONFLICT : record;
  };
}

/** 0 and "0" are one property. */
const keyOf = (step: PropertyKey): PropertyKey => (typeof step === "number" ? `${step}` : step);

const emptyPlace = (): Place => ({ fields: [], variants: [], keys: new Map() });

/** The place of the arguments, and every place that a field reads. */
function placesOf(fields: readonly Field[]): [root: Place, read: Set<Place>] {
  const root = emptyPlace();
  const read = new Set<Place>();
  for (const field of fields) {
    if (field.shape.kind === "plural") continue;
    if (field.path.length > MAX_DEPTH) overLimit("the depth of a value", MAX_DEPTH);
    let place = root;
    let isSplit = false;
    for (const step of field.path) {
      const key = keyOf(step);
      isSplit ||= place.fields.length > 0;
      if (!place.keys.has(key)) place.keys.set(key, emptyPlace());
      place = place.keys.get(key) as Place;
    }
    (field.shape.kind === "variant" ? place.variants : place.fields).push(field);
    if (isSplit || (place.fields.length > 0 && place.keys.size + place.variants.length > 0))
      unreadable(field.name, "its value is written both whole and by its keys");
    read.add(place);
  }
  for (const { name, shape, path } of fields) {
    if (shape.kind !== "plural") continue;
    const place = path.reduce<Place | undefined>((outer, step) => outer?.keys.get(keyOf(step)), root);
    if (!place) unreadable(name, "its word does not tell the number, and no other hole does");
  }
  return [root, read];
}

export function assemblerOf({ fields, arity }: Scope): Assembler {
  const [root, read] = placesOf(fields);
  const args = Array.from(
    { length: arity },
    (_, index) => root.keys.get(`${index}`) ?? unreadable(`argument ${index + 1}`, "it is not in the text"),
  );
  const repeated = [...read].filter((place) => place.fields.length > 1);
  const settlers = [
    ...[...read].flatMap((place) => dateSettlers(place.fields)),
    ...repeated.map(
      (place): Settle =>
        (cursor) =>
          agree(cursor, place.fields),
    ),
  ];
  const builders = args.map(builderOf);
  // Fast path: where each field is the next argument, the slots are the arguments.
  const isInOrder =
    fields.length === arity && fields.every(({ path }, index) => path.length === 1 && path[0] === index);
  const assemble: Assembler["assemble"] = (cursor) => {
    for (let at = 0; at < settlers.length; at++) if (!settlers[at](cursor)) return undefined;
    if (isInOrder) return cursor.slots;
    const values = new Array(arity);
    for (let at = 0; at < arity; at++) {
      values[at] = builders[at](cursor);
      if (values[at] === CONFLICT) return undefined;
    }
    return values;
  };
  return {
    assemble,
    needsStarts: repeated.length > 0 || [...read].some(({ variants }) => variants.length > 0),
  };
}
