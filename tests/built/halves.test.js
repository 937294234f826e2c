// The `import` and `require` halves of the build are two copies of the code.
import { createRequire } from "node:module";
import { same } from "typed-format";
import { scan } from "typed-format/scan";
import * as imported from "typed-format/time";
import { expect, test } from "vitest";

const required = createRequire(import.meta.url)("typed-format/time");

test("date pieces from both halves add up under same", () => {
  expect(required.hms).not.toBe(imported.hms);
  const text = "2024-03-01 09:05:00";
  expect(scan(same`${imported.dateDash} ${required.hms}`, text).values).toEqual([new Date(`${text}Z`)]);

  for (const timeZone of ["Asia/Tokyo", "+09:00"]) {
    const f = same`${required.fromStrftime("%F", { timeZone })} ${imported.fromStrftime("%T", { timeZone })}`;
    expect(scan(f, text).values).toEqual([new Date("2024-03-01T00:05Z")]);
  }
});
