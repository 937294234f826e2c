import { expectAssignable, expectError, expectType } from "tsd";
import {
  type Buildable,
  blockList,
  blockMap,
  center,
  contramap,
  csvField,
  d,
  either,
  type Format,
  f,
  field,
  fitLeft,
  fitRight,
  fmt,
  hang,
  htmlEscaped,
  indent,
  joined,
  jsonList,
  jsonMap,
  labelled,
  list,
  map,
  maybe,
  oneOf,
  padLeft,
  padRight,
  s,
  same,
  shellQuoted,
  truncate,
  tuple,
  unless,
  unlines,
  unwords,
  urlEncoded,
  utc,
  variant,
  when,
  zeroPad,
} from "typed-format";

declare function some<T>(): T;
type Of<T> = Format<string, [T]>;

const pair = fmt`${s}=${f}`;
const size = s.into((text) => text.length);

// Layout and escaping keep the arguments of inner
expectType<typeof pair>(padLeft(4, pair));
expectType<typeof pair>(padRight(4, pair));
expectType<typeof pair>(center(4, pair));
expectType<typeof pair>(zeroPad(4, pair));
expectType<typeof pair>(fitLeft(4, pair));
expectType<typeof pair>(fitRight(4, pair));
expectType<typeof pair>(truncate(4, pair));
expectType<typeof pair>(indent(2, pair));
expectType<typeof pair>(hang(2, ">", pair));
expectType<typeof pair>(labelled("name", pair));
expectType<typeof pair>(shellQuoted(pair));
expectType<typeof pair>(htmlEscaped(pair));
expectType<typeof pair>(urlEncoded(pair));
expectType<typeof pair>(csvField(pair));

// Their inner is build by default
expectType<Of<Buildable>>(padLeft(4));
expectType<Of<Buildable>>(padRight(4));
expectType<Of<Buildable>>(center(4));
expectType<Of<Buildable>>(zeroPad(4));
expectType<Of<Buildable>>(fitLeft(4));
expectType<Of<Buildable>>(fitRight(4));
expectType<Of<Buildable>>(truncate(4));
expectType<Of<Buildable>>(indent(2));
expectType<Of<Buildable>>(hang(2, ">"));
expectType<Of<Buildable>>(labelled("name"));
expectType<Of<Buildable>>(shellQuoted());
expectType<Of<Buildable>>(htmlEscaped());
expectType<Of<Buildable>>(urlEncoded());
expectType<Of<Buildable>>(csvField());

// Their inner must give a string
expectError(padLeft(4, size));
expectError(padRight(4, size));
expectError(center(4, size));
expectError(zeroPad(4, size));
expectError(fitLeft(4, size));
expectError(fitRight(4, size));
expectError(truncate(4, size));
expectError(indent(2, size));
expectError(hang(2, ">", size));
expectError(labelled("name", size));
expectError(shellQuoted(size));
expectError(htmlEscaped(size));
expectError(urlEncoded(size));
expectError(csvField(size));

expectType<Format<string, []>>(center(9, "title", "="));
expectType<Of<"a" | "b">>(padLeft(4, truncate(3, oneOf("a", "b"))));
expectType<Of<string>>(padLeft(4, some<Of<string> | undefined>()));
expectType<Format<string, [Buildable, string]>>(fmt`${padLeft(4)}${s}`);
expectError(padLeft(s, 4));
expectError(padLeft(4, s, 0));
expectError(csvField(s, { formulas: false }));

// Lists
type Items<T> = readonly T[] | (Iterable<T> & object);
expectType<Of<Items<number>>>(list(f));
expectType<Of<Items<number>>>(jsonList(f));
expectType<Of<Items<number>>>(blockList(f));
expectType<Of<Items<number>>>(unwords(f));
expectType<Of<Items<number>>>(unlines(f));
expectType<Of<Items<number>>>(joined(",", f));
expectType<Of<Items<Items<Buildable>>>>(list(list()));
expectType<string>(list(f).render(some<readonly number[] | Set<number> | Generator<number>>()));
expectError(list(s).render("abc"));
expectError(jsonList(s).render("abc"));
expectError(blockList(s).render("abc"));
expectError(unwords(s).render("abc"));
expectError(unlines(s).render("abc"));
expectError(joined(",", s).render("abc"));
expectError(list(f).render(["1"]));
expectError(list().render([{}]));
expectError(list(f).render(some<AsyncIterable<number>>()));
expectError(list(pair));
expectError(list("text"));

