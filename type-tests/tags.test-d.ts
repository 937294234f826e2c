import { expectError, expectType } from "tsd";
import {
  bindingTag,
  d,
  dedent,
  escapingTag,
  type Format,
  f,
  field,
  fmt,
  htmlEscaped,
  joined,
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
expectType<Format<string, [{ a: string } & { b: number }]>>(html.same`${field("a", s)}${field("b", f)}`);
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

// dedent
expectType<Format<string, [string, Int]>>(dedent`${s}${"a"}${d}`);
expectError(dedent`${1}`);
expectError(dedent`${s}`.render(1));
