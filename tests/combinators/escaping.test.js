import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { commas, csvField, htmlEscaped, s, shellQuoted, unwords, urlEncoded } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const textOver = (characters) => fc.string({ unit: fc.constantFrom(...characters) });

describe("shellQuoted", () => {
  test("a real sh gets each text back as one word", () => {
    const words = [
      ...[
        "",
        "'",
        "''",
        "two words",
        "-n",
        "$PWD",
        "$(echo a)",
        "`echo a`",
        "a; echo b",
        "*",
        "~",
        "\\",
        "a\n",
      ],
      ...fc.sample(textOver("'\"\\$`!#&|;(){}[]*?~= \t\r\né猫🙂"), 300),
    ];
    const script = `printf '%s\\0' ${unwords(shellQuoted(s)).render(words)}`;
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" }).split("\0")).toEqual([...words, ""]);
  });

  test("refuses NUL", () => {
    expectError(() => shellQuoted(s).render("a\0b"), "argument", "NUL");
  });
});

test("htmlEscaped escapes its five characters, also in an entity, and no others", () => {
  expect(htmlEscaped(s).render("<<'&amp;\">é/$&")).toBe("&lt;&lt;&#39;&amp;amp;&quot;&gt;é/$&amp;");
});

describe("urlEncoded", () => {
  test("a query gives the text back", () => {
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: "binary" }), textOver("&=+%#?/ a")), (text) => {
        expect(new URL(`file:///a?q=${urlEncoded(s).render(text)}`).searchParams.get("q")).toBe(text);
      }),
    );
  });

  test("refuses half a character", () => {
    expectError(() => urlEncoded(s).render("🙂".slice(1)), "argument", "lone surrogate");
  });
});

describe("csvField", () => {
  test("quotes just what needs it, so that the text comes back", () => {
    fc.assert(
      fc.property(textOver('",\r\n=-a '), (text) => {
        const cell = csvField(s, { formulas: "keep" }).render(text);
        expect(cell).toMatch(/^(?:[^",\r\n]*|"(?:[^"]|"")*")$/);
        expect(/[",\r\n]/.test(text) ? cell.slice(1, -1).replaceAll('""', '"') : cell).toBe(text);
      }),
    );
  });

  test.each(["=A1", "+A1", "-2+3", "@SUM(A1)", "-", "-1e"])("disarms %j", (text) => {
    expect(csvField(s).render(text)).toBe(`'${text}`);
  });

  test.each(["-12", "+0.5", "-.5", "-1.5E-7", "a=b", ""])("leaves %j", (text) => {
    expect(csvField(s).render(text)).toBe(text);
  });

  test("the mark goes inside the quotes", () => {
    expect(csvField(s).render('=F("a")')).toBe(`"'=F(""a"")"`);
    expect(csvField(commas).render(-2000)).toBe(`"'-2,000"`);
  });

  test("refuses bad options", () => {
    expectError(() => csvField(s, "keep"), "argument", "options");
    expectError(() => csvField(s, { formulas: false }), "argument", "formulas");
  });
});

test("csvField quotes what any spreadsheet splits on, and guards every start of a formula", () => {
  const write = (text) => csvField(s).render(text);
  expect(["a;=1+1", "\t=1", "\n=1"].map(write)).toEqual(['"a;=1+1"', `"'\t=1"`, `"'\n=1"`]);
  expect([..."＝＋－＠"].map((sign) => write(`${sign}A1`)[0])).toEqual([..."''''"]);
  expect(["", 'a"'].map((text) => csvField(s, { quote: "always" }).render(text))).toEqual(['""', '"a"""']);
  expectError(() => csvField(s, { quote: true }), "argument", "quote");
});
