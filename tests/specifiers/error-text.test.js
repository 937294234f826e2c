import { runInNewContext } from "node:vm";
import * as t from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const { errorText, fmt, s } = t;
const caused = (message, cause) => new Error(message, { cause });
const fail = () => {
  throw new Error("from a getter");
};
const withGetter = (key, get) => Object.defineProperty(new Error("no"), key, { get });

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

test.each([
  ['new TypeError("no file")', "TypeError: no file"],
  ["new RangeError()", "RangeError"],
  ['Object.assign(new Error("gone"), { name: "HttpError", status: 410 })', "HttpError: gone"],
  ['Object.assign(new Error(), { name: "", message: { code: 7 } })', "Error: {code:7}"],
  [
    'new Error("a", { cause: new URIError("b", { cause: "c" }) })',
    "Error: a; caused by URIError: b; caused by c",
  ],
  ['new Error("a", { cause: null })', "Error: a; caused by null"],
  ['new Error("a", { cause: undefined })', "Error: a"],
  [
    'new AggregateError([new Error("a", { cause: 1 }), "b", undefined], "all", { cause: 2 })',
    "AggregateError: all [Error: a; caused by 1, b, undefined]; caused by 2",
  ],
  ['Object.assign(new AggregateError([1]), { name: "Batch" })', "Batch [1]"],
  ['new AggregateError([], "none")', "AggregateError: none"],
  ['Object.assign(new Error("invalid"), { errors: ["secret"] })', "Error: invalid"],
  ['"plain"', "plain"],
  ['""', ""],
  ['{ message: "m", cause: 1n }', '{message:"m",cause:1n}'],
  ["undefined", "undefined"],
  ['Symbol("s")', 'Symbol("s")'],
])("%s, from this realm or another", (source, text) => {
  const realm = { Error, TypeError, RangeError, URIError, AggregateError };
  expect(errorText.render(runInNewContext(`(${source})`, realm))).toBe(text);
  expect(errorText.render(runInNewContext(`(${source})`))).toBe(text);
});

test("a DOMException is an error", () => {
  expect(errorText.render(new DOMException("too late", "AbortError"))).toBe("AbortError: too late");
});

test("marks a cycle, but not an error that is merely there twice", () => {
  const ring = caused("a", caused("b"));
  ring.cause.cause = ring;
  expect(errorText.render(ring)).toBe("Error: a; caused by Error: b; caused by [Circular]");
  const twice = new Error("x");
  const all = new AggregateError([twice, twice]);
  all.errors.push(all);
  expect(errorText.render(all)).toBe("AggregateError [Error: x, Error: x, [Circular]]");
});

test("shows 10,000 errors, and marks that more were left out", () => {
  const bare = () => Object.create(Error.prototype);
  const endless = () => Object.defineProperty(bare(), "cause", { get: endless });
  expect(errorText.render(endless())).toBe(`${"Error; caused by ".repeat(10_000)}…`);
  const sparse = Object.assign(new AggregateError([]), { errors: new Array(2 ** 32 - 1) });
  expect(errorText.render(sparse)).toBe(`AggregateError [${"undefined, ".repeat(9_999)}…]`);
  let doubled = "x";
  for (let level = 0; level < 200; level++) doubled = new AggregateError([doubled, doubled]);
  const text = errorText.render(doubled);
  expect(text.match(/AggregateError/g)).toHaveLength(10_000);
  expect(text.startsWith(`${"AggregateError [".repeat(101)}…]`)).toBe(true);
});

test("shows the top levels of a deep object, with what stands beside the deep part", () => {
  const deep = Array(5000)
    .fill()
    .reduce((next) => ({ next }), {});
  expect(errorText.render(caused("no", { deep, code: 7 }))).toBe(
    `Error: no; caused by {deep:${"{next:".repeat(99)}…${"}".repeat(99)},code:7}`,
  );
});

