// Ordinary code around the library, which compiles against every release. It is never run.

import {
  type ArgsOf,
  type BracesArgs,
  type BracesLiteral,
  type Buildable,
  blockList,
  blockMap,
  braces,
  build,
  bytes,
  type Curried,
  center,
  commas,
  contramap,
  csvField,
  d,
  either,
  eprintf,
  type Format,
  FormatError,
  type Formattable,
  field,
  fitLeft,
  fitRight,
  fixed,
  fmt,
  format,
  formatSymbol,
  fromBraces,
  fromPrintf,
  fromTemplate,
  fstr,
  hang,
  hprintf,
  htmlEscaped,
  indent,
  joined,
  jsonList,
  jsonMap,
  labelled,
  list,
  lit,
  makeFormat,
  map,
  maybe,
  oneOf,
  type PrintfArgs,
  type PrintfLiteral,
  padLeft,
  padRight,
  percent,
  pretty,
  printf,
  printfLn,
  s,
  same,
  shellQuoted,
  sprintf,
  type TemplateLiteral,
  type TemplateValues,
  template,
  truncate,
  tuple,
  unless,
  unlines,
  unwords,
  urlEncoded,
  variant,
  vbraces,
  vsprintf,
  vtemplate,
  when,
  x,
  zeroPad,
} from "typed-format";
import { currency, localeDate, localeList, localeNumber, relativeTime } from "typed-format/intl";
import {
  type ScanError,
  type Scanned,
  type ScanResult,
  safeInt,
  scan,
  scanAll,
  scanLines,
  takeWhile,
} from "typed-format/scan";
import { fromStrftime, type StrftimePattern, strftime } from "typed-format/time";

declare const flag: boolean;
const messages = { left: fmt`${d} left`, took: fmt`took ${fixed(1)}` };

// Formats whose arguments are a type parameter.

export const bang = <A extends unknown[]>(f: Format<string, A>): Format<string, A> => f.append("!");
export const bangBy = <A extends unknown[]>(f: Format<string, A>): Format<string, A> => f["%"]("!");
export const bracket = <A extends unknown[]>(f: Format<string, A>): Format<string, A> => fmt`[${f}]`;
export const bracketInferred = <A extends unknown[]>(f: Format<string, A>) => fmt`[${f}]`;
bracketInferred(d).render(1);
export const both = <A extends unknown[], B extends unknown[]>(
  a: Format<string, A>,
  b: Format<string, B>,
): Format<string, [...A, ...B]> => a.append(b);
export const bothInferred = <A extends unknown[], B extends unknown[]>(
  a: Format<string, A>,
  b: Format<string, B>,
) => fmt`${a} ${b}`;
bothInferred(s, d).render("a", 1);
export const prefixed = <A extends unknown[]>(f: Format<string, A>) => lit("> ")["%"](f);
prefixed(d).render(1);
export const counted = <A extends unknown[]>(f: Format<string, A>): Format<string, [...A, number]> =>
  f.append(fixed(0));
export const run = <R, A extends unknown[]>(f: Format<R, A>, ...args: A): R => f.render(...args);
export const curry = <A extends unknown[]>(f: Format<string, A>) => format(f);
curry(fmt`${s}${d}`)("a")(1).length;
export const curryAnnotated = <A extends unknown[]>(f: Format<string, A>): Curried<A, string> => format(f);
export const curryAny = <R, A extends unknown[]>(f: Format<R, A>) => format(f);
curryAny(d.into(Number))(1).toFixed();
export const failure = <A extends unknown[]>(f: Format<string, A>): Format<Error, A> =>
  f.into((text) => new Error(text));
export const boxed = <A extends unknown[]>(f: Format<string, A>): Format<string, A> => padLeft(9, f);
export const dressed = <A extends unknown[]>(f: Format<string, A>) =>
  indent(2, labelled("a", hang(1, "-", center(9, padRight(5, zeroPad(3, f))))));
dressed(d).render(1);
export const cut = <A extends unknown[]>(f: Format<string, A>, mark?: string) =>
  truncate(9, fitLeft(9, fitRight(9, f)), mark);
cut(s).render("a");
export const escaped = <A extends unknown[]>(f: Format<string, A>) =>
  csvField(htmlEscaped(urlEncoded(shellQuoted(f))));
