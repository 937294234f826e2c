// A user's own generic helpers.
import { expectError, expectType } from "tsd";
import {
  type AnyFormat,
  type ArgsOf,
  contramap,
  d,
  type Format,
  f,
  field,
  fmt,
  hex,
  list,
  lit,
  maybe,
  renderFormat,
  s,
} from "typed-format";
import { messages } from "typed-format/intl";
import { type Scanned, scan, scanAll } from "typed-format/scan";

declare function some<T>(): T;
declare const flag: boolean;

// renderFormat
expectType<string>(renderFormat(fmt`${s} has ${d}`, "Ann", 3));
expectType<number>(renderFormat(s.into(Number), "1"));
expectType<string | number>(renderFormat(flag ? d : f.into(Number), 1));
expectError(renderFormat(d));
expectError(renderFormat(d, "1"));
expectError(renderFormat(d, 1, 2));
expectError(renderFormat("text"));
expectError(renderFormat(flag ? d : lit("none"), 1));

const log = <F extends AnyFormat>(one: F, ...args: ArgsOf<F>) => renderFormat(fmt`> ${one}`, ...args).trim();
expectType<string>(log(d, 1));
expectError(log(d, "1"));
export const run = <R, A extends unknown[]>(one: Format<R, A>, ...args: A): R => renderFormat(one, ...args);

const all = messages({ hi: "Hi {name}", bye: "Bye" });
const t = <K extends keyof typeof all>(key: K, ...args: ArgsOf<(typeof all)[K]>): string =>
  renderFormat(all[key], ...args);
expectType<string>(t("hi", { name: "Ann" }) + t("bye"));
expectError(t("hi"));
expectError(t("hi", { nmae: "Ann" }));

// What is read with a generic format suits its argument
export const first = <T>(one: Format<string, [T]>): T => [...scanAll(one, "")][0].values[0];
export const items = <T>(one: Format<string, [T]>): T[] => [...scanAll(list(one), "")][0].values[0];
export function again<A extends unknown[]>(line: Format<string, A>, text: string) {
  const result = scan(line, text);
  return result.ok ? line.render(...result.values) : text;
}
expectError(<T>(one: Format<string, [T]>): string => [...scanAll(one, "")][0].values[0]);

// A list is read as one array, wherever it stands
const nested = field("rows", maybe(list(list(hex))));
expectType<(number | bigint)[][] | undefined>(some<Scanned<ArgsOf<typeof nested>>>()[0].rows);

// A generic contramap has an inverse
const boxed = <T>(one: Format<string, [T]>) =>
  contramap((box: { value: T }) => box.value, one, { inverse: (value) => ({ value }) });
expectType<Format<string, [{ value: number }]>>(boxed(f));
export const asSet = <T>(one: Format<string, [T]>) =>
  contramap((set: Set<T>) => set, list(one), { inverse: (read) => new Set(read) });
