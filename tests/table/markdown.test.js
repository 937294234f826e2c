import fc from "fast-check";
import { field, fixed, fmt, s, table } from "typed-format";
import { describe, expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { markdownOf, RENDERERS, rendered, sourceOf, value } from "./renderers.js";

// Each is plain text alone, and could be finished by what stands beside it.
const BEFORE = [
  "",
  "<",
  "</",
  "<!--",
  '<a title="',
  "<?",
  "\\",
  "!",
  "[note]",
  "[note](",
  "[",
  "&",
  "&#",
  "&l",
  "`",
];
const LINK_STARTS = ["http://", "http:", "www.", "ww", "a@", "a.", "/", "<http://", "|", "x "];
const AFTER = ["", ">", ";", "t;", "(x)", ".com", "@b.com", "://a.example", "|", "\\", " x", "!", "\n."];

describe.each(Object.entries(RENDERERS))("on %s", (_, render) => {
  test("a value stays text, whatever literal text stands beside it", () => {
    const before = oneOf(...BEFORE, ...LINK_STARTS);
    fc.assert(
      fc.property(before, value, oneOf(...AFTER), (left, text, right) => {
        const { tags, text: shown } = rendered(render, markdownOf([left, right], [text]));
        expect([tags, shown]).toEqual([[], left + text + right]);
      }),
    );
  });

  test.each([
    ["&", "amp;", ""],
    ["&#", "60", ";"],
    ["<", "img src=x onerror=f()", ">"],
    ["[note]", "(http://a.example)", ""],
    ["\\", "<b>", ""],
    ["", "http://a.example/<img src=x onerror=f()>", ""],
  ])("%j, %j and %j stay text", (left, text, right) => {
    expect(rendered(render, markdownOf([left, right], [text]))).toMatchObject({
      tags: [],
      text: left + text + right,
    });
  });

  test("the text of a link holds no image", () => {
    const { tags, text } = rendered(render, markdownOf(["[", "](/)"], ["![a](b)"]));
    expect([tags, text]).toEqual([["<a href>", "</a>"], "![a](b)"]);
  });

  test("two values make no markup together", () => {
    fc.assert(
      fc.property(
        value,
        oneOf("", " ", ":", ".", "@", "/", "<", "&", "]", "("),
        value,
        (first, between, second) => {
          const { tags, text } = rendered(render, markdownOf(["", between, ""], [first, second]));
          expect([tags, text]).toEqual([[], first + between + second]);
        },
      ),
    );
  });

  test.each([
    ["**a", "a**", ["<strong>", "</strong>"], "a", "a"],
    ["_a ", " a_", ["<em>", "</em>"], "a ", " a"],
    ["~~a", "a~~", ["<del>", "</del>"], "a", "a"],
    ["`", "`", ["<code>", "</code>"], "", ""],
    ["http://a.example/`` a", " ``", ["<code>", "</code>"], "http://a.example/a", ""],
    ["<kbd>", "</kbd>", ["<kbd>", "</kbd>"], "", ""],
    ["[", "](http://a.example/)", ["<a href>", "</a>"], "", ""],
    ["", "[a](b)", ["<a href>", "</a>"], "", "a"],
    ["`a`", "`a`", ["<code>", "</code>", "<code>", "</code>"], "a", "a"],
  ])("the markup %s…%s works around any value", (left, right, tags, shownLeft, shownRight) => {
    fc.assert(
      fc.property(value, (text) => {
        const found = rendered(render, markdownOf([left, right], [text]));
        expect([found.tags, found.text]).toEqual([tags, shownLeft + text + shownRight]);
      }),
    );
  });

  test.each([
    ['<abbr title="', '">a</abbr>', ["<abbr title>", "</abbr>"]],
    ["[a](/p/", "/)", ["<a href>", "</a>"]],
    ['[a](/ "', '")', ["<a href title>", "</a>"]],
  ])("a value stays inside %s…%s", (left, right, tags) => {
    fc.assert(
      fc.property(value, (text) => {
        const found = rendered(render, markdownOf([left, right], [text]));
        expect([found.tags, found.text]).toEqual([tags, "a"]);
        expect(decodeURIComponent(found.attributes.at(-1))).toContain(text);
      }),
    );
  });

  test("among any literal text, a value makes no element of its own", () => {
    const pieces = [
      ...BEFORE,
      ...LINK_STARTS,
      ...AFTER,
      "https://a.example/",
      "<img ",
      "\n",
      "*",
      "**",
      "_",
      "~~",
      "]",
      ")",
      '"',
      "<i>",
      "](",
      "`",
    ];
    const literal = fc.array(oneOf(...pieces), { maxLength: 3 }).map((all) => all.join(""));
    fc.assert(
      fc.property(fc.tuple(literal, literal, literal), value, value, (literals, first, second) => {
        const html = render(markdownOf(literals, [`${first}<img src=x>`, `<img src=x>${second}`]));
        expect(html).not.toContain("<img src=x");
        expect(html).toContain("<td>end</td>");
      }),
    );
  });

  test("a bare link does not take in the escape of a bracket after it", () => {
    expect(render(markdownOf(["http://a.example/<img ", ""], ["src=x >"]))).not.toContain("<img");
  });

  test("a literal link that no value touches stays one", () => {
    const { attributes } = rendered(
      render,
      markdownOf(["http://a.example/ ", " <http://b.example/>"], ["x"]),
    );
    expect(attributes).toEqual(["http://a.example/", "http://b.example/"]);
  });
});

test("ordinary text has no more escapes than it needs", () => {
  const texts = ["user_id", "1.5 (a, b)", "Done. Next: x!", "@types/node", ".gitignore", "a/b -5%"];
  expect(texts.map((text) => sourceOf(["", ""], [text]))).toEqual(texts);
  expect(sourceOf(["`", "`"], ["a_.txt & b"])).toBe("`a_.txt & b`");
});

test("a parenthesis after a bracket has its own escape, which marked 15 needs in the text of a link", () => {
  expect(sourceOf(["[", "](/)"], ["![a](b)"])).toBe("[!\\[a\\]\\(b)](/)");
});

test("a cell has no control: colours go, and the others are shown", () => {
  expect(sourceOf(["\x1b[1m\0\t", "\u2028"], ["\x1b[31ma\x1b[0m\x1b[2J\u202e\r\nb"])).toBe(
    "\\x00 a\\\\x1b\\[2J\\\\u202e<br>b\\u2028",
  );
});

describe("under maxWidth", () => {
  test("a cell is cut within its values, the widest first", () => {
    expect(sourceOf(["**", "**"], ["abcdefgh"], { maxWidth: 8 })).toBe("**abc…**");
    expect(sourceOf(["**", "**"], ["abcdefgh"], { maxWidth: 2 })).toBe("**…**");
    expect(sourceOf(["", " *", "*"], ["abcdefgh", "xy"], { maxWidth: 9 })).toBe("abc… *xy*");
    expect(sourceOf(["", ""], ["a\n****\nb"], { maxWidth: 3 })).toBe("a<br>\\*\\*…<br>b");
  });

  test("the address of a link takes no room, and is never cut", () => {
    expect(sourceOf(["[", "](/", ")"], ["abcdefgh", "abcdefgh"], { maxWidth: 5 })).toBe("[abc…](/abcdefgh)");
  });

  test("a value may wrap", () => {
    expect(sourceOf(["**", "**"], ["ab cd *f"], { maxWidth: 9, overflow: "wrap" })).toBe("**ab cd<br>\\*f**");
  });
});

test("decimals go right, and a footer is the last row", () => {
  const columns = [
    { header: "Item", cell: field(0, s), footer: "*All*" },
    {
      header: "N",
      cell: field(1, fixed(1)),
      align: "decimal",
      footer: field("length", fmt`**${fixed(0)}**`),
    },
  ];
  expect(
    table(columns, { style: "markdown", width: 5 })
      .render([["a", 1.5]])
      .split("\n"),
  ).toEqual([
    "| Item    |     N |",
    "| ------- | ----: |",
    "| a       |   1.5 |",
    "| \\*All\\* | **1** |",
    "",
  ]);
});

test("a long run of spaces after a bracket is passed over once", () => {
  const open = `[a](${" ".repeat(400_000)}`;
  expect(markdownOf([open, ""], ["z"])).toContain(`${open.slice(4)}z`);
});
