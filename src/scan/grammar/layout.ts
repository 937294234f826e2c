// Where the values that a scope reads belong in its arguments, and which of them must agree.
import type { TimeShape, ValuePiece } from "../../calendar/time-shape.js";
import type { Write } from "../../core/tree.js";
import { MAX_DEPTH, overLimit } from "../../errors/limits.js";
import { unreadable } from "./unreadable.js";

interface FieldBase {
  readonly name: string;
  readonly write: Write;
  /** The index of an argument, and keys into it. */
  readonly path: readonly PropertyKey[];
}

export interface DateField extends FieldBase {
  readonly kind: "date";
  readonly shape: TimeShape;
  readonly pieces: readonly ValuePiece[];
}

/** What gives one value. A `plural` reads a word, and gives none; a `variant` gives keys. */
export type Field =
  | (FieldBase & { readonly kind: "value" | "plural" })
  | DateField
  | (FieldBase & {
      readonly kind: "choice" | "variant" | "optional" | "list";
      readonly inner: readonly ArgumentLayout[];
    });

/** An argument, or a property inside one: the indexes of the fields that read it, or else its keys. */
export interface Target {
  readonly fields: number[];
  readonly variants: number[];
  readonly keys: Map<PropertyKey, Target>;
}

/** What a scope makes of its arguments. */
export type ScopeResult =
  | { readonly kind: "all" | "first" | "bytes" }
  | { readonly kind: "constant"; readonly value: unknown }
  | { readonly kind: "mapped"; readonly inverse: (value: unknown) => unknown }
  | { readonly kind: "case"; readonly tagKey: string; readonly tag: string };

export interface ArgumentLayout {
  /** In the order of the text. */
  readonly fields: readonly Field[];
  readonly args: readonly Target[];
  readonly result: ScopeResult;
  /** Each of these groups of fields shows one value. */
  readonly repeats: readonly number[][];
  /** Each of these groups of fields adds up to one date. Any other date stands alone. */
  readonly dateGroups: readonly number[][];
  /** Its text can match, and its values still be wrong. */
  readonly isChecked: boolean;
}

/** 0 and "0" are one property. */
const keyOf = (step: PropertyKey): PropertyKey => (typeof step === "number" ? `${step}` : step);

const emptyTarget = (): Target => ({ fields: [], variants: [], keys: new Map() });

/** The target that holds the arguments, and every target that a field reads. */
function targetsOf(fields: readonly Field[]): [root: Target, read: Target[]] {
  const root = emptyTarget();
  const read = new Set<Target>();
  for (const [index, field] of fields.entries()) {
    if (field.kind === "plural") continue;
    if (field.path.length > MAX_DEPTH) overLimit("the depth of a value", MAX_DEPTH);
    let target = root;
    let isSplit = false;
    for (const step of field.path) {
      const key = keyOf(step);
      isSplit ||= target.fields.length > 0;
      if (!target.keys.has(key)) target.keys.set(key, emptyTarget());
      target = target.keys.get(key) as Target;
    }
    (field.kind === "variant" ? target.variants : target.fields).push(index);
    if (isSplit || (target.fields.length > 0 && target.keys.size + target.variants.length > 0))
      unreadable(field.name, "its value is written both whole and by its keys");
    read.add(target);
  }
  for (const { name, kind, path } of fields) {
    if (kind !== "plural") continue;
    const target = path.reduce<Target | undefined>((outer, step) => outer?.keys.get(keyOf(step)), root);
    if (!target) unreadable(name, "its word does not tell the number, and no other hole does");
  }
  return [root, [...read]];
}

/** The pieces of one date that stand in one zone add up. */
function dateGroupsAt(target: Target, fields: readonly Field[]): number[][] {
  const dateGroups = new Map<string, number[]>();
  for (const index of target.fields) {
    const field = fields[index];
    if (field.kind !== "date") continue;
    const group = dateGroups.get(field.shape.zoneId) ?? [];
    dateGroups.set(field.shape.zoneId, group);
    group.push(index);
  }
  return [...dateGroups.values()].filter((group) => group.length > 1);
}

export function layoutOf(fields: readonly Field[], arity: number, result: ScopeResult): ArgumentLayout {
  const [root, read] = targetsOf(fields);
  const args = Array.from(
    { length: arity },
    (_, index) => root.keys.get(`${index}`) ?? unreadable(`argument ${index + 1}`, "it is not in the text"),
  );
  const repeated = read.filter((target) => target.fields.length > 1);
  const sharesKeys = read.some(
    ({ variants, keys }) => variants.length > 0 && variants.length + keys.size > 1,
  );
  const mayShowTag =
    result.kind === "case" && fields.some(({ path }) => path.length === 1 || path[1] === result.tagKey);
  return {
    fields,
    args,
    result,
    repeats: repeated.map((target) => target.fields),
    dateGroups: repeated.flatMap((target) => dateGroupsAt(target, fields)),
    isChecked: repeated.length > 0 || sharesKeys || mayShowTag || result.kind === "bytes",
  };
}
