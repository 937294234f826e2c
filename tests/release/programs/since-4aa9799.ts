// Code that compiles from 4aa9799 on. It is never run.

import {
  type AnyFormat,
  type ArgsOf,
  braces,
  center,
  contramap,
  csvField,
  d,
  eachHole,
  eprintf,
  type Format,
  field,
  fieldOf,
  fixed,
  fmt,
  hprintf,
  htmlEscaped,
  list,
  maybe,
  type Part,
  parts,
  printf,
  printfLn,
  s,
  same,
  table,
  truncate,
  tuple,
  tupled,
  unlines,
} from "typed-format";
import { localePlural } from "typed-format/intl";
import { type ScanResult, safeInt, scan, scanAll, scanLines } from "typed-format/scan";
import { clock, elapsed, fromStrftime } from "typed-format/time";

declare const flag: boolean;

// A format whose whole type is a type parameter.

export const spreadInSame = <P extends Format<string, [number]>[]>(
  texts: TemplateStringsArray,
  ...holes: P
) => same(texts, ...holes);

// The functions as values, and with their type arguments written out.

export const appendCalled = s.append.call(s, "!");

// Types that are worked out from a format.

export interface Titled<A extends unknown[]> extends Format<string, A> {
  title: string;
}
export const titled: Titled<[string]> = Object.assign(fmt`${s}`, { title: "a" });
fmt`${titled}`.append(titled).render("a", "b");
titled.append("!").render("a");
export const frozen = (f: Readonly<Format<string, [number]>>) =>
  fmt`${f}`.render(1) + f.append("!").render(1);

// What 4aa9799 added.

export const anyBoxed = <F extends AnyFormat>(f: F) => center(5, f, "*");
anyBoxed(d).render(1);
export const partsOf = <A extends unknown[]>(f: Format<string, A>, ...args: A): Part[] =>
  parts(f).render(...args);
export const query = <F extends AnyFormat>(f: F) =>
  parts(f).into((all) => all.flatMap((part) => (part.type === "value" ? [part.value] : [])));
query(fmt`${d}`).render(1);
export const page = <F extends AnyFormat>(f: F): Format<string, ArgsOf<F>> => eachHole(htmlEscaped(s), f);
export const pageOf = <A extends unknown[]>(f: Format<string, A>): Format<string, A> =>
  eachHole(htmlEscaped(s), f);
export const pageInTag = <F extends AnyFormat>(f: F) => fmt`<p>${eachHole(htmlEscaped(s), f)}</p>`;
export const partsOfUnion = parts(flag ? d : fixed(2)).render(1);
export const rows = <A extends unknown[]>(f: Format<string, A>) => unlines(tupled(f));
rows(fmt`${s}${d}`).render([["a", 1]]);
export const tupledOf = <A extends unknown[]>(f: Format<string, A>, args: A) => tupled(f).render(args);
export const report = <Row>(cell: Format<string, [Row]>, all: Row[]) =>
  table([{ header: "a", cell }]).render(all);
export const reportOf = <Row>(columns: { header: string; cell: Format<string, [Row]> }[]) =>
  table(columns, { style: "box" });
reportOf([{ header: "a", cell: field("a", d) }]).render([{ a: 1 }]);
export const byKeys = <K extends string>(keys: K[]) =>
  table(keys.map((key) => ({ header: key, cell: field(key, s) })));
byKeys(["a"]).render([{ a: "" }]);
export const tableOptions = (options: Parameters<typeof table>[1]) =>
  table([{ header: "a", cell: d, align: "left", maxWidth: 3 }], options);
export const styled = (style: "plain" | "box" | "markdown" | "csv", header?: boolean) =>
  table([{ header: "a", cell: flag ? field("a", s) : field("b", d) }], { style, header }).render([
    { a: "", b: 1 },
  ]);
export const cellOf = <Row, K extends keyof Row>(
  key: K,
  f: Format<string, [Row[K]]>,
): Format<string, [Row]> => fieldOf<Row>()(key, f);
export const printLiterals = () => [
  printf("a"),
  printfLn("%d %s", 1, "a"),
  eprintf(flag ? "%d" : "%x", 1),
  hprintf({ write() {} }, "%r", {}),
];
export const mappedBack = <T>(to: (value: T) => string, inverse: (text: string) => T): Format<string, [T]> =>
  contramap(to, s, { inverse });
export const loosely = <A extends unknown[]>(f: Format<string, A>, options: Parameters<typeof scan>[2]) => [
  scan(f, "", options),
  scanAll(f, "", options),
  scanLines(f, [""], { ...options, lines: true }),
];
type Line = ScanResult<[number]> & { line: number };
export const annotatedLines: AsyncIterableIterator<Line> = scanLines(safeInt, "");
export async function keepLines(kept: Line[]) {
  for await (const result of scanLines(safeInt, "")) kept.push(result);
}
export const readNested = (
  result = scan(list(tuple(fromStrftime("%F", { year: 2000 }), maybe(safeInt))), ""),
): (readonly [Date, number | undefined])[] => (result.ok ? result.values[0] : []);
export const newOptions = (at: "start" | "middle" | "end", rules: Intl.PluralRulesOptions) => [
  truncate(3, s, { at }),
  csvField(s, { quote: "always" }),
  localePlural("en", { other: "" }, rules),
];
export const spans = same`${clock} ${elapsed}`.render(1) + braces("{:%F}", new Date());
export const partKinds = (part: Part): "literal" | "value" => part.type;