// Maps
type Entries<T> = Iterable<readonly [string, T]> | { readonly [key: string]: T };
expectType<Of<Entries<number>>>(map(s, f));
expectType<Of<Entries<Date>>>(blockMap(s, utc));
expectType<Of<Entries<Buildable>>>(jsonMap(s));
expectType<Of<Iterable<readonly [number, string]>>>(map(f, s));
expectType<string>(map(oneOf("a", "b"), f).render({ a: 1 }));
expectError(map(oneOf("a", "b"), f).render({ c: 1 }));
expectError(map(f, s).render({ 1: "a" }));
expectError(blockMap(s, f).render(some<Map<string, string>>()));
expectError(jsonMap().render({ a: undefined }));
expectError(map(s, pair));

// tuple
expectType<Of<readonly [string, Buildable, number]>>(tuple(s, undefined, f));
expectError(tuple(s, f).render([1, "a"]));
expectError(tuple(s, s).render(some<string[]>()));
expectError(tuple(pair));

// field, and same with it
const person = same`${field("name", s)} ${field("born", utc)} ${field("nick", maybe(s))}`;
expectType<Of<{ n: number }>>(field("n", f));
expectType<Of<{ a: { b: Buildable } }>>(field("a", field("b")));
expectType<Of<{ n?: number | null | undefined }>>(field("n", maybe(f)));
expectType<Of<{ a: string; b: number }>>(same`${field("a", s)}${field("b", f)}`);
expectType<string>(person.render({ name: "Ida", born: new Date() }));
expectType<string>(person.render(some<{ readonly name: string; born: Date; more: 1 }>()));
expectError(person.render({ name: "Ida" }));
expectError(person.render({ name: "Ida", born: new Date(), nick: 1 }));
expectError(field("n", f).render(some<{ n?: number }>()));
expectError(field("n", pair));

// contramap
expectType<Of<Date>>(contramap((date: Date) => date.getTime(), d));
expectType<Of<string[]>>(contramap((words: string[]) => words.length));
expectError(contramap((date: Date) => date.getTime(), s));
expectError(contramap((words: string[]) => words));

// maybe and either
expectType<Of<number | null | undefined>>(maybe(f, "-"));
expectType<Of<Buildable | null | undefined>>(maybe());
expectType<Of<{ left: string } | { right: number }>>(either(s, f));
expectError(maybe(f).render());
expectError(maybe(f, 0));
expectError(either(s, f).render({ left: 1 }));
expectError(either().render({}));

// variant
type Shape = { kind: "dot" } | { kind: "disc"; radius: number };
const shape = variant("kind", { dot: "dot", disc: fmt`disc ${field("radius", f)}` });
expectType<Of<{ kind: "dot" } | ({ kind: "disc" } & { radius: number })>>(shape);
expectAssignable<Of<Shape>>(shape);
expectAssignable<Of<{ ok: boolean }>>(variant("ok", { true: "yes", false: "no" }));
expectAssignable<Of<{ status: 200 | 404 }>>(variant("status", { 200: "found", 404: fmt`lost` }));
expectError(shape.render(some<Shape | { kind: "line" }>()));
expectError(shape.render({ kind: "disc" }));
expectError(shape.render(some<{ kind: string }>()));
expectError(variant("kind", { dot: pair }));

// when and unless
expectType<Format<string, [boolean, string, number]>>(when(pair));
expectType<Format<string, [boolean, Buildable]>>(when());
expectType<Of<boolean>>(unless("!"));
expectError(when(s).render(1, "a"));
expectError(unless(s).render(true));

// Inside a user's generic function
const boxed = <A extends unknown[]>(inner: Format<string, A>): Format<string, A> => center(9, inner);
const several = <T>(item: Of<T>): Of<T[]> => list(maybe(item));
expectType<typeof pair>(boxed(pair));
expectType<Of<Date[]>>(several(utc));
