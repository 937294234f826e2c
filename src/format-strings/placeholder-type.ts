// Computes a format string's argument types from the types that its placeholders require.

import type { Buildable, Formattable } from "../arguments/buildable.js";
import type { Intersected, Merged } from "../core/merge.js";
import type { Format } from "../core/types.js";

/**
 * A placeholder's requirement that the value at `Path` is a `T`. A path starts with an argument index, as a
 * string, or with `Named`; property keys follow.
 */
export type Use<Path extends unknown[] = unknown[], T = unknown> = [Path, T];

/** The start of a named placeholder's path. Names are read from a record, which is the last argument. */
export type Named = -1;

type FirstKeys<Uses> = Uses extends Use<[infer Key, ...unknown[]]> ? Key : never;

/** The uses whose path starts with `Key`, with that key removed. */
type UsesUnder<Uses, Key> = Uses extends Use<[Key, ...infer Rest], infer T> ? Use<Rest, T> : never;

// An intersection of unions expands to every pair of members. Keep only the members that the unions share.
type SimplifyIntersection<T> = unknown extends T
  ? T
  : [Extract<Buildable, T>] extends [never]
    ? T
    : Extract<Buildable, T>;

/** The type that satisfies every use of the value itself, ignoring uses of its properties. */
type DirectType<Uses, Boxes = Uses extends Use<[], infer T> ? [T] : never> = [Boxes] extends [never]
  ? unknown
  : Intersected<Boxes> extends infer All
    ? Boxes extends [All]
      ? Boxes[0]
      : SimplifyIntersection<All>
    : never;

/** Property names that a placeholder is never allowed to read. */
export type Hidden = "constructor" | "__proto__";

type Fields<Uses, Keys> = [Keys] extends [never]
  ? unknown
  : { [Key in Keys & string]: Key extends Hidden ? never : ValueFor<UsesUnder<Uses, Key>> };

// For numeric keys, as in `{0[1]}`. An array type does not guarantee any index, so any array with the right
// item type is accepted.
type Items<Uses, Keys> = [Keys] extends [never]
  ? unknown
  : Fields<Uses, Keys> | ArrayLike<ValueFor<UsesUnder<Uses, Keys>>>;

/** The type of a value that satisfies all of `Uses`, whose paths are relative to that value. */
export type ValueFor<Uses, Keys = FirstKeys<Uses>> = DirectType<Uses> &
  Fields<Uses, Exclude<Keys, `${bigint}`>> &
  Items<Uses, Extract<Keys, `${bigint}`>>;

/** The shortest tuple that has all of `Indexes`. */
type TupleCovering<Indexes, Done extends unknown[] = []> = [Indexes] extends [keyof Done]
  ? Done
  : TupleCovering<Indexes, [...Done, value: unknown]>;

/** A list of one argument of type `T`, labelled for the editor. */
export type Labelled<T> = [T] extends [string | Formattable]
  ? [text: T]
  : [T] extends [number | Formattable]
    ? [number: T]
    : [T] extends [number | bigint | Formattable]
      ? [integer: T]
      : [value: T];

type NumberedArgs<Places, Uses> = { [Index in keyof Places]: ValueFor<UsesUnder<Uses, Index>> };

/**
 * The argument list for `Uses`: one argument for each index up to the highest, followed by a record if any
 * placeholder is named.
 */
export type ArgsFor<Uses> =
  NumberedArgs<TupleCovering<Exclude<FirstKeys<Uses>, Named>>, Uses> extends infer Numbered extends unknown[]
    ? Named extends FirstKeys<Uses>
      ? [...Numbered, values: Fields<UsesUnder<Uses, Named>, FirstKeys<UsesUnder<Uses, Named>>>]
      : Numbered
    : never;

type MembersDiffer<Result, All = Result> = Result extends unknown
  ? [All] extends [Result]
    ? never
    : true
  : never;

/**
 * The parameter list for a parser's `Result`. If the literal is malformed, any arguments are accepted, so
 * that the compiler reports the syntax error and not the arguments.
 */
export type Asked<Result, All = Result> = Result extends unknown[]
  ? [MembersDiffer<All>] extends [never]
    ? Result
    : [All] extends [unknown[]]
      ? Merged<All>
      : unknown[]
  : unknown[];

/**
 * The `Format` for a parser's `Result`. A union of literals gives a union of formats, because each takes
 * its own number of arguments.
 */
export type FormatFor<Result> = Result extends unknown[] ? Format<string, Result> : Format<string, unknown[]>;
