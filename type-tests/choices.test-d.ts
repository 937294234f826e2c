import { expectError, expectType } from "tsd";
import {
  d,
  type Format,
  f,
  field,
  fieldOf,
  fixed,
  fmt,
  ifElse,
  joined,
  json,
  lazy,
  list,
  lit,
  oneOf,
  s,
  same,
  tuple,
  utc,
  variant,
} from "typed-format";

declare function some<T>(): T;
type Of<T> = Format<string, [T]>;
type Int = number | bigint;
type Person = { name: string; age: number };

// ifElse: the argument suits the test and both sides
expectType<Of<number>>(ifElse(Number.isFinite, fixed(1), "--"));
expectType<Of<boolean>>(ifElse((on: boolean) => on, "yes", lit("no")));
expectType<Of<Person>>(ifElse((one: Person) => one.age > 17, field("name", s)));
expectType<Of<number[]>>(ifElse((ids: number[]) => ids.length > 0, joined(", ", d), lit("none")));
expectType<Of<number>>(ifElse((n: number) => n > 0, d, some<string & { readonly __brand: "Id" }>()));
expectError(ifElse((n: number) => n > 0, s).render(1));
expectError(ifElse((n: number) => n > 0, d, s).render("a"));
expectError(ifElse(some<(all: ReturnType<typeof JSON.parse>[]) => boolean>(), list(d)).render(["a"]));

// A test with no annotation gets what the sides take
expectType<Of<Int>>(ifElse((n) => n > 0, d, "none"));
expectType<Of<number>>(ifElse((n) => n < 1e6, f, fixed(0)));

// Or what is wanted where the format is used, unless that is any format at all
export const adult: Of<Person> = ifElse((one) => one.age > 17, "adult", "child");
export const done = fieldOf<{ done: boolean }>()(
  "done",
  ifElse((isDone) => isDone, "x", " "),
);
expectType<string>(list(ifElse((n) => n > 0, d, "none")).render([1]));
expectType<string>(
  variant("kind", { a: ifElse((one: { n: number }) => one.n > 0, "some") }).render({ kind: "a", n: 1 }),
);

// A type guard narrows each side
const isText = (value: string | number): value is string => typeof value === "string";
expectType<Of<string | number>>(ifElse(isText, s, d));
expectType<Of<"a" | number>>(ifElse(isText, oneOf("a"), "-"));
expectType<Of<Date | string>>(ifElse((value: unknown): value is Date => value instanceof Date, utc, s));
expectError(ifElse(isText, d, s).render("a"));

// Array.isArray leaves the items to the side
expectType<Of<string | readonly string[]>>(ifElse(Array.isArray, joined(", ", s), s));
expectType<Of<string | readonly [string, Int]>>(ifElse(Array.isArray, tuple(s, d), s));
expectType<Of<string | readonly unknown[]>>(ifElse(Array.isArray, json, s));
expectError(ifElse(Array.isArray, joined(", ", s), s).render([1]));
expectError(ifElse(Array.isArray, joined(", ", s), s).render(new Set(["a"])));

// What is no test, or no side
expectError(ifElse(true, d, s));
expectError(ifElse((n: number) => n, d));
expectError(ifElse((n: number) => n > 0, fmt`${d}/${d}`));
expectError(ifElse((n: number) => n > 0, d.into(Number)));
expectError(ifElse((n: number) => n > 0, String));

// Generic wrappers
export const orDash = <T>(one: Of<T>, test: (value: T) => boolean): Of<T> => ifElse(test, one, "-");
export const orNone = <T>(one: Of<T>): Of<T[]> => ifElse((all: T[]) => all.length > 0, list(one), "none");
export const orNull = <T>(one: Of<T>): Of<T | null> =>
  ifElse((value: T | null): value is T => value !== null, one, "null");
export const oneOrMany = <T>(one: Of<T>): Of<T | T[]> => ifElse(Array.isArray, list(one), one);
export const later = <T>(one: Of<T>): Of<T> => lazy(() => one);

// lazy
expectType<Of<Int>>(lazy(() => d));
expectError(lazy(d));
expectError(lazy(() => lit("a")));
expectError(lazy(() => fmt`${d}/${d}`));
expectError(lazy(() => d.into(Number)));

type Tree = { name: string; kids: Tree[] };
const tree: Of<Tree> = same`${field("name", s)}${field("kids", list(lazy(() => tree)))}`;
expectError(tree.render({ name: "a", kids: [{ name: 1, kids: [] }] }));

type Nested = number | Nested[];
const nested: Of<Nested> = ifElse(Array.isArray, list(lazy(() => nested)), d);
expectError(nested.render([1, ["a"]]));

// A guard that takes anything can't keep the values that pass it out, so `yes` must suit some of them
declare const isAnyText: (value: unknown) => value is string;
declare const isAnyDate: (value: unknown) => value is Date;
expectError(ifElse(isAnyText, d, "-"));
expectError(ifElse(isAnyText, list(d), "-"));
expectError(ifElse(isAnyDate, d));
expectError(ifElse(Array.isArray, s, "-"));
expectType<Format<string, [unknown]>>(ifElse(isAnyText, s, "-"));
expectType<Format<string, [unknown]>>(ifElse(isAnyText, field("length", d), "-"));
expectType<Format<string, [unknown]>>(ifElse(isAnyText, some<Format<string, ["a"]>>(), "-"));
expectType<Format<string, [unknown]>>(ifElse(isAnyDate, some<Format<string, [Date | number]>>(), "-"));
// If `no` keeps them out, `yes` is merely never used
expectType<Format<string, [number | bigint]>>(ifElse(isAnyText, d, d));
// So it is if no value passes the guard
expectType<Format<string, [unknown]>>(ifElse(some<(value: unknown) => value is never>(), d, "-"));
