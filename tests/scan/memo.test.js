import fc from "fast-check";
import { expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { wildNests } from "./nests.js";
import { check, isReadable, run } from "./properties.js";

test("with the memo switched off, the results are the same", () => {
  const edit = fc.tuple(fc.nat(40), fc.nat(2), oneOf("", "", " ", ",", "0", "1", '"', "  ", ",,"));
  const settings = fc.record({ spaces: oneOf("exact", "exact", "loose"), purpose: oneOf("whole", "search") });
  const floors = { "the memo saved steps": 10, "it saved steps, and there was a match": 4, "no match": 10 };
  check(
    [wildNests, fc.array(edit, { maxLength: 2 }), settings],
    floors,
    (count, [{ f }, value], edits, chosen) => {
      if (!isReadable(f, chosen.spaces)) return;
      const own = f.render(value).slice(0, 40);
      const changed = edits.reduce(
        (text, [at, gone, put]) => text.slice(0, at) + put + text.slice(at + gone),
        own,
      );
      const text = chosen.purpose === "search" ? `${changed} ${own}` : changed;
      const [on, off] = [true, false].map((remembers) => run(f, text, { ...chosen, remembers }));
      expect(on.result, text).toEqual(off.result);
      count("the memo saved steps", on.steps < off.steps);
      count("it saved steps, and there was a match", on.steps < off.steps && on.result.length > 0);
      count("no match", !on.result.length);
    },
  );
});
