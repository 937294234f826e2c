// Expected texts are GNU date's, but for %Z, %L and %o.
import fc from "fast-check";
import { fmt, s, same } from "typed-format";
import * as time from "typed-format/time";
import { afterEach, describe, expect, test, vi } from "vitest";
import { expectError } from "../support/errors.js";

const { fromStrftime, strftime } = time;

const writes = (rows) =>
  test.each(rows)("%j at %s in %s", (pattern, instant, timeZone, due) =>
    expect(strftime(pattern, new Date(instant), { timeZone })).toBe(due),
  );

afterEach(() => vi.restoreAllMocks());

describe("codes and flags", () => {
  const instant = "2021-02-03T16:05:06.078Z";
  writes([
    ["%a %A %b %B %h %p %P", instant, "UTC", "Wed Wednesday Feb February Feb PM pm"],
    ["%C %y %Y %g %G %m %d %e %j", instant, "UTC", "20 21 2021 21 2021 02 03  3 034"],
    ["%H %I %k %l %M %S %L %s", instant, "UTC", "16 04 16  4 05 06 078 1612368306"],
    ["%u %w %U %V %W %o %z %:z %Z", instant, "UTC", "3 3 05 05 05 3rd +0000 +00:00 UTC"],
    ["%c|%D|%F|%r", instant, "UTC", "Wed Feb  3 16:05:06 2021|02/03/21|2021-02-03|04:05:06 PM"],
    ["%R|%T|%x|%X%n%t%%", instant, "UTC", "16:05|16:05:06|02/03/21|16:05:06\n\t%"],
    ["%-d %_m %0e %^a %^P %-j %_-M", instant, "UTC", "3  2 03 WED pm 34 5"],
  ]);
});

describe("negative offsets with minutes", () => {
  writes([
    ["%R %z %:z", "2024-01-15T12:00Z", "America/St_Johns", "08:30 -0330 -03:30"],
    ["%R %z %:z %Z", "2024-01-15T12:00Z", "-00:45", "11:15 -0045 -00:45 GMT-0:45"],
    ["%F %R", "2024-01-01T09:00Z", "-0930", "2023-12-31 23:30"],
    ["%T %z", "1970-01-01T00:00Z", "Africa/Monrovia", "23:15:30 -0044"],
  ]);
});

describe("midnight and noon", () => {
  writes([
    ["%d %H %k %I %l %p", "2024-01-15T05:00Z", "America/New_York", "15 00  0 12 12 AM"],
    ["%d %H %I %p", "2024-01-15T03:00Z", "Asia/Tokyo", "15 12 12 PM"],
  ]);
});

describe("daylight saving changes", () => {
  writes([
    ["%T %z %Z", "2024-03-10T06:59:59.999Z", "America/New_York", "01:59:59 -0500 EST"],
    ["%T %z %Z", "2024-03-10T07:00:00Z", "America/New_York", "03:00:00 -0400 EDT"],
    ["%T %z", "2024-11-03T05:30Z", "America/New_York", "01:30:00 -0400"],
    ["%T %z", "2024-11-03T06:30Z", "America/New_York", "01:30:00 -0500"],
    ["%T %z", "2024-04-06T15:00Z", "Australia/Lord_Howe", "01:30:00 +1030"],
    ["%F %j", "2011-12-30T10:00Z", "Pacific/Apia", "2011-12-31 365"],
  ]);
});

describe("ISO week years", () => {
  writes([
    ["%G-W%V-%u %g", "2021-01-03", "UTC", "2020-W53-7 20"],
    ["%G-W%V-%u %U %W", "2024-12-30", "UTC", "2025-W01-1 52 53"],
    ["%G-W%V-%u %U %W", "2023-01-01", "UTC", "2022-W52-7 01 00"],
    ["%G-W%V-%u", "2024-12-29T23:00Z", "+01", "2025-W01-1"],
  ]);

  test("4 January is always in week 1, and 28 December in its own year", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1000, max: 9999 }), (year) => {
        expect(strftime("%G %V", new Date(`${year}-01-04`))).toBe(`${year} 01`);
        expect(strftime("%G %V", new Date(`${year}-12-28`))).toMatch(new RegExp(`^${year} 5[23]$`));
      }),
    );
  });
});

describe("before 1970, and years below 100", () => {
  writes([
    ["%F %T.%L %s %a", "1969-12-31T23:59:59.999Z", "UTC", "1969-12-31 23:59:59.999 -1 Wed"],
    ["%Y %C %y %j %a", "0099-12-31", "UTC", "0099 00 99 365 Thu"],
    ["%F %j", "0004-03-01T12:00Z", "Asia/Tokyo", "0004-03-01 061"],
    ["%F|%Y", "-000001-06-01", "UTC", "-001-06-01|-001"],
    ["%F %R", 8.64e15, "+14:00", "+275760-09-13 14:00"],
  ]);

  test("UTC agrees with toISOString from year 0 to 9999", () => {
    const dates = fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
    fc.assert(fc.property(dates, (date) => strftime("%FT%T.%LZ", date) === date.toISOString()));
  });
});

