// What an editor shows while a user types.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { entries, root } from "../../scripts/project.mjs";
import * as editor from "../support/editor.js";

const exported = await Promise.all(entries.map(async (entry) => [entry, await import(entry)]));
const HEADER = `${exported.map(([entry, all]) => `import { ${Object.keys(all)} } from "${entry}";`).join("\n")}
import type { AnyFormat, ArgsOf, Format } from "typed-format";
type User = { name: string; age: number };
const at = fieldOf<User>();
const sql = bindingTag((_, ...values) => values);
const html = escapingTag(htmlEscaped(s));
`;
const [hover, signatureHelp, errors, struckThrough, declarations, definition] = [
  editor.hover,
  editor.signatureHelp,
  editor.errors,
  editor.struckThrough,
  editor.declarations,
  editor.definition,
].map((ask) => (code) => ask(HEADER + code));

test.each([
  ['s["‸%"](d)', 's["%"](‸)', "Joins two formats"],
  ["s.‸append(d)", "s.append(‸)", 'The same as `["%"]`'],
])("%s shows its real signature and its documentation", (hovered, typed, docs) => {
  const shown = { docs: expect.stringContaining(docs), deprecated: false };
  expect(hover(hovered)).toEqual({ ...shown, text: expect.stringContaining("next: ") });
  expect(signatureHelp(typed)).toEqual({ ...shown, names: ["next"] });
});

describe("arguments have names", () => {
  test.each([
    ['s["%"](" has ")["%"](d).render(‸)', "text integer"],
    ["fmt`${s}${d}${f}${utc}${fp}${list()}`.render(‸)", "text integer number date path items"],
    ["dedent`${s} ${when(padLeft(4, percent(0)))}`.render(‸)", "text condition fraction"],
    ["sql`${s} ${sql.value()} ${sql.keyword('a')}`.render(‸)", "text value word"],
    ["html`${s} ${html.trusted(d)}`.render(‸)", "text integer"],
    ["compile(parts(partial(fmt`${s}${d}`, 'a')).into(String)).render(‸)", "integer"],
    ["format(fmt`${s} ${d}`)(‸)", "text"],
    ["format(fmt`${s} ${d}`)('a')(‸)", "integer"],
    ["renderFormat(fmt`${s} ${d}`, ‸)", "f text integer"],
    ["printfLn(fmt`${s} ${d}`, 'a', ‸1)", "f text integer"],
    ["sprintf('%s %*.*f %c', ‸)", "literal text width precision number character"],
    ["sprintf('%(who)s', ‸)", "literal values"],
    ["braces('{} {:d} {:.2f} {:s}', ‸)", "literal value integer number text"],
    ["printfWith({ D: dateDash }).sprintf('%-12D %d', ‸)", "literal date integer"],
    ["messages({ hi: '{who}' } as const).hi.render(‸)", "values"],
    ["makeFormatN(2, (done: number, total: number) => '').render(‸)", "done total"],
    ["const own: Format<string, [user: string]> = s; fmt`${own} ${d}`.render(‸)", "user integer"],
  ])("%s", (code, names) => {
    expect(signatureHelp(code).names.join(" ")).toBe(names);
  });

  // Calls that give a format of one argument or more. The other functions give text, or a tag.
  const CALLS = `base(2) blockList() blockMap() bytes() center(1) constant("") contramap(Number,d) csvField()
    eachHole(s,d) either() expt(1) field("a") at("name") fitLeft(1) fitRight(1) fixed(1) fromBraces("{0}")
    fromPrintf("%1$s") fromTemplate("\${a}") groupInt(3,",") hang(1,"") htmlEscaped() ifElse(Boolean,d) indent(1)
    joined("") jsonList() jsonMap() labelled("") lazy(()=>d) list() makeFormat(String) map() maybe() oneOf("a")
    padLeft(1) padRight(1) percent(1) plural("","") prec(1) printable() quoted() same\`\${d}\` sql.same\`\${d}\`
    scifmt("fixed") shellQuoted() table([{header:"",cell:d}]) tableOf<User>([]) truncate(1) tuple(d) tupled(d)
    unless() unlines() unwords() urlEncoded() variant("k",{a:""}) when() wrap(1) zeroPad(1) fromStrftime("%Y")
    roughDuration() currency("en","EUR") localeDate("en") localeList("en") localeNumber("en") relativeTime("en")
    localePlural("en",{other:""}) takeWhile(Boolean) takeTill(Boolean)
    richMessages({a:"<b>x</b>"},{join:String}).a`.split(/\s+/);
  const specifiers = exported.flatMap(([, all]) => Object.keys(all).filter((name) => all[name]?.render));

  test("in every specifier and combinator", () => {
    const formats = [...specifiers, ...CALLS];
    const code = formats.map((one, index) => `export const render${index} = ${one}.render;`).join("\n");
    expect(errors(code)).toEqual([]);
    const signatures = declarations(code).split("export declare const ").slice(1);
    expect(signatures).toHaveLength(formats.length);
    expect(formats.filter((_, index) => /\(\)|args/.test(signatures[index].slice(0, 20)))).toEqual([]);
  });
});

