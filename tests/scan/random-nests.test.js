import { scan } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { clashingNests, greedyRows, soundNests } from "./nests.js";
import { check, isReadable, numRuns } from "./properties.js";

describe("a random nest reads its own text", () => {
  test.each(["exact", "loose"])("as the same values, with %s spaces", (spaces) => {
    check([soundNests], { deep: 40, "a list in a choice": 5, padded: 30 }, (count, [{ f, code }, value]) => {
      const text = f.render(value);
      expect(scan(f, text, { spaces }), text).toEqual({ ok: true, values: [value] });
      count("deep", code.split('("').length > 3);
      count("a list in a choice", /(variant|maybe).*(joined|list)/.test(code));
      count("padded", /pad|center/.test(code));
    });
  });

  test("where its marks look like its values, as values that write it, or it says that there are two ways", () => {
    check([clashingNests], { read: 60, "two ways": 1 }, (count, [{ f }, value]) => {
      if (!isReadable(f)) return;
      const text = f.render(value);
      const { ok, values, error } = scan(f, text);
      if (ok) expect(f.render(...values)).toBe(text);
      else expect(error.message, text).toContain("two ways");
      count(ok ? "read" : "two ways");
    });
  });

  test("where greedy stands before padding", () => {
    check(
      [greedyRows],
      { "with fill": 50 },
      (count, [{ f }, value]) => {
        const text = f.render(value);
        expect(scan(f, text), text).toEqual({ ok: true, values: [value] });
        count("with fill", text.includes("   "));
      },
      Math.ceil(numRuns / 3),
    );
  });
});
