// The build holds three copies of the code: for `import`, for `require`, and a file for each module.
import { createRequire } from "node:module";
import * as bundled from "typed-format";
import { scan } from "typed-format/scan";
import * as imported from "typed-format/time";
import { expect, test } from "vitest";
import { firstLoadBytes } from "../../bench/costs.js";
import * as modules from "../../dist/modules/index.js";
import { entries } from "../../scripts/project.mjs";

const required = createRequire(import.meta.url)("typed-format/time");

test("date pieces from both halves add up under same", () => {
  expect(required.hms).not.toBe(imported.hms);
  const text = "2024-03-01 09:05:00";
  expect(scan(bundled.same`${imported.dateDash} ${required.hms}`, text).values).toEqual([
    new Date(`${text}Z`),
  ]);

  for (const timeZone of ["Asia/Tokyo", "+09:00"]) {
    const f = bundled.same`${required.fromStrftime("%F", { timeZone })} ${imported.fromStrftime("%T", { timeZone })}`;
    expect(scan(f, text).values).toEqual([new Date("2024-03-01T00:05Z")]);
  }
});

test.each(entries)("bundlers get the same exports of %s as Node", async (entry) => {
  const split = await import(`${entry.replace("typed-format", "../../dist/modules")}/index.js`);
  expect(Object.keys(split).sort()).toEqual(Object.keys(await import(entry)).sort());
});

test.each([
  ["bundled files", bundled, modules],
  ["modules", modules, bundled],
])("the %s look inside the other copy's formats", (_, own, other) => {
  expect(own.d).not.toBe(other.d);
  const items = other.fmt`in (${other.joined(", ", other.d)})`;
  const sql = own.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
  expect(sql`id ${items}`.render([1, 2])).toEqual(["id in (?, ?)", 1, 2]);
  expect(own.parts(other.fmt`#${other.d}`).render(1)).toHaveLength(2);
  expect(scan(own.padLeft(12, items), "   in (1, 2)").values).toEqual([[1, 2]]);
  expect(() => items.render([0.5])).toThrow(own.FormatError);
});

test("a page that leaves tables and messages for later loads at most 8,000 bytes first", async () => {
  expect(await firstLoadBytes()).toBeLessThanOrEqual(8000);
});