describe("the record of same and table", () => {
  const holes = ['field("name", s)', 'field("age", f)'];
  const builders = [
    [(cells) => `same\`${cells.map((cell) => `\${${cell}}`).join(" ")}\``, (row) => row],
    [(cells) => `table([${cells.map((cell) => `{ header: "", cell: ${cell} }`)}])`, (row) => `[${row}]`],
  ];

  test.each(builders)("is one record, and a missing property is named", (build, argumentOf) => {
    expect(hover(`const ‸line = ${build(holes)}`).text).toContain("{ name: string; age: number; }");
    expect(errors(`${build(holes)}.render(${argumentOf('{ name: "Ann" }')})`)).toEqual([
      expect.stringMatching(/^[^&]*Property 'age' is missing[^&]*$/),
    ]);
  });

  test.each(builders)("keeps the name of a type that all holes share", (build) => {
    expect(hover(`const ‸line = ${build(['at("name")', 'at("age")', "json"])}`).text).toMatch(
      /[ <]User[\]>]/,
    );
  });

  test.each(builders)("keeps a class, whose private members a look-alike lacks", (build, argumentOf) => {
    const format = build(["makeFormat((key: Key) => key.name)", holes[1]]);
    const code = `class Key { #secret = 1; name = "" } ${format}.render(${argumentOf('{ name: "", age: 1 }')})`;
    expect(errors(code)).toEqual([expect.stringContaining("#secret")]);
  });
});

test("ArgsOf keeps its name in a library's declarations", () => {
  const code = `const catalogue = <T extends Record<string, AnyFormat>>(all: T) =>
      <K extends keyof T>(key: K, ...args: ArgsOf<T[K]>) => String(renderFormat(all[key], ...args));
    export const wrapped = <U extends Record<string, AnyFormat>>(all: U) => catalogue(all);`;
  expect(declarations(code)).toContain("(key: K, ...args: ArgsOf<U[K]>) => string;");
});

test.each([
  ["‸padLeft(4, s)", "src/combinators/padding.ts", "padLeft<"],
  ["s.‸into(Number)", "src/core/types.ts", "into<"],
  ["‸dateDash", "src/time/pieces.ts", "dateDash:"],
])("go to definition of %s ends in %s", (code, path, start) => {
  const found = definition(code);
  expect([found.path, found.from.slice(0, start.length)]).toEqual([join(root, path), start]);
});

describe.each(["printf(", "printfLn(", "eprintf(", "hprintf({ write() {} }, "])("%s…)", (call) => {
  const name = call.split("(")[0];

  test("is struck through only where it waits for arguments", () => {
    for (const waiting of ["fmt`done in ${d} ms`)", "d)(1)"])
      expect(struckThrough(call + waiting)).toEqual([name]);
    for (const whole of [
      "fmt`done`)",
      "lit('a'))",
      "partial(d, 1))",
      "'done')",
      "d, 1)",
      "'%d', 1)",
      "d, 'a')",
    ])
      expect(struckThrough(call + whole), whole).toEqual([]);
  });

  test("says what to write instead", () => {
    expect(hover(`‸${call}d)`).deprecated).toBe(true);
    expect(hover(`‸${call}d, 1)`)).toMatchObject({
      deprecated: false,
      docs: expect.stringMatching(/writes|adds/),
    });
    expect(signatureHelp(`${call}d, ‸)`).deprecated).toBe(false);
  });
});
