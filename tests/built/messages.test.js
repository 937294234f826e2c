// What a user reads after a mistake: from each compiler, and at run time.
import { braces, sprintf, template, vsprintf } from "typed-format";
import { strftime } from "typed-format/time";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";
import { expectError } from "../support/errors.js";

const MALFORMED = [
  ["sprintf", "a %q", "unknown conversion %q", 3],
  ["sprintf", "%n", "unknown conversion %n", 1],
  ["sprintf", "100%", "unfinished placeholder % (write %% for a percent sign)", 4],
  ["sprintf", "%1.2.3f", "malformed placeholder %1.2.3f", 1],
  ["sprintf", "%(a", "%( is not closed", 1],
  ["sprintf", "%s %1$s", "plain, numbered and named placeholders don't mix", 4],
  ["sprintf", "100% ready", "unfinished placeholder % (write %% for a percent sign)", 4],
  ["sprintf", "100% new", "unknown conversion %n (write %% for a percent sign)", 4],
  ["sprintf", "(50%)", "unknown conversion %) (write %% for a percent sign)", 4],
  ["sprintf", "5%-9%", "malformed placeholder %-9% (write %% for a percent sign)", 2],
  ["sprintf", "%j here", "%j is a length in C, and no conversion (for JSON, use the json specifier)", 1],
  ["braces", "a {", "{ is not closed (write {{ for a brace)", 3],
  ["braces", "a }", "} is not opened (write }} for a brace)", 3],
  ["braces", "{!x}", "unknown conversion !x", 1],
  ["braces", "{a..b}", "malformed field {a..b}", 1],
  ["braces", "{:q}", "unknown spec :q", 1],
  ["braces", "{0}{}", "{} can't follow a numbered field", 4],
  ["template", "a ${b", "${ is not closed (write ${$}{ for that text)", 3],
  ["template", "${}", "${} has no name", 1],
  ["strftime", "%Y-%Q", "unknown conversion %Q", 4],
];

// Each call, where the compiler marks it, and what it says there.
const MISTAKES = [
  ...MALFORMED.map(([name, text, words]) => [
    `${name}(${JSON.stringify(text)}, date)`,
    text === "{:q}" ? "date" : `"${text}`,
    words,
  ]),
  ["t.fmt`${3} files`", "3", "a hole takes a format"],
  ["t.fmt`${t.s} ${t.fixed}`", "t.fixed", "a hole takes a format"],
  ["t.fmt`${t.s}${t.s}${t.s}${t.s}${t.s}${t.s}${date}`", "date", "a hole takes a format"],
  ["t.same`${t.d} ${3}`", "3", "a hole takes a format"],
  ["t.same`${t.d} ${t.fixed}`", "t.fixed", "a hole takes a format"],
  ['t.s["%"](3)', "3", "only a format that gives a string, or a plain string, can be joined"],
  ["t.format(3)", "3", "format takes a format"],
  ["t.padLeft(4, 3)", "3", "parameter of type 'string | AnyFormat | Hint<"],
  ["t.list(t.fmt`${t.s}${t.d}`)", "t.fmt", "not assignable to type 'OneArgumentFormat'"],
  ['t.printfLn("%q", 1)', '"%q', "unknown conversion %q"],
  ['t.printf("%d")', '"%d', "the literal's arguments must follow it"],
  ['t.printf(t.d, "1")', '"1', "not assignable to parameter of type 'number | bigint'"],
  ['t.fieldOf<{ id: number }>()("di", t.d)', '"di', `'"di"' is not assignable to parameter of type '"id"'`],
  ["t.fmt`${t.parts(t.s)}`", "t.parts", "a hole takes a format that gives a string"],
  ["sprintf(open, 1)", "open", "a string literal is needed; for other text use vsprintf"],
  ["braces(open, 1)", "open", "a string literal is needed; for other text use vbraces"],
  ["template(open, {})", "open", "a string literal is needed; for other text use vtemplate"],
  ["sprintf(`%s ${open}`, 1)", "`", "a string literal is needed"],
  ["fromPrintf(open)", "open", "a string literal is needed"],
  ['fromBraces(open, { like: "{" })', "like", "{ is not closed"],
  [
    'sprintf("%s %d", "a", "b")',
    '"b"',
    "not assignable to parameter of type 'number | bigint | Formattable'",
  ],
  ['braces("{n:d}", { n: date })', "n: date", "not assignable to type 'number | bigint | Formattable'"],
  ['sprintf("%s %d", "a")', "sprintf", "Expected 3 arguments, but got 2"],
  ['sprintf("%s", "a", "b")', '"b"', "Expected 2 arguments, but got 3"],
  ['sprintf("100% done")', "sprintf", "write %% for a percent sign"],
  ['sprintf("%s is 100% complete", "a")', '"a"', "write %% for a percent sign"],
  ['sprintf("%d%% done")', "sprintf", "Expected 2 arguments, but got 1"],
  ['sprintf("{} items", 3)', "3", "for {} use braces"],
  ['sprintf("{n:d} items", { n: 3 })', "{ n", "for {} use braces"],
  ['braces("%d items", 3)', "3", "for %s and %d use sprintf"],
  ['braces("%-5.2f", 3)', "3", "for %s and %d use sprintf"],
  ["messages({ a: open })", "a:", "write as const after it"],
  ['messages({ a: "{name" })', "a:", "{ is not closed"],
  ['messages({ menu: { open: "{x" } })', "open", "{ is not closed"],
  ['messages({ a: { one: "x" } })', "a:", "the form other is missing"],
  ['messages({ a: { other: "{} files" } })', "a:", "each field needs a name"],
  ['messages({ a: "{count, plural, other {#}}" })', "a:", "write plural forms as an object"],
  ["messages(en, { texts: open })", "texts", "parse or await it first"],
  ["messages(en, { texts: {} })", "{", "texts lacks hi"],
  ['messages(en, { missingForms: "skip" })', "missingForms", '"other"'],
  ['messages(en, { texts: { hi: "{nmae}" } })', "hi", "{nmae} is not in the source"],
  ['messages(en, { texts: { hi: "{{name}}" } })', "hi", "write {name}, with single braces"],
  ['messages(en, { texts: { hi: "{name:d}" } })', "hi", "{name} takes less than in the source"],
];

