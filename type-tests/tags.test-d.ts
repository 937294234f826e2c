import { $, execa } from "execa";
import { expectError, expectType } from "tsd";
import {
  bindingTag,
  d,
  dedent,
  errorText,
  escapingTag,
  type Format,
  f,
  field,
  fmt,
  htmlEscaped,
  ifElse,
  joined,
  lazy,
  lit,
  maybe,
  s,
  when,
} from "typed-format";

declare function some<T>(): T;
declare const flag: boolean;
type Int = number | bigint;

// escapingTag
const html = escapingTag(htmlEscaped(s));
expectType<Format<string, []>>(html`<hr>`);
expectType<Format<string, [string, boolean, Int]>>(html`${s}${"a"}${when(html`${d}`)}`);
expectType<Format<string, [{ a: string; b: number }]>>(html.same`${field("a", s)}${field("b", f)}`);
expectType<Format<string, [string, Int]>>(html.trusted(fmt`${s}${d}`));
expectType<Format<string, []>>(html.trusted("<hr>"));
const boxed = <A extends unknown[]>(inner: Format<string, A>) => html`<p>${inner}</p>`;
expectType<Format<string, [number]>>(boxed(f));
expectError(escapingTag(d));
expectError(escapingTag((text: string) => text));
expectError(html`${1}`);
expectError(html`${s}`.render(1));
expectError(html.trusted(s.into(Number)));

// bindingTag
const sql = bindingTag((texts, ...values) => ({ text: texts.join("?"), values }));
type Query = { text: string; values: unknown[] };
expectType<Format<Query, []>>(sql`select 1`);
expectType<Format<Query, [readonly Int[] | (Iterable<Int> & object), boolean, string]>>(
  sql`${joined(",", d)}${when(s)}`,
);
expectType<Format<Query, [{ a: string }]>>(sql.same`${field("a", s)}`);
expectType<Format<Query, [Date, unknown]>>(sql`${sql.value<Date>()}${sql.value()}`);
expectType<Format<Query, [number]>>(sql`${flag ? d : f}`);
const where = <A extends unknown[]>(clause: Format<string, A>) => sql`where ${clause} limit ${d}`;
expectType<Format<Query, [string, Int]>>(where(s));
expectType<Format<string, [string]>>(bindingTag(String.raw)`${s}`);
expectError(sql`${1}`);
expectError(sql`${sql`${d}`}`);
expectError(sql`${flag ? d : "none"}`);
expectError(sql`${sql.value<Date>()}`.render("now"));
expectError(bindingTag((count: number) => count));
expectError(bindingTag(String.raw, { numbers: "string" }));

// The result is that for a template, wherever its overload stands, and whatever values it takes
interface Overloaded {
  (anything: unknown, more: 1): "helper";
  (texts: TemplateStringsArray, ...values: (string | number)[]): "template";
  (options: { quiet?: boolean }): "options";
}
expectType<Format<"template", [string]>>(bindingTag(some<Overloaded>())`${s}`);

// execa's overloads are generic, and joined by &
const lines = execa({ lines: true });
const direct = { script: $`ls`, lines: lines`ls`, sync: $.sync`ls` };
expectType<typeof direct.script>(bindingTag($)`ls ${s}`.render("a"));
expectType<typeof direct.lines>(bindingTag(lines)`ls`.render());
expectType<typeof direct.sync>(bindingTag($.sync)`ls`.render());

// A wrapper passes the tag's own parameters on, and a branded string adds no argument
export const wrapped = (...all: Parameters<typeof sql>) => sql(...all);
expectType<Format<Query, [Int]>>(sql`${some<string & { brand: "id" }>()}${d}`);

// keyword
const COLUMNS = ["name", "age"] as const;
expectType<Format<string, ["asc" | "desc"]>>(sql.keyword("asc", "desc"));
expectType<Format<string, ["name" | "age"]>>(sql.keyword(...COLUMNS));
expectType<Format<string, ["a" | "b"]>>(sql.keyword(...some<("a" | "b")[]>()));
expectType<Format<Query, ["a" | "b", Int]>>(sql`${sql.keyword("a", "b")}${d}`);
expectType<Format<Query, [{ by: "a" | "b" }]>>(sql.same`${field("by", sql.keyword("a", "b"))}`);
expectType<Format<Query, ["a" | null | undefined]>>(sql`${maybe(sql.keyword("a"), "")}`);
expectError(sql`${sql.keyword("a", "b")}`.render("c"));
expectError(sql`${sql.keyword("a", "b")}`.render(some<string>()));
expectError(sql.keyword(some<string>()));
expectError(sql.keyword("a", some<string>()));
expectError(sql.keyword(...some<string[]>()));
expectError(sql.keyword(1));
expectError(sql.keyword(some<string & { brand: "id" }>()));
expectError(sql.keyword(some<Lowercase<string>>()));
expectError(sql.keyword("id", some<`a${string}`>()));
expectType<Format<string, ["toString" | "constructor"]>>(sql.keyword("toString", "constructor"));
const sortBy = <Row>(...columns: (keyof Row & string)[]) => sql.keyword(...columns);
expectType<Format<string, ["id"]>>(sortBy<{ id: number }>("id"));
const wordOf = <W extends string>(...words: W[]) => sql.keyword(...words);
expectType<Format<string, ["a" | "b"]>>(wordOf("a", "b"));

// ifElse and lazy
const among = ifElse((ids: number[]) => ids.length > 0, fmt`id in (${joined(", ", d)})`, lit("false"));
expectType<Format<Query, [number[]]>>(sql`where ${among}`);
type Menu = { name: string; items: Menu[] };
const items = joined(
  "",
  lazy(() => menu),
);
const menu: Format<string, [Menu]> = html.same`${field("name", s)}${field("items", items)}`;
expectType<Format<string, [Menu]>>(html`${lazy(() => menu)}`);

// errorText takes what catch gives
expectType<Format<string, [unknown]>>(errorText);
expectType<Format<Query, [unknown]>>(sql`${errorText}`);
expectError(errorText.render());

// dedent
expectType<Format<string, [string, Int]>>(dedent`${s}${"a"}${d}`);
expectError(dedent`${1}`);
expectError(dedent`${s}`.render(1));