describe("all the values share 10,000,000 characters", () => {
  const large = "x".repeat(3e6);
  const abridged = (value) => errorText.render(value).replaceAll(large, "L");

  test.each([
    ["strings", new AggregateError(Array(20).fill(large)), "AggregateError [L, L, L, L, …]"],
    [
      "messages",
      Array(20)
        .fill()
        .reduce((cause) => caused(large, cause), 1),
      `${"Error: L; caused by ".repeat(4)}…`,
    ],
    [
      "objects",
      new AggregateError(Array(20).fill([large, large, large])),
      'AggregateError [["L","L","L"], ["L",…], …]',
    ],
    ["patterns", Array(20).fill(new RegExp(large)), "[/L/,/L/,/L/,/L/,…]"],
  ])("%s", (_, value, text) => expect(abridged(value)).toBe(text));

  test("a string is never cut, and a nested one counts once", () => {
    expect(abridged(large.repeat(5))).toBe("LLLLL");
    expect(abridged([[[[[large]]]], 1])).toBe('[[[[["L"]]]],1]');
  });
});

const AWKWARD = [
  ["a name that throws", () => withGetter("name", fail), "Error: no"],
  ["a message that throws", () => withGetter("message", fail), "Error: [Unreadable]"],
  ["a cause that throws", () => withGetter("cause", fail), "Error: no"],
  ["errors that throw", () => withGetter("errors", fail), "Error: no"],
  ["a revoked proxy", () => revoked({}), "[Unreadable]"],
  ["a revoked function", () => revoked(fail), "a function"],
  ["a revoked cause", () => caused("no", revoked([])), "Error: no; caused by [Unreadable]"],
  ["a proxy that refuses all", () => new Proxy({}, new Proxy({}, { get: () => fail })), "[Unreadable]"],
  [
    "a value too deep for repr",
    () => JSON.parse("[".repeat(200) + "]".repeat(200)),
    `${"[".repeat(100)}…${"]".repeat(100)}`,
  ],
  [
    "a revoked member",
    () => ({ a: revoked({}), b: [revoked(fail), 1] }),
    "{a:[Unreadable],b:[[Unreadable],1]}",
  ],
  [
    "one of the errors that throws",
    () => Object.assign(new AggregateError([]), { errors: Object.defineProperty([0, 1], 0, { get: fail }) }),
    "AggregateError [[Unreadable], 1]",
  ],
  [
    "a suppressed error that throws",
    () => Object.assign(withGetter("suppressed", fail), { error: 1 }),
    "Error: no [1, [Unreadable]]",
  ],
];

test.each(AWKWARD)("%s costs only its own text, however the format is run", (_, make, text) => {
  const values = t.bindingTag((_texts, ...all) => all.join());
  const texts = [
    errorText.render(make()),
    t.format(fmt`${s}${errorText}`)("")(make()),
    t.field("error", errorText).render({ error: make() }),
    t.unwords(errorText).render([make()]),
    t.maybe(errorText).render(make()),
    t.parts(errorText).render(make())[0].text,
    values`${errorText}`.render(make()),
  ];
  expect(texts).toEqual(texts.map(() => text));
});

test.each([
  ["s", s.render],
  ["l", t.l.render],
  ["build", t.build.render],
  ["fstr", (value) => t.fstr`${value}`],
  ["%s", (value) => t.vsprintf("%s", [value])],
  ["%-9.3s", (value) => t.vsprintf("%-9.3s", [value])],
  ["{}", (value) => t.vbraces("{}", [value])],
  ["{!s:>9}", (value) => t.vbraces("{!s:>9}", [value])],
  ["{:s}", (value) => t.vbraces("{:s}", [value])],
  ["a template", (value) => t.vtemplate("${value}", { value })],
])("%s names errorText when it refuses an error, and only then", (_, write) => {
  for (const error of [new Error("x"), runInNewContext("new Error()"), new DOMException("x")]) {
    expectError(() => write(error), "argument", "write an error with errorText");
  }
  expect(() => write({})).toThrow(/got an object$/);
});
