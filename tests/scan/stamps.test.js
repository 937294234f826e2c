import { scan } from "typed-format/scan";
import { rfc3339 } from "typed-format/time";
import { expect, test } from "vitest";

test("rfc3339 writes as toISOString, and reads that", () => {
  for (const time of [0, -1, 1500, 8.64e15, -8.64e15, Date.UTC(-1, 0), Date.UTC(10_000, 0)]) {
    const date = new Date(time);
    expect(rfc3339.render(date)).toBe(date.toISOString());
    expect(scan(rfc3339, date.toISOString()).values).toEqual([date]);
  }
});