const FILLER = "Some text, 🙂 and 猫, that has no mark within it. ";
const long = (placeholder) =>
  JSON.stringify(Array.from({ length: 200 }, (_, n) => FILLER + placeholder(n)).join(""));
const ones = Array(200).fill(1);
const names = `{ ${ones.map((_, n) => `k${n}: 1`)} }`;
const LONG = [
  `sprintf(${long((n) => (n % 2 ? "%d" : "%-8.2f"))}, ${ones})`,
  `sprintf(${long((n) => `%${200 - n}$d`)}, ${ones})`,
  `sprintf(${long((n) => `%(k${n})d`)}, ${names})`,
  `braces(${long((n) => (n % 2 ? "{}" : "{:🙂>8,.2f}"))}, ${ones})`,
  `braces(${long((n) => `{k${n}:d}`)}, ${names})`,
  `template(${long((n) => `\${k${n}}`)}, ${names})`,
  `messages({ a: ${long((n) => `{k${n}:d}`)} }, { texts: { a: ${long((n) => `{k${199 - n}}`)} } }).a.render(${names})`,
  `strftime(${long(() => "%-d")}, date)`,
];

const HEADER = `import * as t from "typed-format"; import { braces, fromBraces, fromPrintf, sprintf, template } from "typed-format"; import { strftime } from "typed-format/time"; import { messages } from "typed-format/intl"; declare const open: string, date: Date, en: { hi: "Hi {name}" };`;

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  let errors;
  beforeAll(() => {
    const program = (calls) => [HEADER, ...calls].join(";\n");
    const files = { "mistakes.ts": program(MISTAKES.map(([call]) => call)), "long.ts": program(LONG) };
    ({ errors } = compile(version, files));
  });

  test.each(MISTAKES.map((row, index) => [...row, index + 2]))("%s", (call, marked, words, line) => {
    const found = errors.filter((error) => error.file === "mistakes.ts" && error.line === line);
    expect(found).toEqual([
      expect.objectContaining({ column: call.indexOf(marked) + 1, text: expect.stringContaining(words) }),
    ]);
  });

  test("literals of 10,000 characters and 200 placeholders compile", () => {
    expect(Math.min(...LONG.map((call) => call.length))).toBeGreaterThan(10_000);
    expect(errors.filter((error) => error.file !== "mistakes.ts")).toEqual([]);
  });
});

test.each(MALFORMED)("at run time, %s(%j) has the same words and the column", (name, text, words, column) => {
  const run = { braces, sprintf, strftime, template }[name];
  expectError(() => run(text, new Date(0)), "syntax", `${words} at column ${column}`);
});

test("past the first line, the place has a line too", () => {
  expectError(() => sprintf("a\r\nb\r %q"), "syntax", "at line 3, column 2");
});

test("too few arguments for a stray percent sign name the hint", () => {
  const words = 'is missing; "% d" is a placeholder (write %% for a percent sign)';
  expectError(() => sprintf("100% done"), "missing", `argument 1 ${words}`);
  expectError(() => vsprintf("100% done: %s", ["a"]), "missing", `argument 2 ${words}`);
  expect(sprintf("100% done", 5)).toBe("100 5one");
});
