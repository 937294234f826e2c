import { d, fmt, format, lit, s, same, u, x } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe("lit", () => {
  test("nothing in its text is special", () => {
    expect(lit("%d {} ${a} $& \\n").render()).toBe("%d {} ${a} $& \\n");
  });

  test.each([[1], [undefined], [null], [s]])("refuses what is not a string (%#)", (value) => {
    expectError(() => lit(value), "argument", "lit takes a string");
  });
});

describe.each(["%", "append"])("%s", (join) => {
  test("joins formats and plain text, and their arguments", () => {
    expect(s[join](" x ")[join](d)[join](lit(".")).render("nail", 40)).toBe("nail x 40.");
  });

  test("changes neither side, even after they have run", () => {
    const start = lit("[")[join](d);
    expect(start.render(1)).toBe("[1");
    expect(start[join](start).render(2, 3)).toBe("[2[3");
    expect(start.render(4)).toBe("[4");
  });

  test.each([[7], [undefined], [null], [{}], [[s]], [() => ""]])("refuses what is no piece (%#)", (value) => {
    expectError(() => s[join](value), "argument", "a format or a string");
  });

  test("a long chain leaves the stack flat, whichever way it leans", () => {
    const numbers = Array.from({ length: 20_000 }, (_, at) => at % 10);
    const leftwards = numbers.reduce((chain) => chain[join](d), lit(""));
    const rightwards = numbers.reduce((chain) => d[join](chain), lit(""));
    expect(leftwards.render(...numbers)).toBe(numbers.join(""));
    expect(numbers.reduce((next, n) => next(n), format(rightwards))).toBe(numbers.join(""));
  });
});

describe("fmt", () => {
  test("a hole holds a format, a whole chain or plain text", () => {
    expect(fmt`${s}${"=%d="}${fmt`<${d}|${d}>`}`.render("k", 1, 2)).toBe("k=%d=<1|2>");
  });

  test("escapes mean what they do in a plain template", () => {
    expect(fmt`\u0041\n\${}`.render()).toBe("A\n${}");
  });

  test("a bad escape is a syntax error", () => {
    expectError(() => fmt`C:\users`, "syntax", "invalid escape");
    expectError(() => fmt`${s}\xZ`, "syntax", "invalid escape");
  });

  test("refuses a value in a hole, and a call that is no tag", () => {
    expectError(() => fmt`${12}`, "argument", "fmt takes a format or a string, got 12");
    expectError(() => fmt("text"), "argument", "a tagged template");
  });
});

describe("same", () => {
  test("gives its one argument to every hole, however they nest", () => {
    expect(same`${d}${"/"}${fmt`${x}-${x}`}`.render(26)).toBe("26/1a-1a");
  });

  test("counts as one argument in a chain, even with no hole", () => {
    expect(fmt`${same`${d}${d}`} ${same`-`} ${s}`.render(7, null, "z")).toBe("77 - z");
  });

  test("an error gives the caller's position, not the hole's", () => {
    expectError(() => fmt`${s}${same`${d}${d}${u}`}`.render("", -1), "argument", "argument 2: u takes");
  });

  test("refuses a value in a hole", () => {
    expectError(() => same`${true}`, "argument", "same takes a format or a string");
  });
});

describe("into", () => {
  test("finishes the result, in the order written", () => {
    const size = fmt`${s}!`.into((text) => text.length).into((n) => [n]);
    expect(size.render("abc")).toEqual([4]);
    expect(format(size)("")).toEqual([1]);
  });

  test("inside a chain it sees only its own text", () => {
    const reversed = fmt`${s}${d}`.into((text) => [...text].reverse().join(""));
    expect(fmt`a${reversed}z`.render("bc", 12)).toBe("a21cbz");
  });

  test("runs on every use, also with no argument", () => {
    const fresh = lit("a").into((text) => ({ text }));
    expect(format(fresh)).not.toBe(format(fresh));
    expect(fresh.render()).toEqual({ text: "a" });
  });

  test("a result that is no string can't be joined", () => {
    const boxed = s.into((text) => ({ text }));
    expectError(() => boxed["%"]("!").render("a"), "argument", "got an object");
    expectError(() => format(fmt`!${boxed}`)("a"), "argument", "got an object");
  });

  test("refuses what is not a function", () => {
    expectError(() => s.into("upper"), "argument", "into takes a function");
  });

  test("any number of them leave the stack flat", () => {
    let counted = s.into(Number);
    for (let at = 0; at < 30_000; at++) counted = counted.into((n) => n + 1);
    expect(counted.render("0")).toBe(30_000);
  });
});

test("a format in a template without a tag is an error, and names the hint", () => {
  expectError(() => `${d}`, "argument", "a format is not text: put it in a fmt`…` template");
});

test.each([
  [3, "got 3: put a specifier such as d in the hole, and pass the value to render"],
  [null, "got null: put a specifier"],
  [[1], "got an array: put joined in the hole"],
  [() => d, "got a function: call it, as in fixed(2), or wrap it in makeFormat"],
])("a value in a hole is refused with the hint (%#)", (hole, words) => {
  expectError(() => fmt`${hole}`, "argument", `fmt takes a format or a string, ${words}`);
  expectError(() => same`${hole}`, "argument", words);
});
