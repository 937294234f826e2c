import { expectError, expectType } from "tsd";
import {
  d,
  type Format,
  type Formattable,
  fmt,
  json,
  lit,
  makeFormat,
  type PrintfArgs,
  type PrintfLiteral,
  printfWith,
  s,
  sprintf,
} from "typed-format";
import { type ScanResult, scan } from "typed-format/scan";

declare const text: string;
declare const day: Format<string, [Date]>;
// biome-ignore lint/suspicious/noExplicitAny: the type of Node's util.inspect
declare function inspect(value: any): string;
type Int = number | bigint | Formattable;

const conversions = { j: json, D: day, s: d, o: makeFormat(inspect) };
const mine = printfWith(conversions);

// A placeholder takes its format's argument, and nothing else.
expectType<string>(mine.sprintf("%j on %D", { id: 1 }, new Date()));
expectType<Format<string, [unknown, Date, number | bigint, Int]>>(mine.fromPrintf("%j %-12D %s %05d"));
expectType<Format<string, [number, number, Date]>>(mine.fromPrintf("%*.*D"));
expectType<Format<string, [Int, Date]>>(mine.fromPrintf("%2$D %1$d"));
expectType<Format<string, [{ at: Date }]>>(mine.fromPrintf("%(at)D %(at)j"));
expectType<ScanResult<[Date]>>(scan(mine.fromPrintf("%D"), text));
expectError(mine.sprintf("%D", "today"));
expectError(mine.sprintf("%s", "a"));
expectError(mine.sprintf("%D %d", new Date()));
expectError(mine.sprintf("%1$o %1$d", "a"));
expectType<Format<string, [unknown]>>(printfWith({ v: makeFormat((value) => `${value}`) }).fromPrintf("%v"));

// A key is no longer a length, and takes no flag except "-".
expectType<Format<string, [unknown, Int]>>(mine.fromPrintf("%jd %ld"));
expectError(mine.sprintf("100% just", 1));
expectError(mine.sprintf("%05s", 1));
expectError(mine.sprintf("%lj", 1));
expectError(sprintf("%j", 1));

// Other text goes to vsprintf.
expectType<string>(mine.vsprintf(text, [1]));
expectError(mine.sprintf(text));
expectError(mine.fromPrintf(text, { like: "%j" }));

// Each key is a letter, and each value a format of one argument that gives a string.
expectError(printfWith({ jj: json }));
expectError(printfWith({ 1: json }));
expectError(printfWith({ p: fmt`${s}${s}` }));
expectError(printfWith({ p: lit("a") }));
expectError(printfWith({ p: d.into(Number) }));
expectError(printfWith({ p: inspect }));
expectError(printfWith({} as Record<string, typeof json>));
expectError(printfWith({} as { j?: typeof json }));

// Wrappers and generic code.
function debug<S extends string>(
  literal: PrintfLiteral<S, typeof conversions>,
  ...args: PrintfArgs<S, typeof conversions>
): string {
  return mine.sprintf<S>(literal, ...args);
}
expectType<string>(debug("%j %D", [], new Date()));
expectError(debug("%D", 1));
expectError(debug("%q", 1));

const twice = <T>(v: Format<string, [T]>, value: T): string =>
  printfWith({ v }).sprintf("%v %5v", value, value);
expectType<string>(twice(day, new Date()));
const dialectOf = <F extends Format<string, [never]>>(v: F) => printfWith({ v });
expectType<Format<string, [Date]>>(dialectOf(day).fromPrintf("%v"));
