import { contramap, d, list, makeFormat, unwords } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

// An array is counted before it is gone through, so one that yields nothing is quick.
const sized = (length) => Object.assign(new Array(length), { [Symbol.iterator]: () => [].values() });
const other = () => list(d).render(sized(6_000_000));

test("lists inside a list share one count of members", () => {
  const nested = list(list(d));
  expect(nested.render([sized(6_000_000)])).toBe("[[]]");
  expectError(() => nested.render([sized(6_000_000), sized(6_000_000)]), "limit", "members");
  expect(nested.render([sized(6_000_000)])).toBe("[[]]");
});

test("a render that the user's code makes on the way has a count of its own", () => {
  function* texts() {
    yield other();
    yield other();
  }
  expect(unwords().render(texts())).toBe("[] []");
  expect(list(unwords()).render([texts(), texts()])).toBe("[[] [], [] []]");
  expect(unwords(makeFormat(other)).render([1, 2])).toBe("[] []");
  expect(unwords(contramap(other)).render([1, 2])).toBe("[] []");
});