escaped(s).render("a");
export const optional = <A extends unknown[]>(f: Format<string, A>) => fmt`${when(f)}${unless(f)}`;
optional(d).render(true, 1, false, 2);
export const sixHoles = <A extends unknown[]>(f: Format<string, A>) => fmt`${s}${s}${s}${s}${s}${f}`;
sixHoles(d).render("", "", "", "", "", 1);
export const say = <A extends unknown[]>(f: Format<string, A>, ...args: A): void => printfLn(f, ...args);
export const sayLater = <A extends unknown[]>(f: Format<string, A>) => printf(f);
sayLater(d)(1);
export const sayTo = <A extends unknown[]>(
  sink: { write(text: string): void },
  f: Format<string, A>,
  ...args: A
) => hprintf(sink, f, ...args);
export const sayLaterAnnotated = <A extends unknown[]>(f: Format<string, A>): Curried<A, void> => eprintf(f);

// Formats whose one value is a type parameter.

export const items = <T>(f: Format<string, [T]>): Format<string, [T[]]> => list(f);
export const layouts = <T>(f: Format<string, [T]>, values: T[]) =>
  [joined(",", f), unwords(f), unlines(f), blockList(f), jsonList(f), localeList("en", f)].map((one) =>
    one.render(values),
  );
export const entries = <K, V>(k: Format<string, [K]>, v: Format<string, [V]>, all: Map<K, V>) =>
  map(k, v).render(all) + blockMap(k, v).render(all) + jsonMap(k, v).render(all);
export const record = <V>(v: Format<string, [V]>, all: Record<string, V>) => map(s, v).render(all);
export const orDash = <T>(f: Format<string, [T]>): Format<string, [T | null | undefined]> => maybe(f, "-");
export const orNothing = <T>(f: Format<string, [T]>, value?: T) => maybe(f).render(value);
export const outcome = <L, R>(
  l: Format<string, [L]>,
  r: Format<string, [R]>,
  value: { left: L } | { right: R },
) => either(l, r).render(value);
export const pair = <T, U>(a: Format<string, [T]>, b: Format<string, [U]>, t: T, u: U) =>
  tuple(a, b).render([t, u]);
export const by = <T, U>(pick: (value: T) => U, f: Format<string, [U]>): Format<string, [T]> =>
  contramap(pick, f);
export const byText = <T>(show: (value: T) => string): Format<string, [T]> => contramap(show);
export const own = <T>(show: (value: T) => string): Format<string, [T]> => makeFormat(show, { name: "own" });
export const ownRead = <T>(show: (value: T) => string, parse: (text: string) => T) =>
  makeFormat(show, { read: (text, at) => [parse(text.slice(at)), text.length] });
export const twice = <T>(f: Format<string, [T]>) => same`${f} ${f}`;
twice(d).render(1);
export const twiceAnnotated = <T>(f: Format<string, [T]>): Format<string, [T]> => same`${f} ${f}`;
export const keyed = <K extends string, T>(key: K, f: Format<string, [T]>) =>
  fmt`${lit(key)}=${field(key, f)}`;
keyed("a", d).render({ a: 1 });
export const keyInHole = <K extends string>(key: K) => fmt`${key}=${d}`;
keyInHole("a").render(1);
export const keyAppended = <K extends string>(key: K) => d.append(key);
keyAppended("a").render(1);
export const column = <K extends string>(key: K, row: Record<K, string>) => field(key, s).render(row);
export const named = <T>(f: Format<string, [T]>, value: T) => field("a", f).render({ a: value });
export const nameOf = <Row extends { name: string }>(row: Row) => same`${field("name", s)}!`.render(row);
export const line = <T>(f: Format<string, [T]>, value: T) => fmt`${s}: ${f}`.render("a", value);
export const each = <T>(f: Format<string, [T]>, values: T[]): string[] => values.map(format(f));
export const eachDetached = <T>(f: Format<string, [T]>, values: T[]): string[] => values.map(f.render);
export const printOne = <T>(f: Format<string, [T]>, value: T) => printf(f, value);
export const printCurried = <T>(f: Format<string, [T]>, value: T) => printfLn(f)(value);
export const tagged = <T>(f: Format<string, [T]>) => variant("kind", { none: "-", some: field("value", f) });
tagged(d).render({ kind: "some", value: 1 });
export const choice = <W extends string>(words: W[]): Format<string, [W]> => oneOf(...words);
export const shownAs = <T extends Buildable>(value: T) =>
  pretty(value) + fstr`${value}` + build.render(value) + list().render([value]);
export const amount = <N extends number | bigint>(n: N) =>
  sprintf("%d", n) + braces("{:d}", n) + commas.render(n);
export class Column<T> {
  constructor(readonly cell: Format<string, [T]>) {}
  padded(width: number): Column<T> {
    return new Column(padLeft(width, this.cell));
  }
  labelled(name: string) {
    return lit(name).append(this.cell);
  }
}

// A format whose whole type is a type parameter.

