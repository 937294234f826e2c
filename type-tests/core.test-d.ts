import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  type AnyFormat,
  type ArgsOf,
  type Buildable,
  type Curried,
  d,
  eprintf,
  type Format,
  FormatError,
  type Formattable,
  f,
  fmt,
  format,
  formatSymbol,
  hprintf,
  lit,
  makeFormat,
  oneOf,
  printf,
  printfLn,
  s,
  same,
  w,
} from "typed-format";

declare function some<T>(): T;
declare const flag: boolean;
type Int = number | bigint;

const pair = fmt`${s}=${f}`;
const size = s.into((text) => text.length);

// lit, % and append
expectType<Format<string, []>>(lit("a"));
expectType<Format<string, [Int, string, number]>>(d["%"](" ")["%"](pair));
expectType<Format<string, [string, number, Int]>>(pair.append(some<string>()).append(d));
expectError(lit(1));
expectError(s["%"](1));
expectError(s.append(undefined));
expectError(s.append(size));
expectError(size.append(s));

// fmt, through each of its signatures
expectType<Format<string, []>>(fmt`none`);
expectType<Format<string, []>>(fmt`${"text"}`);
expectType<Format<string, [string, number]>>(pair);
expectType<Format<string, [Int, string, number]>>(fmt`${d}${"-"}${pair}`);
expectType<Format<string, [string, number, Int, unknown]>>(fmt`${s}${f}${d}${w}`);
expectType<Format<string, [string, number, Int, unknown, string]>>(fmt`${s}${f}${d}${w}${s}`);
expectType<Format<string, [Int, Int, Int, Int, Int, string, number, Int]>>(
  fmt`${d}${d}${d}${d}${d}${pair}${""}${d}`,
);
expectError(fmt`${1}`);
expectError(fmt`${size}`);
expectError(fmt`${d}${d}${d}${d}${d}${null}`);

// A union of formats needs arguments that suit each member
expectType<Format<string, [number]>>(fmt`${flag ? d : f}`);
expectType<Format<string, []>>(fmt`${flag ? lit("a") : "b"}`);
expectError(fmt`${flag ? s : f}`.render("a"));
expectError(fmt`${flag ? d : pair}`);
expectError(fmt`${d}${d}${d}${d}${d}${flag ? d : "none"}`);
expectError(same`${flag ? d : pair}`);

// A string of a narrower type is text, and adds no argument
type Id = string & { readonly __brand: "Id" };
type Level = "info" | "warn" | (string & {});
expectType<Format<string, [Int]>>(fmt`${some<Id>()}: ${d}`);
expectType<Format<string, [Int]>>(fmt`${d}${""}${""}${""}${some<Level>()}${some<Id | "none">()}`);
expectType<Format<string, [Int]>>(d["%"](some<Id>()).append(some<Level>()));
expectType<Format<string, [Int]>>(same`${some<Id | Format<string, []>>()} ${d}`);
expectType<string>(format(some<Id>()));
expectError(fmt`${some<{ readonly __brand: "Id" }>()}`);

// A format of a narrower type keeps its arguments
expectType<(value: number) => string>(format(some<typeof f & { readonly __brand: "Id" }>()));
expectType<Format<string, [string, number]>>(fmt`${some<Readonly<typeof pair>>()}`);

// A tag's parameters can be passed on, and a decorator keeps it generic
export const myFmt = (...all: Parameters<typeof fmt>) => fmt(...all);
export const mySame = (...all: Parameters<typeof same>) => same(...all);
declare function timed<P extends unknown[], R>(run: (...all: P) => R): (...all: P) => R;
expectType<Format<string, [number]>>(timed(same)`${d} ${f}`);

// into
expectType<Format<number, [string]>>(size);
expectType<Format<boolean, [string]>>(size.into((n) => n > 0));
expectError(size.into((text: string) => text));

// render
expectType<(...args: [string, number]) => string>(pair.render);
expectType<number[]>(["a"].map(size.render));
expectError(pair.render("a"));
expectError(pair.render(1, "a"));
expectError(pair.render("a", 1, 2));

// format
expectType<string>(format("text"));
expectType<Date>(format(lit("2020").into((text) => new Date(text))));
expectType<(value: string) => (value: number) => string>(format(pair));
expectType<number>(format(size)("a"));
expectError(format(1));
expectError(format(pair)(1));
expectError(format(pair)("a", 1));
expectError(format(pair)("a")(1)(2));

// same
expectType<Format<string, [number]>>(same`${d} ${f} ${w}`);
expectType<Format<string, ["b"]>>(same`${oneOf("a", "b")} ${oneOf("b", "c")}`);
expectType<Format<string, [unknown]>>(same`none`);
expectError(same`${s}${d}`.render(1));
expectError(same`${1}`);
expectType<Format<string, [never]>>(same`${some<Format<string, [never]>>()} ${d}`);
export function sameOfGeneric<T, U>(first: Format<string, [T]>, second: Format<string, [U]>) {
  expectType<Format<string, [T]>>(same`${first}!`);
  const both = same`${first} ${second}`;
  expectAssignable<Format<string, [T & U]>>(both);
  expectAssignable<typeof both>(some<Format<string, [T & U]>>());
  expectError(both.render(some<T>()));
}

