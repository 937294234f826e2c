import { quoted, s } from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";

const between = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

test.each(["always", "needed"])("quote: %s escapes what JSON lets through, and reads it back", (quote) => {
  const format = quoted(s, { quote });
  for (const code of [0x1b, ...between(0x7f, 0x9f), 0x2028, 0x2029]) {
    const text = `a${String.fromCharCode(code)}b`;
    const written = format.render(text);
    expect(written).toBe(`"a\\u${code.toString(16).padStart(4, "0")}b"`);
    expect([JSON.parse(written), ...scan(format, written).values]).toEqual([text, text]);
  }
});

test("the neighbours of those characters stay as they are", () => {
  expect(quoted(s).render("~\xa0\u2027\u202a")).toBe('"~\xa0\u2027\u202a"');
});