export const wholeBefore = <F extends Format<string, [number]>>(f: F) => f["%"](s).append("!").render(1, "a");
export const wholeInto = <F extends Format<string, [number]>>(f: F) => f.into(Number).render(1);
export const wholePadded = <F extends Format<string, [number]>>(f: F) => padLeft(3, f);
wholePadded(d).render(1);
export const wholeListed = <F extends Format<string, [number]>>(f: F) => list(maybe(field("a", f)));
wholeListed(d).render([{ a: 1 }]);
export const wholePaddedInTag = <F extends Format<string, [number]>>(f: F) =>
  fmt`${padLeft(3, f)}|${list(f)}`;
export const wholeScanned = <F extends Format<string, [number]>>(f: F) => scan(f, "1");
export const wholeBytes = <F extends Format<string, [number]>>(f: F) => bytes(f);
export const anyBefore = <F extends Format<string, never>>(f: F) => f.append("!");
export const anyPadded = <F extends Format<string, never>>(f: F) => center(9, f);
anyPadded(d).render(1);
export const anyPrinted = <F extends Format<string, never>>(f: F, ...args: ArgsOf<F>) => printf(f, ...args);
anyPrinted(d, 1);
export const anyPrintedLater = <F extends Format<string, never>>(f: F): Curried<ArgsOf<F>, void> =>
  printfLn(f);
export const anyPrintedTo = <F extends Format<string, never>>(f: F, ...args: ArgsOf<F>) =>
  hprintf({ write() {} }, f, ...args);
export const anyPrintedExplicitly = <F extends Format<string, never>>(f: F, ...args: ArgsOf<F>) =>
  eprintf<F>(f, ...args);
export const textCurried = <S extends string>(text: S) => format(text);
export const textInSame = <S extends string>(text: S) => same`${text}${d}`;
export const spreadArray = (texts: TemplateStringsArray, ...holes: Format<string, [number]>[]) =>
  same(texts, ...holes);
export const spreadTuple = <F extends Format<string, [number]>[]>(...all: F) => tuple(...all);
spreadTuple(d, x).render([1, 2]);

// A table of messages.

export const messagePrinted = <K extends keyof typeof messages>(
  key: K,
  ...args: ArgsOf<(typeof messages)[K]>
) => printfLn(messages[key], ...args);
export const messageByKey = (key: keyof typeof messages) =>
  fmt`> ${messages[key]}`.render(1) + format(messages[key])(1);
export const fromMapped = <M extends Record<string, unknown[]>, K extends keyof M>(
  all: { [Key in keyof M]: Format<string, M[Key]> },
  key: K,
  ...args: M[K]
) => all[key].render(...args);

// Unions of formats.

export const appendedToWider = (flag ? d : fixed(2)).append(s).render(1, "a");
export const eachInTag = [field("a", s), field("b", d)].map((f) => fmt`${f}!`.render({ a: "", b: 1 }));
export const eachPadded = [field("a", s), field("b", d)].map((f) => padLeft(3, f).render({ a: "", b: 1 }));
export const eachInto = [field("a", s), field("b", d)].map((f) => f.into(Number));
export const eachRendered = [field("a", s), field("b", d)].map((f) => f.render({ a: "", b: 1 }));
export const unionAfter = s.append(flag ? d : fixed(2)).render("a", 1);
export const unionInSame = same`${flag ? field("a", s) : field("b", d)}`.render({ a: "", b: 1 });
export const unionWithText = fmt`${flag ? "a" : lit("b")}${flag ? "c" : "d"}`.render();
export const unionCurried: string = format(flag ? d : fixed(2))(1);
export const unionListed = list(flag ? d : fixed(2)).render([1]);
export const unionOrDefault = padLeft(3, flag ? d : undefined).render(1);
export const unionPrinted = () => printf(flag ? d : fixed(2), 1);
export const unionScanned = scan(flag ? safeInt : fixed(2), "1");
export const unionOfLiterals = sprintf(flag ? "one" : "%d files", 2) + braces(flag ? "{:d}" : "{:x}", 2);
export const folded = ["a", "b"].reduce((f, text) => f.append(text), lit(""));
export const foldedFormats = [lit("a"), lit("b")].reduce((a, b) => a["%"](b));
export const widened: Format<string, never>[] = [s, d, fmt`${s}${d}`];
widened.map((f) => fmt`${f}`.append(f));
export const narrowed: Format<unknown, [1]> = d;

// Format strings.

export const warn = <S extends string>(literal: PrintfLiteral<S>, ...args: PrintfArgs<S>) =>
  sprintf<S>(literal, ...args);
