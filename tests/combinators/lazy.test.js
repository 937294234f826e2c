import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { describe, expect, test, vi } from "vitest";
import { expectError } from "../support/errors.js";

const { d, field, fmt, ifElse, joined, lazy, lit, maybe, s, same } = t;
const html = t.escapingTag(t.htmlEscaped(s));
const sh = t.escapingTag(t.shellQuoted(s));
const sql = t.bindingTag((texts, ...values) => [texts.join("?"), ...values]);

const nested = ifElse(
  Array.isArray,
  fmt`(${joined(
    " ",
    lazy(() => nested),
  )})`,
  s,
);
const inArrays = (depth) =>
  Array(depth)
    .fill(0)
    .reduce((inner) => [inner], "a");

test("two formats can hold each other", () => {
  const odd = fmt`<${joined(
    "",
    lazy(() => even),
  )}>`;
  const even = fmt`[${joined("", odd)}]`;
  expect(odd.render([[[], []]])).toBe("<[<><>]>");
});

test("get is called once, and by no combinator or tag before first use", () => {
  const get = vi.fn(() => s);
  const item = lazy(get);
  const uses = [
    t.zeroPad(2, item),
    t.contramap(Array.of, t.list(item)),
    html`${t.maybe(item)}`,
    sql`${t.maybe(item)}`,
    t.eachHole(item, item),
    t.escapingTag(item)`${s}`,
  ];
  const tables = ["box", "markdown", "csv"].map((style) => t.table([{ header: "", cell: item }], { style }));
  const renders = uses.map(({ render }) => render);
  expect(get).not.toHaveBeenCalled();
  for (const render of renders) render("a");
  for (const table of tables) table.render(["a"]);
  expect(get.mock.calls).toEqual([[]]);
});

test("what is wrong is refused", () => {
  expectError(() => lazy(d), "argument", "lazy takes a function");
  const get = vi.fn();
  const empty = lazy(get);
  for (const _ of [1, 2])
    expectError(() => empty.render(1), "argument", "lazy takes a format, got undefined");
  expect(get).toHaveBeenCalledTimes(1);
  expectError(() => lazy(() => fmt`${d}${d}`).render(1), "argument", "got one of 2");
  expectError(() => nested.render([["a", 1]]), "argument", "argument 1: item 1: item 2: s takes");
  expectError(
    () =>
      scan(
        lazy(() => d),
        "1",
      ),
    "unreadable",
    "lazy",
  );
});

describe.each([
  ["render", nested],
  ["an escaping tag", html`${nested}`],
  [
    "markup",
    (() => {
      const markup = html`${ifElse(
        Array.isArray,
        joined(
          "",
          lazy(() => markup),
        ),
        s,
      )}`;
      return markup;
    })(),
  ],
  ["a binding tag", sql`${nested}`],
  ["a CSV cell", t.contramap((row) => [row], t.table([{ header: "", cell: nested }], { style: "csv" }))],
])("under %s", (_, f) => {
  test("200 levels are the limit, and a value that holds itself is past it", () => {
    const loop = [];
    loop.push(loop);
    for (const value of [inArrays(201), loop]) {
      expectError(() => f.render(value), "limit", "lazy: the depth of a value is limited to 200");
      expect(() => f.render(value)).toThrow(/^.{0,200}$/);
    }
    expect(String(f.render(inArrays(200)))).toContain("a");
  });
});

test("a render that a user's function makes on the way has its own depth", () => {
  const inner = t.makeFormat(() => nested.render(inArrays(150)));
  const outer = ifElse(
    Array.isArray,
    joined(
      "",
      lazy(() => outer),
    ),
    inner,
  );
  expect(outer.render(inArrays(150))).toHaveLength(301);
});

test("a limit error that a getter catches does not replace a later error", () => {
  const loop = [];
  loop.push(loop);
  const mine = new Error("mine");
  const row = lazy(() => t.same`${t.field("first", s)}${t.field("second", nested)}`);
  const rowWith = (second) => ({
    get first() {
      expectError(() => nested.render(loop), "limit", "depth");
      return "";
    },
    get second() {
      return second();
    },
  });
  expectError(() => row.render(rowWith(() => 7)), "argument", "second");
  expectError(() => row.render(rowWith(() => Array(2 ** 31))), "limit", "members");
  expect(() =>
    row.render(
      rowWith(() => {
        throw mine;
      }),
    ),
  ).toThrow(mine);
  expect(() => row.render(rowWith(() => loop))).toThrow(/^.{0,40}lazy: the depth/);
});

