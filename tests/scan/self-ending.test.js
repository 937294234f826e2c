import fc from "fast-check";
import { fmt, joined, s } from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { CLASHING, ESCAPES, NUMBER_OR_STRING, SELF_ENDING } from "./nests.js";
import { check, isReadable } from "./properties.js";

test("a value that shows its own end does so inside an escape too", () => {
  const leaves = oneOf(NUMBER_OR_STRING, ...SELF_ENDING).chain((leaf) =>
    fc.tuple(fc.constant(leaf), leaf.values, leaf.values),
  );
  const layouts = oneOf(
    (f, mark, a, b) => [joined(mark, f), [a, b]],
    (f, mark, a, b) => [fmt`${f}${mark}${f}`, a, b],
    (f, mark, a) => [fmt`${f}${mark}${s}`, a, "5.png"],
  );
  const outcomeOf = (f, text) => {
    const { values, error } = scan(f, text);
    return values ?? error.message.includes("two ways");
  };
  const floors = { read: 30, "two ways": 0.5 };
  check(
    [leaves, oneOf(...ESCAPES), oneOf(...CLASHING), layouts],
    floors,
    (count, [{ f }, ...values], [, escaping], mark, layOut) => {
      const [plain, ...args] = layOut(f, mark, ...values);
      const [escaped] = layOut(escaping(f), mark, ...values);
      const text = plain.render(...args);
      // A mark that would be escaped can be no part of a value, and so tells more.
      const isBare = escaped.render(...args) === text && escaping(s).render(`a${mark}a`) === `a${mark}a`;
      if (!isBare || !isReadable(plain)) return;
      // An escape hides the literal that the next field starts with, and a string needs one.
      if (f === NUMBER_OR_STRING.f && mark === "") return;
      const outcome = outcomeOf(plain, text);
      expect(outcomeOf(escaped, text), text).toEqual(outcome);
      count(outcome === true ? "two ways" : "read");
    },
  );
});