warn("%d", 1);
export const warnInferred = <S extends string>(literal: PrintfLiteral<S>, ...args: PrintfArgs<S>) =>
  sprintf(literal, ...args);
export const note = <S extends string>(literal: BracesLiteral<S>, ...args: BracesArgs<S>) =>
  braces<S>(literal, ...args);
note("{a:d}", { a: 1 });
export const fill = <S extends string>(literal: TemplateLiteral<S>, values: TemplateValues<S>) =>
  template<S>(literal, values);
fill("${a}", { a: 1 });
export const stamp = <S extends string>(pattern: StrftimePattern<S>) =>
  strftime<S>(pattern, new Date()) + fromStrftime<S>(pattern).render(new Date());
stamp("%F");
export const loadPrintf = <S extends string>(text: string, like: PrintfLiteral<S>) =>
  fromPrintf<S>(text, { like });
loadPrintf("", "%d").render(1);
export const loadBraces = <S extends string>(text: string, like: BracesLiteral<S>) =>
  fromBraces<S>(text, { like });
loadBraces("", "{:d}").render(1);
export const loadTemplate = <S extends string>(text: string, like: TemplateLiteral<S>) =>
  fromTemplate<S>(text, { like });
loadTemplate("", "${a}").render({ a: 1 });
export const templateInTag = <S extends string>(literal: TemplateLiteral<S>) =>
  fmt`> ${fromTemplate<S>(literal)}`;
export const printfInTag = <S extends string>(literal: PrintfLiteral<S>) => fmt`> ${fromPrintf<S>(literal)}`;
export const printfPadded = <S extends string>(literal: PrintfLiteral<S>) =>
  padLeft(9, fromPrintf<S>(literal));
export const bracesAppended = <S extends string>(literal: BracesLiteral<S>) =>
  fromBraces<S>(literal).append("!");
export const unchecked = (text: string, args: readonly unknown[]) =>
  vsprintf(text, args) + vbraces(text, args) + vtemplate(text, new Map(), { missing: "keep" });
export class Money implements Formattable {
  [formatSymbol](spec: string) {
    return spec;
  }
}
braces("{:money} {:%F}", new Money(), new Money());
sprintf("%d", new Money());
export const symbolKeyed: Record<typeof formatSymbol, () => string> = { [formatSymbol]: () => "" };
pretty(symbolKeyed);

// Options that are kept in a value.

export const dateOptionsAtOnce = (options: Intl.DateTimeFormatOptions) =>
  strftime("%F", new Date(), options) + localeDate("en", options).render(new Date());
export const genericOptions = <O extends { timeZone?: string }>(options: O) => fromStrftime("%F", options);
export const sharedOptions = (options: Parameters<typeof fromStrftime>[1]) =>
  strftime("%F", new Date(), options);
export const intlOptions = (
  locale: Intl.LocalesArgument,
  a: Intl.NumberFormatOptions,
  b: Intl.ListFormatOptions,
) => [localeNumber(locale, a), localeList(locale, s, b), currency(locale, "EUR"), relativeTime(locale)];
export const fixedOptions = (options: Parameters<typeof fixed>[1]) => percent(1, options);

// Reading back.

export const parse = <A extends unknown[]>(f: Format<string, A>, text: string): Scanned<A> => {
  const result = scan(f, text);
  if (!result.ok) throw new Error(result.error.message);
  return result.values;
};
parse(fmt`${safeInt} ${s}`, "")[0].toFixed();
export const parseAll = <A extends unknown[]>(f: Format<string, A>, text: string): Scanned<A>[] =>
  Array.from(scanAll(f, text), (match) => match.values);
export async function* parseLines<A extends unknown[]>(
  f: Format<string, A>,
  source: ReadableStream<Uint8Array>,
): AsyncGenerator<ScanResult<Scanned<A>>> {
  yield* scanLines(f, source, { skip: 1 });
}
export const mapResult = <T, U>(result: ScanResult<T>, change: (values: T) => U): ScanResult<U> =>
  result.ok ? { ok: true, values: change(result.values) } : result;
export const errorOf = <T>(result: ScanResult<T>): ScanError | undefined =>
  "error" in result ? result.error : undefined;
export const successes = <T>(results: ScanResult<T>[]) =>
  results.filter((result): result is Extract<ScanResult<T>, { ok: true }> => result.ok);
export const readTypes: Scanned<[string, number, { a: number | bigint }]> = ["a", 1, { a: 1n }];
export const readBack = <T>(f: Format<string, [T]>, text: string) =>
  scan(fmt`${takeWhile((c) => c === " ")}${f}`, text);