test("a format that is only itself is a limit, wherever it stands", () => {
  const loop = lazy(() => loop);
  for (const f of [loop, t.zeroPad(3, loop), html`${loop}`, sql`${maybe(loop)}`])
    expectError(() => f.render(1), "limit", "depth");
});

test("a get that builds a new format each time renders, but a tag can't look through it", () => {
  const growing = () => fmt`(${joined("", lazy(growing))})`;
  expect(t.zeroPad(1, growing()).render([[], [[]]])).toBe("(()(()))");
  for (const tag of [html, sql])
    expectError(() => tag`${growing()}`.render([]), "limit", "name the format in a const");
  const markup = () => html`<b>${joined("", lazy(markup))}</b>`;
  expect(markup().render([[]])).toBe("<b><b></b></b>");
});

describe("under an escaping tag", () => {
  const bold = html`<b>${s}</b>`;

  test("it is what it stands for: markup, a value or a structure", () => {
    expect(html`${lazy(() => bold)}`.render("&")).toBe("<b>&amp;</b>");
    expect(sh`${t.unwords(lazy(() => s))}`.render(["a", "b"])).toBe("'a b'");
    expect(sh`${t.unwords(lazy(() => sh`${s}`))}`.render(["a", "b"])).toBe("'a' 'b'");
    expect(
      html`${maybe(
        lazy(() => bold),
        "<",
      )}`.render(null),
    ).toBe("&lt;");
  });

  test("a format of several arguments goes either way too, and writes each when it is given", () => {
    const pair = (item) => sh`${fmt`${field("a", s)} ${t.when(lazy(() => item))}`}`;
    expect(pair(s).render({ a: "a" }, true, "b")).toBe("'a b'");
    const row = { a: "a" };
    const partial = t.format(pair(sh`${s}`))(row);
    row.a = "changed";
    expect(partial(true)("b")).toBe("'a'' ''b'");
  });

  test("a refusal that depends on it comes at first use", () => {
    for (const inner of [lazy(() => bold), fmt`${lazy(() => bold)}${s}`]) {
      const page = html`${t.truncate(9, inner)}`;
      expectError(() => page.render("a", "b"), "argument", "truncate holds markup");
    }
  });

  test("a value keeps its name for parts", () => {
    const [{ key }] = t
      .parts(
        html`${field(
          "a",
          lazy(() => s),
        )}`,
      )
      .render({ a: "" });
    expect(key).toBe("a");
  });
});

describe("under a binding tag", () => {
  test("it is what it stands for: a value or a structure", () => {
    expect(sql`${nested}`.render(["a", ["b"]])).toEqual(["(? (?))", "a", "b"]);
    expect(sql`${maybe(lazy(() => d))}`.render(null)).toEqual(["?", null]);
    expect(
      sql`${maybe(
        lazy(() => nested),
        "",
      )}`.render(null),
    ).toEqual([""]);
    const last = ifElse(
      Array.isArray,
      t.contramap(
        (all) => all.at(-1),
        lazy(() => last),
      ),
      d,
    );
    expect([null, [1, [2]]].map((value) => sql`${maybe(last)}`.render(value))).toEqual([
      ["?", null],
      ["?", 2],
    ]);
  });

  test("a refusal that depends on it comes at first use, whatever the value; any other at once", () => {
    const query = sql`${t.when(
      ifElse(
        Array.isArray,
        lazy(() => nested),
        "true",
      ),
    )}`;
    expectError(() => query.render(false, []), "argument", 'lit("true")');
    expectError(() => sql`${maybe(same`${lit("a")}${lazy(() => d)}`)}`, "argument", "fallback");
  });
});

test("zeroPad and a CSV cell go by what it stands for", () => {
  expect(
    t
      .zeroPad(
        6,
        lazy(() => t.prefixBin),
      )
      .render(5),
  ).toBe("0b0101");
  const csv = t.table([{ header: "", cell: lazy(() => t.commas) }], { style: "csv", header: false });
  expect(csv.render([-2000])).toBe('"-2,000"\r\n');
});

test("a format of so many layers that the stack fills first is a limit too", () => {
  const layers = Array(100)
    .fill(0)
    .reduce(
      (inner) => t.padLeft(1, fmt`-${inner}`),
      lazy(() => heavy),
    );
  const heavy = joined("", layers);
  const loop = [];
  loop.push(loop);
  expectError(
    () => heavy.render(loop),
    "limit",
    "lazy: the depth of a value is limited by the engine's stack",
  );
  const endless = () => endless() + 1;
  expect(() => lazy(() => t.makeFormat(endless)).render(1)).toThrow(RangeError);
});
