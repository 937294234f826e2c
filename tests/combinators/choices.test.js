import {
  d,
  either,
  field,
  fmt,
  format,
  lit,
  makeFormat,
  maybe,
  s,
  unless,
  variant,
  when,
} from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test("maybe falls back for null and undefined only", () => {
  expect([null, undefined, "", 0, false].map(maybe(undefined, "?").render)).toEqual([
    "?",
    "?",
    "",
    "0",
    "false",
  ]);
  expect(maybe(s).render(null)).toBe("<Nothing>");
  expectError(() => maybe(s).render(0), "argument", "s takes");
  expectError(() => maybe(s).render(), "missing");
  expectError(() => maybe(s, 0), "argument", "fallback");
});

describe("either", () => {
  test.each([
    [{ left: "" }, "<Left: >"],
    [{ right: 0 }, "<Right: 0>"],
    [{ left: undefined, right: 1 }, "<Right: 1>"],
    [{ left: "a", right: undefined }, "<Left: a>"],
    [{ right: undefined }, "<Right: ->"],
  ])("%o is %s", (value, text) => {
    expect(either(s, maybe(d, "-")).render(value)).toBe(text);
  });

  test.each([[{}], [{ left: 1, right: 2 }], [null], ["left"]])("refuses %j", (value) => {
    expectError(() => either().render(value), "argument", "just one of");
  });
});

describe("variant", () => {
  const event = variant("type", { key: fmt`key ${field("code", d)}`, idle: "idle", quit: lit("quit") });

  test("picks the case by the tag", () => {
    const events = [{ type: "key", code: 13 }, { type: "idle" }, { type: "quit" }];
    expect(events.map(event.render)).toEqual(["key 13", "idle", "quit"]);
  });

  test("a tag may be a number or a boolean", () => {
    const { render } = variant("tag", { 404: "lost", false: "no" });
    expect([{ tag: 404 }, { tag: false }].map(render)).toEqual(["lost", "no"]);
  });

  test.each([[{ type: "drag" }], [{ type: "toString" }], [{ type: ["idle"] }], [{}]])(
    "refuses %j",
    (value) => {
      expectError(() => event.render(value), "argument", '"key" or "idle" or "quit" at "type"');
    },
  );

  test("refuses what is no object, and bad parameters", () => {
    expectError(() => event.render("idle"), "argument", "an object");
    expectError(() => variant({ a: "a" }), "argument", "tag key");
    expectError(() => variant("type"), "argument", "cases");
    expectError(() => variant("type", { a: 1 }), "argument", "a format or a string");
    expectError(() => variant("type", { a: fmt`${s}${s}` }), "argument", "one argument");
  });

  test("a case must give a string", () => {
    const boxed = variant("type", { a: lit("a").into((text) => ({ text })) });
    expectError(() => boxed.render({ type: "a" }), "argument", "got an object");
  });
});

describe.each([
  ["when", when, true],
  ["unless", unless, false],
])("%s", (name, make, shows) => {
  test("takes the same arguments whether it shows or not", () => {
    const line = fmt`[${make(fmt`${s}${d}`)}]${s}`;
    expect([line.render(shows, "a", 1, "z"), line.render(!shows, "a", 1, "z")]).toEqual(["[a1]z", "[]z"]);
    expectError(() => line.render(!shows, "a", 1), "missing", "argument 4");
  });

  test("takes plain text, or build by default", () => {
    expect([make("!").render(shows), make("!").render(!shows), make().render(shows, 1)]).toEqual([
      "!",
      "",
      "1",
    ]);
  });

  test("does not run what it hides", () => {
    const hidden = make(fmt`${makeFormat(() => expect.unreachable())}${d}`);
    expect([hidden.render(!shows, 1, undefined), format(hidden)(!shows)(1)(undefined)]).toEqual(["", ""]);
  });

  test("refuses a condition that is no boolean, and an inner that is no format", () => {
    for (const flag of [0, 1, "", null, undefined]) {
      expectError(() => make("!").render(flag), "argument", `argument 1: ${name} takes a boolean`);
      expectError(() => format(make("!"))(flag), "argument", "a boolean");
    }
    expectError(() => make(true), "argument", `${name} takes a format`);
  });
});
