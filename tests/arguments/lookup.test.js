import { expect, test } from "vitest";
import { ABSENT, lookup } from "../../src/arguments/lookup.ts";

class Account {
  owner = "Ida";
  get greeting() {
    return `Hi ${this.owner}`;
  }
  close() {}
}

test("finds own properties, inherited getters and inherited values", () => {
  expect(lookup(new Account(), "owner")).toBe("Ida");
  expect(lookup(new Account(), "greeting")).toBe("Hi Ida");
  expect(lookup(Object.create({ port: 80 }), "port")).toBe(80);
  expect(lookup({ gone: undefined }, "gone")).toBeUndefined();
});

test.each(["close", "constructor", "__proto__", "toString", "other"])("does not find %s", (key) => {
  expect(lookup(new Account(), key)).toBe(ABSENT);
});

test("finds nothing in null or undefined", () => {
  expect([lookup(null, "a"), lookup(undefined, "a")]).toEqual([ABSENT, ABSENT]);
});
