// Time stamps and spans as other programs spell them.
import { d, fmt, joined, same, utc } from "typed-format";
import { scan } from "typed-format/scan";
import { duration, fromStrftime, rfc3339, strftime } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { read } from "./read.js";

test("rfc3339 writes as toISOString, and reads that", () => {
  for (const time of [0, -1, 1500, 8.64e15, -8.64e15, Date.UTC(-1, 0), Date.UTC(10_000, 0)]) {
    const date = new Date(time);
    expect(rfc3339.render(date)).toBe(date.toISOString());
    expect(scan(rfc3339, date.toISOString()).values).toEqual([date]);
  }
});

describe("rfc3339", () => {
  test.each([
    ["2024-03-01T02:05:00Z", 0],
    ["2024-03-01t02:05:00.5z", 500],
    ["2024-03-01 07:35:00.012999999999+05:30", 12],
    ["2024-02-29T21:05:00-05:00", 0],
    ["2024-03-01T02:05:00-00:00", 0],
  ])("reads %s", (text, milliseconds) => {
    expect(read(rfc3339, text)).toEqual([new Date(Date.UTC(2024, 2, 1, 2, 5, 0, milliseconds))]);
  });

  test.each([
    ["2024-03-01T02:05:00", 20],
    ["2024-03-01T02:05:00,5Z", 20],
    ["2024-03-01T02:05:00+0100", 20],
    ["2024-03-01T02:05Z", 17],
    ["2024-3-01T02:05:00Z", 6],
    ["2024-02-30T02:05:00Z", 9],
    ["2024-03-01T24:00:00Z", 12],
    ["2016-12-31T23:59:60Z", 18],
  ])("refuses %s", (text, column) => expect(scan(rfc3339, text).error.column).toBe(column));
});

describe("a fraction of a second", () => {
  test("is written in its own count of digits", () => {
    expect(strftime("%N %6N %3N %f %S%.f", new Date(1050))).toBe("050000000 050000 050 050000 01.050");
    expect(strftime("%S%.f|%3N", new Date(1000))).toBe("01|000");
    expect(strftime("%S%.f", new Date(-1))).toBe("59.999");
  });

  test.each(["%N", "%6N", "%3N", "%f"])("%s reads any count, cut to milliseconds", (code) => {
    const texts = ["1.5", "1.05", "1.999999999999"];
    const dates = texts.flatMap((text) => read(fromStrftime(`%-S.${code}`), text));
    expect(dates.map(Number)).toEqual([1500, 1050, 1999]);
    expect(read(fromStrftime(`%-S.${code}`), "1.")).toContain("expected a fraction of a second");
  });

  test("before another number, reads just its own", () => {
    expect(read(fromStrftime("%3N%S"), "12304")).toEqual([new Date(4123)]);
    expect(read(fmt`${fromStrftime("%f")}${d}`, "1230004")).toEqual([new Date(123), 4]);
  });

  test("%.f may be left out, and takes a comma that is not the next text", () => {
    const stamp = fromStrftime("%S%.f");
    expect(["01", "01.5", "01,25"].flatMap((text) => read(stamp, text)).map(Number)).toEqual([
      1000, 1500, 1250,
    ]);
    expect(read(fmt`${stamp}.`, "01.")).toEqual([new Date(1000)]);
    expect(read(joined(",", stamp), "01,25")).toEqual([[new Date(1000), new Date(25_000)]]);
  });

  test("adds up with other pieces", () => {
    expect(read(same`${fromStrftime("%T")} +${fromStrftime("%3N")}`, "00:00:01 +250")).toEqual([
      new Date(1250),
    ]);
  });

  test.each(["%2N", "%9N", "%-N", "%_f", "%^.f"])("%s is refused", (pattern) => {
    expectError(() => fromStrftime(pattern), "syntax", "a fraction is %N, %6N, %3N, %f or %.f");
  });
});

describe("%Z", () => {
  test.each([
    ["Asia/Tokyo", "2024-07-01 02:05 GMT", "2024-07-01T02:05Z"],
    ["Asia/Tokyo", "2024-07-01 02:05 UTC", "2024-07-01T02:05Z"],
    ["Europe/London", "2024-07-01 02:05 Z", "2024-07-01T02:05Z"],
    ["Europe/London", "2024-07-01 02:05 BST", "2024-07-01T01:05Z"],
    ["Europe/Berlin", "2024-10-27 02:30 CEST", "2024-10-27T00:30Z"],
    ["Europe/Berlin", "2024-10-27 02:30 CET", "2024-10-27T01:30Z"],
    ["Asia/Kolkata", "2024-07-01 05:30 IST", "2024-07-01T00:00Z"],
    ["Europe/Dublin", "2024-07-01 05:30 IST", "2024-07-01T04:30Z"],
    ["Australia/Sydney", "2024-07-01 10:00 AEST", "2024-07-01T00:00Z"],
  ])("in %s reads %s", (timeZone, text, instant) => {
    expect(read(fromStrftime("%F %R %Z", { timeZone }), text)).toEqual([new Date(instant)]);
  });

  test("refuses a name that the zone does not have at that time", () => {
    const f = fromStrftime("%F %R %Z", { timeZone: "Europe/Berlin" });
    expect(read(f, "2024-01-01 02:05 CEST")).toContain("the zone's name at that time");
  });

  test.each(["+04", "GST", "UTC"])("beside %%z, ignores %s", (name) => {
    expect(read(fromStrftime("%R %z (%Z)"), `05:00 +0400 (${name})`)).toEqual([new Date(3_600_000)]);
  });
});

test.each([
  ["%b %d", "September 05", "1970-09-05"],
  ["%B %d", "Sep 05", "1970-09-05"],
  ["%b %d", "Sept 05", "1970-09-05"],
  ["%a %F", "Friday 2024-03-01", "2024-03-01"],
  ["%A %F", "Fri 2024-03-01", "2024-03-01"],
  ["%Y %j", "2024 5", "2024-01-05"],
  ["%G-W%V-%u", "2024-W2-1", "2024-01-08"],
  ["%Y %U %w", "2024 1 0", "2024-01-07"],
  ["%Y %W %u", "2024 2 1", "2024-01-08"],
  ["%I:%M %p", "9:05\u202fPM", "1970-01-01T21:05Z"],
  ["%b %e", "Mar\u00a0\u00a01", "1970-03-01"],
])("%s reads %j", (pattern, text, instant) => {
  expect(read(fromStrftime(pattern), text)).toEqual([new Date(instant)]);
});

test("beside digits, a day of the year needs its zeros", () => {
  expect(read(fromStrftime("%Y%j"), "20245")).toContain("from 001 to 366");
});

test.each([-5, -500, -5000, -50_000])("utc reads the year %i", (year) => {
  const date = new Date(Date.UTC(year, 0));
  expect(read(utc, utc.render(date))).toEqual([date]);
});

test.each([
  ["1h30m", 5_400_000],
  ["1.1h", 3_960_000],
  ["1m30.5s", 90_500],
  ["-1s500ms", -1500],
  ["1m 30.5s", undefined],
  ["1.5h30m", undefined],
  ["30m1h", undefined],
])("duration reads %s as %s", (text, value) => expect(scan(duration, text).values?.[0]).toBe(value));
