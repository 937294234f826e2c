// A library that exports its formats. Its declarations must be able to name each of their types.
import * as t from "typed-format";
import { compile } from "typed-format/compile";
import * as intl from "typed-format/intl";
import * as reading from "typed-format/scan";
import * as time from "typed-format/time";

const { d, field, fmt, s, same } = t;
type Shape = { kind: "dot" } | { kind: "box"; side: number };

export const line = t.lit("a")["%"](s)["%"](d);
export const curried = t.format(line);
export const printer = t.printfLn(line);
export const failure = line.into((message) => new Error(message));
export const numbers = fmt`${t.fixed(2)}${t.hex}${t.bytes()}${t.sci}${t.fp}${t.build}${t.oneOf("a", "b")}`;
export const layout = fmt`${t.padLeft(4)}${t.truncate(9, line)}${t.csvField(s)}${t.when(line)}`;
export const collections = fmt`${t.list()}${t.blockMap(s, d)}${t.tuple(s, d)}${t.maybe(d)}${t.either(s, d)}`;
export const record = same`${field("name", s)} ${field("age", t.maybe(d))}`;
export const shape = t.variant("kind", { dot: "dot", box: field("side", d) }) satisfies t.Format<
  string,
  [Shape]
>;
export const literals = fmt`${t.fromPrintf("%(a)s")}${t.fromBraces("{0} {a.b[0]:d}")}${t.fromTemplate("${a}")}`;
export const loaded = (text: string) => t.fromBraces(text, { like: "{n:d} {:%Y}" });
export const dates = fmt`${time.fromStrftime("%F")}${same`${time.year}${time.hms}`}${time.duration}`;
export const local = fmt`${intl.localeList("en", intl.currency("en", "EUR"))}${intl.localeDate("en")}`;
export const scanned = reading.scan(literals, "");
export const found = reading.scanAll(record, "");
export const lines = reading.scanLines(line, "");

export const twoPlaces = t.fixed.bind(null, 2);
export const stamp = time.fromStrftime.bind(null, "%F");

export const numbered = <A extends unknown[]>(f: t.Format<string, A>) => fmt`${d}: ${f}`;
export const boxed = <A extends unknown[]>(f: t.Format<string, A>) => t.center(9, fmt`[${f}]`);
export const listed = <T>(item: t.Format<string, [T]>) => t.list(item);
export const read = <A extends unknown[]>(f: t.Format<string, A>) => reading.scan(f, "");
export const warn = <S extends string>(literal: t.PrintfLiteral<S>, ...args: t.PrintfArgs<S>) =>
  t.sprintf<S>(literal, ...args);

// @ts-expect-error: this would compile if the types had not resolved.
line.render(1, "a");

export const optional = <T>(item: t.Format<string, [T]>) => t.maybe(item, "-");
export const named = <K extends string, T>(key: K, item: t.Format<string, [T]>) => field(key, item);
export const valued = <T>(item: t.Format<string, [T]>) => field("value", item);
export const twice = <T>(item: t.Format<string, [T]>) => same`${item} ${item}`;
export const twiceAll = <A extends unknown[]>(f: t.Format<string, A>) => same`${f} ${f}`;
export const paired = <T, U>(a: t.Format<string, [T]>, b: t.Format<string, [U]>) => t.tuple(a, b);
export const sided = <T, U>(a: t.Format<string, [T]>, b: t.Format<string, [U]>) => t.either(a, b);
export const mapped = <T, U>(a: t.Format<string, [T]>, b: t.Format<string, [U]>) => t.map(a, b);
export const tagged = <T extends object>(a: t.Format<string, [T]>) =>
  t.variant("kind", { some: a, none: "-" });
export const shownIf = <A extends unknown[]>(f: t.Format<string, A>) => t.when(f);
export const many = <A extends unknown[]>(f: t.Format<string, A>) => fmt`${f}${f}${f}${f}${f}${f}${f}`;
export const run = <A extends unknown[]>(f: t.Format<string, A>) => t.format(f);
export const padded = <F extends t.Format<string, never>>(f: F) => t.padLeft(4, f);
export const each = <F extends t.Format<string, [never]>>(f: F) => t.list(f);
export const loader = <S extends string>(text: string, like: t.PrintfLiteral<S>) =>
  t.fromPrintf<S>(text, { like });
export const bracesLoader = <S extends string>(text: string, like: t.BracesLiteral<S>) =>
  t.fromBraces<S>(text, { like });
export const templateLoader = <S extends string>(text: string, like: t.TemplateLiteral<S>) =>
  t.fromTemplate<S>(text, { like });
export const own = { [t.formatSymbol]: () => "own" };
export class Money {
  [t.formatSymbol]() {
    return "1 EUR";
  }
}
export const { padLeft, list, maybe, fmt: tag, sprintf, variant, printf } = t;
export const join = line["%"];

