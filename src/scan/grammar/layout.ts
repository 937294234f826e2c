// Maps the fields of a scope to its arguments, and finds the fields that must agree because they show the
// same value. In "{name} is {age}, {name}", fields 0 and 2 both go to the key `name` of argument 0, and field
// 1 goes to its key `age`.
import type { TimeShape, ValuePiece } from "../../calendar/time-shape.js";
import type { Write } from "../../core/tree.js";
import { MAX_DEPTH, overLimit } from "../../errors/limits.js";
import { unreadable } from "./unreadable.js";

interface FieldBase {
  readonly name: string;
  readonly write: Write;
  /** Where the value belongs: an argument's index, then the keys into that argument. */
  readonly path: readonly PropertyKey[];
}

export interface DateField extends FieldBase {
  readonly kind: "date";
  readonly shape: TimeShape;
  readonly pieces: readonly ValuePiece[];
}

/**
 * A part of the text that yields one value. There are two exceptions: a `plural` matches a word and yields
 * nothing, and a `variant` yields properties that are merged into an object.
 */
export type Field =
  | (FieldBase & { readonly kind: "value" | "plural" })
  | DateField
  | (FieldBase & {
      readonly kind: "choice" | "variant" | "optional" | "list";
      readonly inner: readonly ArgumentLayout[];
    });

/**
 * An argument, or a property inside one. Its value comes either whole from `fields`, or is an object built
 * from `keys` and `variants`. The numbers are indexes into the scope's fields.
 */
export interface Target {
  readonly fields: number[];
  readonly variants: number[];
  readonly keys: Map<PropertyKey, Target>;
}

/**
 * How a scope turns its arguments into its result: `all` returns the array, `first` returns the first
 * argument, `bytes` multiplies an amount by its unit, and `case` adds the variant's tag.
 */
export type ScopeResult =
  | { readonly kind: "all" | "first" | "bytes" }
  | { readonly kind: "constant"; readonly value: unknown }
  | { readonly kind: "mapped"; readonly inverse: (value: unknown) => unknown }
  | { readonly kind: "case"; readonly tagKey: string; readonly tag: string };

export interface ArgumentLayout {
  /** The scope's fields, in the order of the text. */
  readonly fields: readonly Field[];
  readonly args: readonly Target[];
  readonly result: ScopeResult;
  /** Groups of field indexes. The fields of a group show the same value, so they must agree. */
  readonly repeats: readonly number[][];
  /**
   * Groups of field indexes. The fields of a group combine into one date, as `year` and `month` of the same
   * argument do. A date field in no group is resolved on its own.
   */
  readonly dateGroups: readonly number[][];
  /**
   * Whether the values must be validated once the scope's rules have matched, for example because two fields
   * must agree. A failed check fails the scope.
   */
  readonly isChecked: boolean;
}

/** Normalizes a key, because 0 and "0" name the same property. */
const keyOf = (step: PropertyKey): PropertyKey => (typeof step === "number" ? `${step}` : step);

const emptyTarget = (): Target => ({ fields: [], variants: [], keys: new Map() });

/**
 * Builds the tree of targets. Returns its root, whose keys are the arguments' indexes, and every target that
 * a field fills.
 */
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

/** Groups a target's date fields by time zone. Only fields in the same zone combine. */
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