export const readTemplate = (result = scan(fromTemplate("${a}"), "")): string =>
  result.ok ? result.values[0].a : "";
export const readOwnDate = (
  result = scan(
    makeFormat((date: Date) => `${date}`),
    "",
  ),
) => result.ok && result.values[0].getTime();
export const readOwnSet = (
  result = scan(
    makeFormat((all: Set<string>) => `${all}`),
    "",
  ),
) => result.ok && result.values[0].has("a");
export const readOwnNull = (
  result = scan(
    makeFormat((n: number | null) => `${n}`),
    "",
  ),
): number | null => (result.ok ? result.values[0] : null);
export const readOwnReadonly = (
  result = scan(
    makeFormat((all: readonly number[]) => `${all}`),
    "",
  ),
): readonly number[] => (result.ok ? result.values[0] : []);
export const readOwnIterable = (
  result = scan(
    makeFormat((all: Iterable<number>) => `${all}`),
    "",
  ),
): Iterable<number> => (result.ok ? result.values[0] : []);
export const readOwnMap = (
  result = scan(
    makeFormat((all: Map<string, number>) => `${all}`),
    "",
  ),
) => result.ok && result.values[0].get("a");
export const readOwnBytes = (
  result = scan(
    makeFormat((all: Uint8Array) => `${all}`),
    "",
  ),
) => result.ok && result.values[0].byteLength;

// The functions as values, and with their type arguments written out.

export const boundPrint = hprintf.bind(null, { write() {} });
boundPrint(d, 1);
export const mappedLit = ["a", "b"].map(lit);
export const mappedFormat = [d, x].map(format).map((f) => f(1));
export const mappedCombinators = [[d, x].map(list), [d, x].map(htmlEscaped), [d, x].map(when)];
export const printers = [printf, printfLn, eprintf].map((print) => () => print(d, 1));
export const chosenPrinter = () => (flag ? printf : eprintf)(fmt`${s}`)("a");
export const printerAsCallback: (f: Format<string, [number]>, n: number) => void = printf;
export const ownPrinter: typeof printf = eprintf;
export const padders = [padLeft, padRight, center].map((pad) => pad(3, d).render(1));
export const explicitTag = fmt<typeof s, typeof d>`${s}${d}`.render("a", 1);
export const explicitSame = same<[typeof d, typeof x]>`${d}${x}`.render(1);
export const explicitAppend = s.append<typeof d>(d).render("a", 1);
export const explicitFormat = format<typeof d>(d)(1);
export const explicitPrint = () => printf<typeof d>(d, 1);
export const explicitOthers = [
  contramap<Date, typeof d>(Number, d),
  field<"a", typeof d>("a", d),
  scan<[string]>(s, ""),
  list<typeof d>(d),
];
export const instantiated: ReturnType<typeof format<typeof d>> = () => "";
export const printArguments = (...args: Parameters<typeof printf<typeof d>>) => printf(...args);
export const formatArgument = (f: Parameters<typeof format>[0]) => format(f);
export const appendArgument = (next: Parameters<typeof s.append>[0]) => s.append(next);
export const appendBound = ["a", "b"].map(s.append.bind(s));
export const codeOf = (
  error: unknown,
): "syntax" | "argument" | "missing" | "limit" | "unreadable" | undefined =>
  error instanceof FormatError ? error.code : undefined;
export class OwnError extends FormatError {
  constructor() {
    super("syntax", "own");
  }
}

// Types that are worked out from a format.

export type ResultOf<F> = F extends Format<infer R, never> ? R : never;
export const resultOf: ResultOf<typeof d> = "a";
export type ValueOf<F> = F extends Format<string, [infer T]> ? T : never;
export const valueOfFormat: ValueOf<typeof s> = "a";
export type Renderers<M> = { [K in keyof M]: (...args: ArgsOf<M[K]>) => string };
export const renderers: Renderers<typeof messages> = {
  left: messages.left.render,
  took: messages.took.render,
};
export const rendersOnly = <A extends unknown[]>(f: Pick<Format<string, A>, "render">, ...args: A) =>
  f.render(...args);
export const checkedTable = { a: d, b: fixed(1) } satisfies Record<string, Format<string, [number]>>;
export const awaited = async <A extends unknown[]>(f: Promise<Format<string, A>>) => fmt`${await f}!`;

// The types are really there: were they `any`, all of the above would compile too.

// @ts-expect-error
fmt`${d}`.render("1");

// What 4aa9799 added.

export const readVariant = (result = scan(variant("is", { a: "a", b: field("n", safeInt) }), "")) =>
  result.ok && result.values[0].is === "b" && result.values[0].n.toFixed();