export const at = t.fieldOf<{ id: number; tags: string[] }>();
export const boundTo = <Row>() => t.fieldOf<Row>();
export const report = t.table([{ header: "Id", cell: at("id", d) }]);
export const column = <Row>(cell: t.Format<string, [Row]>) => t.table([{ header: "", cell }]);
export const pieces = <A extends unknown[]>(f: t.Format<string, A>) => t.parts(f);
export const escaped = <F extends t.AnyFormat>(f: F) => t.eachHole(t.htmlEscaped(s), f);
export const entry = <A extends unknown[]>(f: t.Format<string, A>) => t.tupled(f);
export const cellsOf = <F extends t.Format<string, [never]>>(cell: F) => t.table([{ header: "", cell }]);
export const sameOf = <P extends unknown[]>() => same<P>;
export const printerOf = <S extends string>() => t.printf<"", S>;
export const writerOf = <S extends string>() => t.sprintf<S>;
export const bracesOf = <S extends string>() => t.braces<S>;
export const say = <S extends string>(literal: t.PrintfLiteral<S>, ...args: t.PrintfArgs<S>) =>
  t.printfLn(t.lit(t.sprintf<S>(literal, ...args)));

export const html = t.escapingTag(t.htmlEscaped(s));
export const { same: htmlSame, trusted } = html;
export const page = html`<ul>${t.joined("", html.same`<li>${field("name", s)}</li>`)}</ul>${trusted(s)}`;
export const inPage = <A extends unknown[]>(f: t.Format<string, A>) => html`<p>${f}</p>`;
export const tagFor = t.escapingTag.bind(null, t.shellQuoted(s));

export const sql = t.bindingTag((texts, ...values) => ({ text: texts.join("?"), values }));
export const { same: sqlSame, value } = sql;
export const query = sql`select ${t.joined(", ", d)}${t.when(fmt` and at > ${value<Date>()}`)}`;
export const byId = sql.same`select ${field("id", d)}`;
export const inQuery = <A extends unknown[]>(f: t.Format<string, A>) => sql`select ${f}`;
export const driven = <R>(run: (texts: TemplateStringsArray, ...values: unknown[]) => R) => t.bindingTag(run);
export const drivenBy = <Tag extends (texts: TemplateStringsArray) => unknown>(run: Tag) => t.bindingTag(run);

export const block = t.dedent`
  class ${s} {
    ${t.unlines(t.wrap(40, t.printable(s)))}
  }
`;
export const inBlock = <A extends unknown[]>(f: t.Format<string, A>) => t.dedent`{\n  ${f}\n}`;
export const comment = <F extends t.AnyFormat>(f: F) => t.hang("# ", "# ", t.wrap(78, f));
export const narrow = t.wrap.bind(null, 40);
export const total = t.table(
  [{ header: "Id", cell: at("id", d), align: "decimal", footer: field("length", d) }],
  { width: t.widthOf("a"), gap: 1 },
);
export const rough = time.roughDuration(2);

const en = {
  hello: "Hello, {name}!",
  files: { "=0": "none", one: "a file", other: "{count:,d} files on {day:%F}" },
} as const;
export const english = intl.messages(en);
export const { hello, files } = intl.messages(en, {
  locale: "de",
  texts: { hello: "Hallo, {name}!", files: "{count:,d} Dateien" },
});
export const translated = (locale: string, texts: unknown) => intl.messages(en, { locale, texts });
export const inGerman = <const S extends object>(source: intl.MessageSource<S>) =>
  intl.messages<S>(source, { locale: "de" });
export const loadEnglish = intl.messages<typeof en>;
export const catalogueOf = <const S extends object>() => intl.messages<S>;

// @ts-expect-error: the date is left out.
files.render({ count: 1 });
// @ts-expect-error: a Date is due.
query.render([1], true, "now");

export const compiled = compile(line);
export const chosen = t.ifElse((n: number) => n > 0, d, "none");
export const chosenOf = <T>(test: (value: T) => boolean, f: t.Format<string, [T]>) => t.ifElse(test, f, "-");
export const later = <T>(f: t.Format<string, [T]>) => t.lazy(() => f);
export const people = t.tableOf<{ name: string }>([{ header: "Name", cell: (row) => row.name }]);
export const tableFor = <Row>(columns: t.Column<Row>[]) => t.tableOf<Row>(columns);
export const grouped = intl.messages({ cart: { total: "{sum:.2f}" } });
export const rich = intl.richMessages(
  { terms: "<b>{name}</b>" },
  { join: (pieces: string[]) => pieces.join("") },
);
export const widened = <N extends number>(width: N) => t.padLeft(width, d);
export const padAgain = t.padLeft.bind(null);

const logged =
  <A extends unknown[], R>(f: (...args: A) => R) =>
  (...args: A): R =>
    f(...args);
export const loggedTable = logged(t.table);
export const loggedTableOf = logged(t.tableOf);