// makeFormat
expectType<Format<string, [Date]>>(makeFormat((date: Date) => date.toISOString(), { name: "iso" }));
expectType<Format<string, [boolean]>>(
  makeFormat((on: boolean) => `${on}`, { read: (_, at) => [true, at + 4] }),
);
expectError(makeFormat((n: number) => n));
expectError(makeFormat(async (text: string) => text));
expectError(makeFormat((n: number) => `${n}`, { read: (text: string) => [text, 1] as const }));

// Printing
const sink = { write: (text: string) => text.length };
expectType<void>(printf(pair, "a", 1));
expectType<void>(printfLn(pair, "a", 1));
expectType<void>(eprintf(pair, "a", 1));
expectType<void>(hprintf(sink, pair, "a", 1));
expectType<void>(printf(lit("a")));
expectType<(value: number) => void>(printf(pair)("a"));
expectType<(value: number) => void>(printfLn(pair)("a"));
expectType<(value: number) => void>(eprintf(pair)("a"));
expectType<(value: number) => void>(hprintf(sink, pair)("a"));
expectType<void>(printf("text"));
expectType<void>(hprintf.bind(null, sink)(pair, "a", 1));
expectType<void>(printfLn.bind(null, pair)("a", 1));
expectType<void>(printfLn("%s=%d", "a", 1));
expectType<void>(eprintf("%(n)d", { n: 1 }));
expectType<void>(hprintf(sink, "%5.1f", 1));
expectError(printf("%d"));
expectError(printf("%d", "1"));
expectError(printfLn("%q", 1));
expectError(hprintf(sink, "%d", 1, 2));
expectError(eprintf(some<string>()));
expectError(printfLn(`${some<string>()}!`));
expectType<void>(printfLn(`status: ${some<boolean>() ? "yes" : "no"}`));
expectType<void>(hprintf(sink, `done: ${some<boolean>()}`));
expectType<void>(eprintf(`[${some<"info" | "warn">()}] %s\n`, "x"));
expectError(eprintf(`[${some<"info" | "warn">()}] %s\n`));
export const passesOn = <S extends string>(...all: Parameters<typeof printfLn<"", S, true>>) =>
  printfLn(...all);
export const printsAny = <F extends AnyFormat>(f: F, ...args: ArgsOf<F>) => [printf(f), printf(f, ...args)];
expectAssignable<AnyFormat>(pair);
expectNotAssignable<AnyFormat>(size);
expectError(printf(size, "a"));
expectError(printf(pair, "a"));
expectError(printfLn(pair, "a", "b"));
expectError(eprintf(pair, "a", 1, 2));
expectError(hprintf(sink, pair, "a"));
expectError(hprintf({}, pair, "a", 1));

// Format: one that takes more will do for one that takes less
expectAssignable<Format<string, [number]>>(d);
expectAssignable<Format<unknown, [string]>>(w);
expectNotAssignable<Format<string, [Int]>>(f);
expectNotAssignable<Format<string, [string]>>(pair);
expectNotAssignable<Format<string, [string]>>(size);

// A user's generic combinator keeps its types
const numbered = <A extends unknown[]>(inner: Format<string, A>) => fmt`${d}. ${inner}`;
const logged = <A extends unknown[]>(inner: Format<string, A>, ...args: A) => printfLn(inner, ...args);
expectType<Format<string, [Int, string, number]>>(numbered(pair));
expectError(logged(pair, "a"));

// So does one whose whole format is a type parameter, and a union of formats
const bracketed = <F extends Format<string, [number]>>(inner: F) => fmt`[${inner}]`.append(inner);
expectType<Format<string, [number, number]>>(bracketed(f));
expectType<Format<string, [string, Int]> | Format<string, [number, Int]>>((flag ? s : f).append(d));
expectError((flag ? s : size).append(d));

// ArgsOf and Curried
expectType<[string, number]>(some<ArgsOf<typeof pair>>());
expectType<[string]>(some<ArgsOf<typeof size>>());
expectType<[number]>(some<ArgsOf<typeof d | typeof f>>());
expectType<Date>(some<Curried<[], Date>>());
expectType<(value: boolean) => (value: null) => 1>(some<Curried<[boolean, null], 1>>());
expectError(some<Curried<string, string>>());

// FormatError
expectAssignable<Error>(new FormatError("limit", "too wide"));
expectType<"syntax" | "argument" | "missing" | "limit" | "unreadable">(some<FormatError>().code);
expectError(new FormatError("other", "no such code"));

// Buildable, Formattable and formatSymbol
expectAssignable<Formattable>({ [formatSymbol]: (spec: string) => spec });
expectNotAssignable<Formattable>({ [formatSymbol]: () => 1 });
expectNotAssignable<Formattable>({ [Symbol.iterator]: () => "" });
expectType<string | number | bigint | boolean | Date | Formattable>(some<Buildable>());
