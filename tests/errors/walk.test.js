import * as t from "typed-format";
import { strftime } from "typed-format/time";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const imitations = (real) => [new Proxy(real, {}), Object.create(Object.getPrototypeOf(real))];

test.each(imitations(new Date(0)).map((date) => [date]))("imitation %# of a Date gets our error", (date) => {
  for (const write of [t.utc.render, t.pretty, t.json.render, (value) => strftime("%F", value)]) {
    expectError(() => write(date), "argument");
  }
  expect(t.repr(date)).toBe("Date{}");
});

test("an imitation of another built-in object is shown as any object is", () => {
  const all = [new Map(), new Set(), /a/, new URL("file:///a")].flatMap(imitations);
  expect(all.map((value) => t.repr(value).endsWith("}"))).toEqual(all.map(() => true));
  expect(t.generic.render(new Proxy(new Map(), {}))).toBe("Map");
});

test("a proxy that passes its methods on is a Date", () => {
  const bound = new Proxy(new Date(0), { get: (date, key) => date[key]?.bind(date) });
  expect(t.utc.render(bound)).toBe("1970-01-01 00:00:00 UTC");
});

test("a refusal leaves no count behind", () => {
  const sparse = Object.assign([], { [2 ** 31]: 1 });
  for (const format of [t.generic, t.list(t.maybe(t.d))]) {
    expectError(() => format.render(sparse), "limit", "members");
    expect(format.render([1])).toBe("[1]");
  }
});
