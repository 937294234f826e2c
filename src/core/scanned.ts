import type { Buildable, Formattable } from "../arguments/buildable.js";
import type { Absent, IfNotStrict } from "../arguments/strictness.js";

/**
 * The types of the values that `scan` returns for the arguments `A`. Each type loses the alternatives that
 * can be written but are never read, such as `Formattable`.
 *
 * @example
 * const values: Scanned<PrintfArgs<"%s %f">> = ["a", 1];
 * values; // type: [string, number]
 */
export type Scanned<A extends unknown[]> = { [Index in keyof A]: ReadAs<A[Index], []> };

/** `ReadValue`, constrained to `T`, so that generic code can use the result as a `T` while it is deferred. */
export type ReadAs<T, Depth extends unknown[]> =
  ReadValue<T, Depth> extends infer Value extends T ? Value : T;

// If `T` has only write-only alternatives, it is kept, because a user's own `read` must have produced it.
type ReadValue<T, Depth extends unknown[]> = unknown extends T
  ? T
  : [Buildable] extends [T]
    ? string | (Absent extends T ? undefined : never)
    : IsList<T, Depth> extends true
      ? ReadAs<ItemOf<T>, [...Depth, unknown]>[]
      : [Exclude<T, WrittenOnly<T>>] extends [never]
        ? T
        : ReadMember<T, WrittenOnly<T>, Depth>;

type Instant = { readonly epochMilliseconds: number };

type WrittenOnly<T> =
  | IfNotStrict<void, undefined extends T ? null : never>
  | (Date | Instant extends T ? Exclude<Extract<T, Instant>, Date> : never)
  | ArrayBesideIterable<T>
  | (Formattable extends T ? Formattable : never)
  | (number | bigint | Uint8Array extends T ? Uint8Array : never)
  | (ReadonlyMap<string, Buildable | undefined> extends T
      ? ReadonlyMap<string, unknown> | ((name: never) => unknown)
      : never);

/** The array member of an `ArrayOrIterable`, which is redundant beside the iterable member. */
type ArrayBesideIterable<T, Arrays = Extract<T, readonly unknown[]>> = Extract<
  Arrays,
  Extract<Exclude<T, Arrays>, Iterable<unknown>>
>;

type ItemOf<T> = T extends Iterable<infer Item> ? Item : never;

/** Whether `T` accepts any iterable of its items. `scan` returns an array for such a type. */
type IsList<T, Depth extends unknown[]> = Depth["length"] extends MaxDepth
  ? false
  : [T, Iterable<ItemOf<T>> & object] extends [Iterable<unknown> & object, T]
    ? true
    : false;

/** Ends the recursion for a type that contains itself. */
type MaxDepth = 6;

// An object type in which nothing changes is returned as it is, so that hovers keep its name.
type ReadMember<T, Dropped, Depth extends unknown[]> = T extends Dropped
  ? never
  : T extends Buildable | ((...args: never) => unknown)
    ? T
    : Depth["length"] extends MaxDepth
      ? T
      : IsList<T, Depth> extends true
        ? ReadValue<ItemOf<T>, [...Depth, unknown]>[]
        : { [Key in keyof T]: ReadValue<T[Key], [...Depth, unknown]> } extends infer Read
          ? T extends Read
            ? T
            : Read
          : never;
