import fc from "fast-check";
import { fromStrftime } from "typed-format/time";
import { expect, test } from "vitest";
import { dayNumber, wallTime } from "../../src/calendar/calendar.ts";
import { runs } from "../support/runs.js";

const dates = fc.date({ noInvalidDate: true });

test("the calendar's sums agree with Date, in both directions", () => {
  const leapDays = fc
    .tuple(fc.integer({ min: -8, max: 30 }), fc.integer({ min: 58, max: 61 }))
    .map(([century, day]) => new Date(new Date(0).setUTCFullYear(100 * century, 0, day)));
  fc.assert(
    fc.property(fc.oneof(dates, leapDays), (date) => {
      const wall = wallTime(date.getTime(), 0);
      const { year, month, day, weekday, hour, minute, second, dayOfYear } = wall;
      const parts = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds"].map((part) =>
        date[`getUTC${part}`](),
      );
      expect([year, month - 1, day, weekday, hour, minute, second]).toEqual(parts);
      expect([dayNumber(year, month, day), dayNumber(year, 1, dayOfYear)]).toEqual(
        Array(2).fill(Math.floor(date / 86_400_000) + 0),
      );
    }),
    { numRuns: runs(3000) },
  );
});

test("a format that remembers its pieces' texts writes as a new one does", () => {
  // Past this length, each call makes a new format.
  const pattern = "%C %Y %G %F %s %j %L %o %^b %z".padEnd(101);
  const used = fromStrftime(pattern, { timeZone: "Europe/London" });
  fc.assert(
    fc.property(
      dates,
      (date) => used.render(date) === fromStrftime(pattern, { timeZone: "Europe/London" }).render(date),
    ),
  );
});
