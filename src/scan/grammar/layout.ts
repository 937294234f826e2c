// Where the values that a scope reads belong in its arguments, and which of them must agree.
import type { TimeShape, ValuePiece } from "../../calendar/time-shape.js";
import type { Write } from "../../core/model.js";
import { MAX_DEPTH, overLimit } from "../../errors/limits.js";
import { unreadable } from "./unreadable.js";

interface Placed {
  readonly name: string;
  readonly write: Write;
  /** The index of an argument, and keys into it. */
  readonly path: readonly PropertyKey[];
}

export interface DateField extends Placed {
  readonly kind: "date";
  readonly shape: TimeShape;
  readonly pieces: readonly ValuePiece[];
}

/** What gives one value. A `plural` reads a word, and gives none; a `variant` gives keys. */
export type Field =
  | (Placed & { readonly kind: "value" | "plural" })
  | DateField
  | (Placed & {
      readonly kind: "choice" | "variant" | "optional" | "list";
      readonly inner: readonly Layout[];
    });

/** The fields that read a value, by their indexes, or the places of its keys. */
export interface Place {
  readonly fields: number[];
  readonly variants: number[];
  readonly keys: Map<PropertyKey, Place>;
}

/** What a scope makes of its arguments. */
export type Result =
  | { readonly kind: "all" | "first" | "bytes" }
  | { readonly kind: "constant"; readonly value: unknown }
  | { readonly kind: "mapped"; readonly inverse: (value: unknown) => unknown }
  | { readonly kind: "case"; readonly tagKey: string; readonly tag: string };

export interface Layout {
  /** In the order of the text. */
  readonly fields: readonly Field[];
  readonly args: readonly Place[];
  readonly result: Result;
  /** Each of these groups of fields shows one value. */
  readonly repeats: readonly number[][];
  /** Each of these groups of fields adds up to one date. Any other date stands alone. */
  readonly sums: readonly number[][];
  /** Its text can match, and its values still be wrong. */
  readonly isChecked: boolean;
}

/** 0 and "0" are one property. */
const keyOf = (step: PropertyKey): PropertyKey => (typeof step === "number" ? `${step}` : step);

const emptyPlace = (): Place => ({ fields: [], variants: [], keys: new Map() });

/** The place of the arguments, and every place that a field reads. */
function placesOf(fields: readonly Field[]): [root: Place, read: Place[]] {
  const root = emptyPlace();
  const read = new Set<Place>();
  for (const [index, field] of fields.entries()) {
    if (field.kind === "plural") continue;
    if (field.path.length > MAX_DEPTH) overLimit("the depth of a value", MAX_DEPTH);
    let place = root;
    let isSplit = false;
    for (const step of field.path) {
      const key = keyOf(step);
      isSplit ||= place.fields.length > 0;
      if (!place.keys.has(key)) place.keys.set(key, emptyPlace());
      place = place.keys.get(key) as Place;
    }
    (field.kind === "variant" ? place.variants : place.fields).push(index);
    if (isSplit || (place.fields.length > 0 && place.keys.size + place.variants.length > 0))
      unreadable(field.name, "its value is written both whole and by its keys");
    read.add(place);
  }
  for (const { name, kind, path } of fields) {
    if (kind !== "plural") continue;
    const place = path.reduce<Place | undefined>((outer, step) => outer?.keys.get(keyOf(step)), root);
    if (!place) unreadable(name, "its word does not tell the number, and no other hole does");
  }
  return [root, [...read]];
}

/** The pieces of one date that stand in one zone add up. */
function sumsAt(place: Place, fields: readonly Field[]): number[][] {
  const sums = new Map<string, number[]>();
  for (const index of place.fields) {
    const field = fields[index];
    if (field.kind !== "date") continue;
    const sum = sums.get(field.shape.zoneId) ?? [];
    sums.set(field.shape.zoneId, sum);
    sum.push(index);
  }
  return [...sums.values()].filter((sum) => sum.length > 1);
}

export function layoutOf(fields: readonly Field[], arity: number, result: Result): Layout {
  const [root, read] = placesOf(fields);
  const args = Array.from(
    { length: arity },
    (_, index) => root.keys.get(`${index}`) ?? unreadable(`argument ${index + 1}`, "it is not in the text"),
  );
  const repeated = read.filter((place) => place.fields.length > 1);
  const sharesKeys = read.some(
    ({ variants, keys }) => variants.length > 0 && variants.length + keys.size > 1,
  );
  const mayShowTag =
    result.kind === "case" && fields.some(({ path }) => path.length === 1 || path[1] === result.tagKey);
  return {
    fields,
    args,
    result,
    repeats: repeated.map((place) => place.fields),
    sums: repeated.flatMap((place) => sumsAt(place, fields)),
    isChecked: repeated.length > 0 || sharesKeys || mayShowTag || result.kind === "bytes",
  };
}
