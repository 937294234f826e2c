import { d, eprintf, fmt, hprintf, lit, printf, printfLn, s } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const recorder = () => ({
  writes: [],
  write(...args) {
    this.writes.push(args);
    return true;
  },
});

describe("hprintf", () => {
  const pair = fmt`${s}:${d}`;

  test("writes once, as a method, and gives nothing back", () => {
    const sink = recorder();
    expect(hprintf(sink, pair, "a", 1)).toBeUndefined();
    expect(sink.writes).toEqual([["a:1"]]);
  });

  test("curried, writes only after the last argument, each time", () => {
    const sink = recorder();
    const partial = hprintf(sink, pair)("a");
    expect(sink.writes).toEqual([]);
    expect([partial(1), partial(2)]).toEqual([undefined, undefined]);
    expect(sink.writes).toEqual([["a:1"], ["a:2"]]);
  });

  test("a format of no arguments is written at once", () => {
    const sink = recorder();
    hprintf(sink, lit("now"));
    expect(sink.writes).toEqual([["now"]]);
  });

  test("writes nothing on an error", () => {
    const sink = recorder();
    expectError(() => hprintf(sink, pair, "a"), "missing", "argument 2");
    expectError(() => hprintf(sink, pair)("a")("b"), "argument", "argument 2");
    expectError(() => hprintf(sink, s.into(Number), "1"), "argument", "a format that gives a string");
    expect(sink.writes).toEqual([]);
  });

  test.each([[undefined], [null], [{}], ["out.txt"]])("refuses the sink %j", (sink) => {
    expectError(() => hprintf(sink, s), "argument", "an object with a write method");
  });
});

test("a literal is printed as sprintf writes it", () => {
  const sink = recorder();
  hprintf(sink, "%s=%03d\n", "a%d", 1);
  hprintf(sink, "100%%");
  expectError(() => hprintf(sink, "%d"), "missing", "argument 1");
  expect(sink.writes).toEqual([["a%d=001\n"], ["100%"]]);
});

test.each(Object.entries({ printf, printfLn, eprintf }))("%s refuses what is neither", (name, print) => {
  expectError(() => print(3), "argument", `${name} takes a format or a printf literal`);
});