test("a named zone agrees with Intl's own wall clock", () => {
  const dates = fc.date({ min: new Date("1850-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
  for (const timeZone of ["America/St_Johns", "Asia/Kathmandu", "Europe/Dublin"]) {
    const intl = new Intl.DateTimeFormat("sv-SE", { dateStyle: "short", timeStyle: "medium", timeZone });
    const stamp = fromStrftime("%F %T", { timeZone });
    fc.assert(fc.property(dates, (date) => stamp.render(date) === intl.format(date)));
  }
});

test("a locale gives the words, inflected as beside a day", () => {
  const date = new Date("2024-03-05");
  expect(strftime("%A %-d %B", date, { locale: "pl" })).toBe("wtorek 5 marca");
  expect(strftime("%B|%x", date, { locale: "ja" })).toBe("3月|2024/03/05");
  expect(strftime("%^B", new Date("2024-04-05"), { locale: "tr" })).toBe("NİSAN");
});

test("UTC and fixed offsets build no Intl object, and a named zone builds one", () => {
  const Real = Intl.DateTimeFormat;
  const built = vi.spyOn(Intl, "DateTimeFormat").mockImplementation(
    class {
      constructor(...args) {
        this.format = new Real(...args).format;
      }
    },
  );
  for (const timeZone of [undefined, "-03:30"]) strftime("%c %B %z %Z", new Date(0), { timeZone });
  expect(built).toHaveBeenCalledTimes(0);
  for (const pattern of ["%H", "%M", "%H"]) strftime(pattern, new Date(0), { timeZone: "Asia/Seoul" });
  expect(built).toHaveBeenCalledTimes(1);
});

test("strftime follows its options from call to call", () => {
  const at = (options) => strftime("%H %B", new Date(0), options);
  expect([at({}), at({ timeZone: "+02" }), at({ timeZone: "+02", locale: "de" }), at()]).toEqual([
    "00 January",
    "02 January",
    "02 Januar",
    "00 January",
  ]);
});

test("the named pieces compose, and take anything with epochMilliseconds", () => {
  const { year, month, monthName, dayOfMonth, dayName, hour24, minute, second, dateDash, hms } = time;
  const all = same`${dayName} ${dayOfMonth} ${monthName} ${month} ${year} ${hour24}${minute}${second} ${dateDash} ${hms}`;
  expect(fmt`${s}: ${all}`.render("at", { epochMilliseconds: 97_445_000 })).toBe(
    "at: Friday 02 January 01 1970 030405 1970-01-02 03:04:05",
  );
});

test("refuses what is no date, and bad options where the format is built", () => {
  expectError(() => strftime("%F", new Date(Number.NaN)), "argument", "Invalid Date");
  expectError(() => time.hms.render(0), "argument", "hms takes a Date or { epochMilliseconds }, got 0");
  expectError(() => strftime("%F", { epochMilliseconds: 1e16 }), "argument", "a time that a Date can hold");
  expectError(() => fromStrftime("%F", { timeZone: "Mars/Base" }), "argument", '"Mars/Base"');
  expectError(() => fromStrftime("%F", { timeZone: "+24:00" }), "argument", "timeZone takes");
  expectError(() => fromStrftime("%F", { locale: "en_US" }), "argument", '"en_US"');
  expectError(() => fromStrftime("%F %"), "syntax", "column 4");
});

test("an alias that ICU gives to another place is refused, with what to write", () => {
  for (const timeZone of ["BST", "ast", "NST", "ART", "SST", "ECT", "ACT", "MIT"]) {
    expectError(() => strftime("%R", new Date(0), { timeZone }), "argument", "an IANA name, such as");
  }
  expect(["EST", "JST"].map((timeZone) => strftime("%R", new Date(0), { timeZone }))).toEqual([
    "19:00",
    "09:00",
  ]);
});

test("a month has a name beside a day, and one alone", () => {
  const names = (locale) => strftime("%B|%b|%OB|%Ob", new Date("2025-04-09"), { locale });
  expect(names("pl")).toBe("kwietnia|kwi|kwiecień|kwi");
  expect(names("lt")).toBe("balandžio|balandžio|balandis|balandis");
  expect(names("bg")).toBe("април|април|април|април");
  expect(names(undefined)).toBe("April|Apr|April|Apr");
});

test("each call gives a format of its own, and Intl's options serve", () => {
  expect(fromStrftime("%F")).not.toBe(fromStrftime("%F"));
  expect(fromStrftime("%F %H", { year: "numeric", timeZone: "+02" }).render(new Date(0))).toBe(
    "1970-01-01 02",
  );
});

test("a pattern of another library is refused, with what to write", () => {
  for (const pattern of ["YYYY-MM-DD", "dd.MM.yyyy", "HH:mm"]) {
    expectError(() => strftime(pattern, new Date(0)), "syntax", "%Y");
  }
  expect(strftime("%F (YYYY-MM-DD)", new Date(0))).toBe("1970-01-01 (YYYY-MM-DD)");
});
