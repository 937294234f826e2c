import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  type BracesArgs,
  type BracesLiteral,
  type Buildable,
  braces,
  d,
  type Format,
  type Formattable,
  fmt,
  format,
  fromBraces,
  fromPrintf,
  fromTemplate,
  type PrintfArgs,
  type PrintfLiteral,
  sprintf,
  type TemplateLiteral,
  type TemplateValues,
  template,
  vbraces,
  vsprintf,
  vtemplate,
} from "typed-format";

declare function some<T>(): T;
declare const text: string;
declare const own: Formattable;
type Int = number | bigint | Formattable;
type Float = number | Formattable;
type Text = string | Formattable;

// printf
expectType<[]>(some<PrintfArgs<"100%%">>());
expectType<[Text, Int, Float, number | Text]>(some<PrintfArgs<"%-8s %#llx %5.2f %c">>());
expectType<[number, number, Float]>(some<PrintfArgs<"%*.*f">>());
expectType<[Float, unknown, Text]>(some<PrintfArgs<"%3$s %1$d %1$f">>());
expectType<[{ a: Text; n: Int }]>(some<PrintfArgs<"%(a)s %(n)d">>());
expectType<"%d">(some<PrintfLiteral<"%d">>());
expectType<{ error: "unknown conversion %q" }>(some<PrintfLiteral<"%q">>());
expectType<string>(sprintf("%s %d %f", own, 1n, 0.5));
expectError(sprintf("%s", 1));
expectError(sprintf("%f", 1n));
expectError(sprintf("%d"));
expectError(sprintf("%d", 1, 2));
expectError(sprintf("%d", undefined));
expectError(sprintf("%(a)s", {}));
expectError(sprintf("%q", 1));
expectError(sprintf(text));

// A union of literals takes the longest list, each position suiting every member that uses it
expectType<string>(sprintf(some<"%d item" | "%f items in %s">(), 1, "a"));
expectError(sprintf(some<"%d item" | "%f items in %s">(), 1));
expectError(sprintf(some<"%d" | "%f">(), 1n));
expectError(sprintf(some<"%d" | "%q">(), 1));
expectType<string>(braces(some<"{a}" | "{b:d}">(), { a: "", b: 1 }));
expectError(braces(some<"{a}" | "{b:d}">(), { a: "" }));
expectError(template(some<"${a}" | "${b}">(), { a: 1 }));

// braces
expectType<[Buildable, Int, Float, Text, unknown]>(some<BracesArgs<"{} {:#x} {:🙂>8,.2f} {:s} {!r}">>());
expectType<[Float, number, { digits: number }]>(some<BracesArgs<"{:{}.{digits}f}">>());
expectType<[Int, Buildable]>(some<BracesArgs<"{1} {0} {0:d}">>());
expectType<[Buildable, { p: { x: Float } }]>(some<BracesArgs<"{{{}}} {p.x:f}">>());
expectType<{ error: "malformed field {a..b}" }>(some<BracesLiteral<"{a..b}">>());
expectType<string>(braces("{a[0]:d} {0:%Y}", own, { a: [1] }));
expectError(braces("{a[0]:d}", { a: ["1"] }));
expectType<string>(braces("{:%Y}", new Date()));
expectError(braces("{:%Y}", 2024));
expectError(braces("{:%Q}", new Date()));
expectType<string>(sprintf("%r", null));
expectError(sprintf("100% ready", 1));
expectType<string>(braces("{0[dc:title]!s:>4}", { "dc:title": "x" }));
expectError(braces("{0[dc:title]}", { dc: "x" }));
expectError(braces("{}", {}));
expectError(braces("{}", 1, 2));
expectError(braces("{a}", some<{ a?: string }>()));
expectError(braces("{constructor}", {}));
expectError(braces("{", 1));
expectError(braces(text));

// An interface or a class with more members than the literal reads suits it
declare class User {
  name: string;
  get age(): number;
  greet(): void;
}
expectType<string>(braces("{name} {age:d}", new User()));
expectType<string>(template("${name}", new User()));
expectError(braces("{greet}", new User()));

// template
expectAssignable<TemplateValues<"${a} ${$}">>({ a: 1 });
expectAssignable<TemplateValues<"${a}">>(new Map<string, string>());
expectAssignable<TemplateValues<"${a}">>((name: "a") => name);
expectNotAssignable<TemplateValues<"${a}">>(some<{ a: string | undefined }>());
expectNotAssignable<TemplateValues<"${ a }">>(some<{ a: string }>());
expectType<{ error: "${} has no name" }>(some<TemplateLiteral<"${}">>());
expectError(template("${a}", { a: [] }));
expectError(template("${a}"));
expectError(template(text, {}));

// As formats, and loaded like a literal
expectType<Format<string, [Text, Int]>>(fromPrintf("%s %d"));
expectType<Format<string, [Text, Int]>>(fromPrintf(text, { like: "%s %d" }));
expectType<Format<string, [number | bigint, Float]>>(fmt`${d}${fromBraces("{:f}")}`);
expectType<Format<string, [{ n: Int }]>>(fromBraces(text, { like: "{n:d}" }));
expectType<Format<string, [TemplateValues<"${a}">]>>(fromTemplate(text, { like: "${a}" }));
expectType<string>(format(fromTemplate("${a}"))({ a: 1 }));
expectError(fromPrintf(text));
expectError(fromPrintf(text, { like: text }));
expectError(fromBraces("{:d}").render("1"));
expectError(fromTemplate("${a}").render({ b: 1 }));

// Checked at run time only
expectType<string>(vsprintf(text, [1, "a"] as const));
expectType<string>(vbraces(text, some<unknown[]>()));
expectType<string>(vtemplate(text, new User(), { missing: "keep" }));
expectError(vsprintf(text, 1));
expectError(vbraces(text));
expectError(vtemplate(text, "a"));
expectError(vtemplate(text, {}, { missing: "skip" }));

// A hint for the compiler's message changes nothing that is taken, in generic code either
function ownPrintf<S extends string>(literal: PrintfLiteral<S>, ...args: PrintfArgs<S>): string {
  return sprintf<S>(literal, ...args);
}
expectAssignable<typeof sprintf>(ownPrintf);
expectAssignable<typeof ownPrintf>(sprintf);
const passedOn = <S extends string>(...all: Parameters<typeof sprintf<S>>): string => ownPrintf<S>(...all);
expectType<string>(passedOn("%d", 1));
expectType<string>(sprintf("% d", 1) + sprintf("a{2000}") + braces("%2000$d"));
expectError(sprintf("% d", "1"));
