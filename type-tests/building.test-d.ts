import { expectError, expectType } from "tsd";
import {
  type AnyFormat,
  type ArgsOf,
  bindingTag,
  d,
  type Format,
  field,
  fmt,
  format,
  list,
  makeFormatN,
  oneOf,
  partial,
  s,
  when,
} from "typed-format";

type Integer = number | bigint;

// makeFormatN
const ratio = makeFormatN(2, (done: number, total: number) => `${done}/${total}`);
expectType<Format<string, [done: number, total: number]>>(ratio);
expectType<string>(format(fmt`${s} ${ratio}`)("a")(1)(2));
expectType<Format<string, [number, number]>>(makeFormatN(2, (from: number, step = 1) => `${from + step}`));
expectType<Format<string, [number, string]>>(makeFormatN(2, (n: number, unit?: string) => `${n}${unit}`));
expectType<Format<string, [unknown, unknown]>>(makeFormatN(2, (a, b) => `${a}${b}`));
expectType<Format<string, [number, string]>>(makeFormatN<[number, string]>(2, (n, s) => n + s.trim()));
const range = <T>(f: Format<string, [T]>) => makeFormatN(2, (lo: T, hi: T) => f.render(lo) + f.render(hi));
expectType<Format<string, [Integer, Integer]>>(range(d));
expectError(makeFormatN(3, (a: number, b: number) => `${a}${b}`));
expectError(makeFormatN(1, (a: number, b = 1) => `${a}${b}`));
expectError(makeFormatN(2, (...all: number[]) => all.join()));
expectError(makeFormatN(0, () => ""));
expectError(makeFormatN(2, (a: number, b: number) => a + b));
expectError(ratio.render(1));
expectError(list(ratio));

// partial
const line = fmt`${s} has ${d}`;
expectType<Format<string, [string, Integer]>>(partial(line));
expectType<Format<string, [Integer]>>(partial(line, "Ann"));
expectType<Format<string, []>>(partial(line, "Ann", 3));
expectType<Format<string, [Integer]>>(partial(when(d), true));
expectType<Format<string, []>>(partial(field("way", oneOf("up", "down")), { way: "up" }));
const sql = bindingTag((texts: TemplateStringsArray) => texts.length);
expectType<Format<number, [Integer]>>(partial(sql`${s} ${d}`, "a"));
const withFirst = <A extends unknown[]>(f: Format<string, [string, ...A]>) => partial(f, "x");
expectType<Format<string, [Integer]>>(withFirst(line));
const withAll = <A extends unknown[]>(f: Format<string, A>, ...args: A) => partial(f, ...args);
expectType<Format<string, []>>(withAll(line, "Ann", 3));
const fragment = <F extends AnyFormat>(f: F, ...args: ArgsOf<F>): Format<string, []> => partial(f, ...args);
expectError(fragment(line, "Ann"));
expectError(partial(line, 3));
expectError(partial(line, "Ann", 3, 4));
expectError(partial(oneOf("up", "down"), "left"));
expectError(partial("%s", "a"));
expectError(partial(line, "Ann").render());
