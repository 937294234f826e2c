import type { Buildable, Formattable } from "../arguments/buildable.js";
import type { Absent, IfNotStrict } from "../arguments/strictness.js";

/**
 * What is read back for the arguments `A`: each without the alternatives that are only written.
 *
 * @example
 * const values: Scanned<PrintfArgs<"%s %f">> = ["a", 1];
 * values; // type: [string, number]
 */
export type Scanned<A extends unknown[]> = { [Index in keyof A]: ReadValue<A[Index], []> };

// A value that has no other alternative is what a user's own `read` gives.
type ReadValue<T, Depth extends unknown[]> = unknown extends T
  ? T
  : [Buildable] extends [T]
    ? string | (Absent extends T ? undefined : never)
    : [Exclude<T, WrittenOnly<T>>] extends [never]
      ? T
      : ReadMember<T, WrittenOnly<T>, Depth>;

type Instant = { readonly epochMilliseconds: number };

type WrittenOnly<T> =
  | IfNotStrict<void, undefined extends T ? null : never>
  | (Date | Instant extends T ? Exclude<Extract<T, Instant>, Date> : never)
  | (Formattable extends T ? Formattable : never)
  | (number | bigint | Uint8Array extends T ? Uint8Array : never)
  | (ReadonlyMap<string, Buildable | undefined> extends T
      ? ReadonlyMap<string, unknown> | ((name: never) => unknown)
      : never);

type ItemOf<T> = T extends Iterable<infer Item> ? Item : never;

// A type in which nothing changes keeps its name. The depth stops a type that contains itself.
type ReadMember<T, Dropped, Depth extends unknown[]> = T extends Dropped
  ? never
  : T extends Buildable | ((...args: never) => unknown)
    ? T
    : Depth["length"] extends 6
      ? T
      : [T, Iterable<ItemOf<T>> & object] extends [Iterable<unknown>, T]
        ? ReadValue<ItemOf<T>, [...Depth, unknown]>[]
        : { [Key in keyof T]: ReadValue<T[Key], [...Depth, unknown]> } extends infer Read
          ? T extends Read
            ? T
            : Read
          : never;
