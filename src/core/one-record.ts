// Shows `{ name: string } & { age: number }` as one record, in the editor and in the compiler's errors.
import type { Identical } from "./labels.js";
import type { Intersected } from "./merge.js";
import type { IfKnown } from "./parameter-types.js";

/**
 * `Intersected<Boxes>`, flattened if it joins different plain records. Anything else stays as it is: a single
 * type keeps its name, a class keeps its private members, and generic code still sees its type parameters.
 */
export type OneRecord<Boxes, All = Intersected<Boxes>> = IfKnown<
  AreDifferentRecords<Boxes, All>,
  { [Key in keyof All]: All[Key] },
  All
>;

type Unboxed<Boxes> = Boxes extends [infer T] ? T : never;

/** Like `Unboxed`, but skips a hole that takes any value, as it adds nothing to the intersection. */
type KnownTypes<Boxes> = Boxes extends [infer T] ? (unknown extends T ? never : T) : never;

// The first test settles a single generic type, for which `KnownTypes` would stay unresolved.
type AreDifferentRecords<Boxes, All> =
  Identical<Unboxed<Boxes>, All> extends true
    ? false
    : Identical<KnownTypes<Boxes>, All> extends true
      ? false
      : [KnownTypes<Boxes>] extends [Record<string, unknown>]
        ? true
        : false;
