import fc from "fast-check";
import { d, fmt, format, fromPrintf, lit, makeFormat, padLeft, s, same, when } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe("render", () => {
  test("works detached, and ignores extra arguments", () => {
    const { render } = fmt`${s};`;
    expect(["a", "b"].map(render)).toEqual(["a;", "b;"]);
    expect(lit("x").render(1, 2)).toBe("x");
  });

  test("an argument is never read as a format or a replacement pattern", () => {
    expect(fmt`${s}|${s}`.render("%s {} $& $1", "${s}")).toBe("%s {} $& $1|${s}");
  });

  test.each([1, 2, 3, 4, 5, 6])("of %i holes names the argument that is missing or wrong", (count) => {
    const f = Array(count)
      .fill(d)
      .reduce((chain, hole) => chain["%"](hole));
    const good = Array(count - 1).fill(0);
    expectError(() => f.render(...good), "missing", `argument ${count}`);
    expectError(() => f.render(...good, "9"), "argument", `argument ${count}: d takes an integer, got "9"`);
  });
});

describe("format", () => {
  const layouts = [
    ["plain", (f) => f],
    ["wrapped", (f) => padLeft(1, f)],
    ["finished", (f) => f.into(String)],
  ];

  test("with no argument to take, gives the result", () => {
    expect([format("as %s is"), format(lit("")), format(fmt`a${"b"}`)]).toEqual(["as %s is", "", "ab"]);
  });

  test("refuses what is no format", () => {
    expectError(() => format(), "argument", "format takes a format or a string, got undefined");
  });

  test.each(layouts)("%s: an argument is rendered once, when it is given", (_, layOut) => {
    const seen = [];
    const size = makeFormat((items) => `${seen.push(items) && items.length}`);
    const items = ["a"];
    const partial = format(layOut(fmt`${size} ${s}`))(items);
    expect(seen).toHaveLength(1);
    items.push("b");
    expect([partial("x"), partial("y")]).toEqual(["1 x", "1 y"]);
    expect(seen).toHaveLength(1);
  });

  test.each(layouts)("%s: a bad argument fails at once, and spoils nothing", (_, layOut) => {
    const partial = format(layOut(fmt`${s}${d}${s}`))("a");
    expectError(() => partial(0.5), "argument", "argument 2: d takes");
    expectError(() => partial(), "missing", "argument 2");
    expect(partial(1, "ignored")("b")).toBe("a1b");
  });

  test("a condition's arguments keep their positions", () => {
    const f = fmt`${s}${when(d)}${d}`;
    expectError(() => format(f)("")(), "missing", "argument 2");
    expectError(() => format(f)("")(true)("1"), "argument", "argument 3: d");
    expectError(() => format(f)("")(false)(0)("1"), "argument", "argument 4: d");
  });
});

test("the fast paths for plain holes agree with the general runner, errors included", () => {
  const outcome = (run) => {
    try {
      return run();
    } catch (error) {
      return [error.code, error.message];
    }
  };
  const hole = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(fc.constant(s), fc.string()) },
    { weight: 5, arbitrary: fc.tuple(fc.constant(d), fc.integer()) },
    fc.tuple(fc.constantFrom(s, d), fc.constantFrom(null, undefined, 0.5)),
  );
  const parts = fc.array(fc.tuple(hole, fc.string()), { maxLength: 6 });
  fc.assert(
    fc.property(fc.string(), parts, fc.nat(12), (start, rest, given) => {
      const fast = rest.reduce((chain, [[f], text]) => chain["%"](f)["%"](text), lit(start));
      // A finish takes a format off both fast paths.
      const general = fast.into((text) => text);
      const args = rest.map(([[, arg]]) => arg);
      const atOnce = (f) => outcome(() => f.render(...args.slice(0, given)));
      const curried = (f) => outcome(() => args.reduce((next, arg) => next(arg), format(f)));
      expect(atOnce(fast)).toEqual(atOnce(general));
      expect(curried(fast)).toEqual(curried(general));
    }),
  );
});

describe("nesting of any depth leaves the stack flat", () => {
  const deep = (wrap) => Array.from({ length: 20_000 }).reduce(wrap, fmt`${s}${d}`);

  test("wraps with text between them", () => {
    const f = deep((inner) => padLeft(1, fmt`${inner}.`).into(String));
    const due = `a1${".".repeat(20_000)}`;
    expect([f.render("a", 1), format(f)("a")(1)]).toEqual([due, due]);
    expectError(() => f.render("a", "b"), "argument", "argument 2: d takes");
  });

  test("conditions", () => {
    const flags = Array(20_000).fill(true);
    const f = deep((inner) => when(inner));
    expect([f.render(...flags, "a", 1), f.render(...flags.with(9, false), null, null)]).toEqual(["a1", ""]);
  });
});

test("curried, a wrap is finished once, when its last argument comes", () => {
  const seen = [];
  const partial = format(fmt`${fmt`${s}${s}`.into((text) => `${seen.push(text)}`)}${d}`)("a")("b");
  expect([partial(5), partial(6), seen]).toEqual(["15", "16", ["ab"]]);
});

test("an argument that no hole takes is still needed", () => {
  expectError(() => fmt`${d}${same`-`}`.render(1), "missing", "argument 2 is missing");
});

test("curried, placeholders that come out of turn, or skip an argument, get their own", () => {
  expect(format(fromPrintf("%2$s %1$s"))("a")("b")).toBe("b a");
  expect(format(fromPrintf("%2$s %2$s"))("a")("b")).toBe("b b");
});

test("curried, a condition that is off spares its values, and one that is on refuses them at once", () => {
  const take = format(fmt`${when(fmt`${d}${d}`)}${s}`);
  expect(take(false)("no number")(null)("!")).toBe("!");
  expectError(() => take(true)("no number"), "argument", "argument 2: d takes");
});

test("groups may nest deeply beside other holes", () => {
  let f = fmt`${s}${s}`;
  for (let depth = 0; depth < 20_000; depth++) f = f.into(String);
  expect(fmt`${d}${f}`.render(1, "a", "b")).toBe("1ab");
});
