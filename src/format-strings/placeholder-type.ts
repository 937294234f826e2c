// From what each placeholder takes to the list of arguments.

import type { Buildable } from "../arguments/buildable.js";
import type { Intersected, Merged } from "../core/merge.js";
import type { Format } from "../core/types.js";

/** A placeholder's need: the value at `Path` is a `T`. A path starts with an index, or with `Named`. */
export type Use<Path extends unknown[] = unknown[], T = unknown> = [Path, T];

/** Stands in a path for the last argument, the record that names are read from. */
export type Named = -1;

type FirstKeys<Uses> = Uses extends Use<[infer Key, ...unknown[]]> ? Key : never;

type UsesUnder<Uses, Key> = Uses extends Use<[Key, ...infer Rest], infer T> ? Use<Rest, T> : never;

// Unions that are intersected multiply out; this keeps only the members that they have in common.
type SimplifyIntersection<T> = unknown extends T
  ? T
  : [Extract<Buildable, T>] extends [never]
    ? T
    : Extract<Buildable, T>;

type DirectType<Uses, Boxes = Uses extends Use<[], infer T> ? [T] : never> = [Boxes] extends [never]
  ? unknown
  : Intersected<Boxes> extends infer All
    ? Boxes extends [All]
      ? Boxes[0]
      : SimplifyIntersection<All>
    : never;

/** No name finds these. */
export type Hidden = "constructor" | "__proto__";

type Fields<Uses, Keys> = [Keys] extends [never]
  ? unknown
  : { [Key in Keys & string]: Key extends Hidden ? never : ValueFor<UsesUnder<Uses, Key>> };

// The type of an array does not promise any index, so an array of the right items is let through.
type Items<Uses, Keys> = [Keys] extends [never]
  ? unknown
  : Fields<Uses, Keys> | ArrayLike<ValueFor<UsesUnder<Uses, Keys>>>;

/** The type that suits every use, with paths that start at the value itself. */
export type ValueFor<Uses, Keys = FirstKeys<Uses>> = DirectType<Uses> &
  Fields<Uses, Exclude<Keys, `${bigint}`>> &
  Items<Uses, Extract<Keys, `${bigint}`>>;

type TupleCovering<Indexes, Done extends unknown[] = []> = [Indexes] extends [keyof Done]
  ? Done
  : TupleCovering<Indexes, [...Done, unknown]>;

type NumberedArgs<Places, Uses> = { [Index in keyof Places]: ValueFor<UsesUnder<Uses, Index>> };

/** One argument for each index up to the highest, and then the record, if a name is used. */
export type ArgsFor<Uses> =
  NumberedArgs<TupleCovering<Exclude<FirstKeys<Uses>, Named>>, Uses> extends infer Numbered extends unknown[]
    ? Named extends FirstKeys<Uses>
      ? [...Numbered, Fields<UsesUnder<Uses, Named>, FirstKeys<UsesUnder<Uses, Named>>>]
      : Numbered
    : never;

type MembersDiffer<Result, All = Result> = Result extends unknown
  ? [All] extends [Result]
    ? never
    : true
  : never;

/** The arguments to ask for. After a problem any will do, so that the problem is what is reported. */
export type Asked<Result, All = Result> = Result extends unknown[]
  ? [MembersDiffer<All>] extends [never]
    ? Result
    : [All] extends [unknown[]]
      ? Merged<All>
      : unknown[]
  : unknown[];

/** A union of literals gives a union of formats, as each takes only its own number of arguments. */
export type FormatFor<Result> = Result extends unknown[] ? Format<string, Result> : Format<string, unknown[]>;
