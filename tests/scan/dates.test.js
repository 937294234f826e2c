import fc from "fast-check";
import {
  char,
  d,
  field,
  fmt,
  fromBraces,
  joined,
  list,
  maybe,
  s,
  same,
  utc,
  variant,
  zeroPad,
} from "typed-format";
import { scan, scanAll } from "typed-format/scan";
import { dateDash, dayName, fromStrftime, hms, rfc3339 } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";
import { finds, read, reads, readsBack, refuses } from "./read.js";

const between = (from, to) => fc.date({ min: new Date(from), max: new Date(to), noInvalidDate: true });
const CODES = [..."aAbBcCdDeFgGhHIjklLmMopPrRsStTuUVwWxXyYzZ", ":z", "OB", "Ob"];
const ZONES = ["UTC", "+05:45", "America/Sao_Paulo", "Europe/London", "Australia/Lord_Howe"];

function expectSameText(format, date) {
  const text = format.render(date);
  const { values, error } = scan(format, text);
  expect(error?.message, text).toBeUndefined();
  expect(format.render(...values)).toBe(text);
  return values[0];
}

test("every conversion is read, under every flag, in zones and locales", () => {
  const placeholder = fc
    .tuple(oneOf("", "", "-", "_", "0", "^"), oneOf(...CODES))
    .map(([flag, code]) => `%${flag}${code}`);
  const options = fc.record({
    timeZone: oneOf(...ZONES),
    locale: oneOf(undefined, undefined, "en", "de", "el", "tr", "pl", "ja", "ko", "fi"),
  });
  fc.assert(
    fc.property(
      fc.array(placeholder, { maxLength: 4 }),
      options,
      between("1972", "2068"),
      (more, chosen, date) => {
        // Without the offset, a repeated hour is read as the earlier, whatever else the text shows.
        const format = fromStrftime([...more, "%F %T.%L %z"].join("|"), chosen);
        expect(expectSameText(format, date)).toEqual(date);
      },
    ),
    { numRuns: runs(1000) },
  );
});

test("a conversion alone, or a few that make a date, are read to what writes the same", () => {
  const patterns = [
    ...CODES.filter((code) => !/z/i.test(code)).map((code) => `%${code}`),
    "%G-W%V-%u",
    "%g%V%a",
    "%Y %U %w",
    "%Y %W %A",
    "%Y%j",
    "%C%y%m%d%H%M%S",
    "%G %m %d",
    "%Y-W%V",
    "%e%k",
    "%l:%M%p",
    "%s.%L",
    "%c %Z",
  ];
  fc.assert(
    fc.property(oneOf(...patterns), oneOf(...ZONES), between("1972", "2068"), (pattern, timeZone, date) => {
      // 2020 is a leap year, with 53 ISO weeks. 2012 starts on a Sunday, and 2024 on a Monday.
      const year = { "%U": 2012, "%W": 2024 }[pattern] ?? 2020;
      fc.pre(!(/^%[UW]$/.test(pattern) && fromStrftime(pattern, { timeZone }).render(date) === "00"));
      expectSameText(fromStrftime(pattern, { timeZone, year }), date);
    }),
    { numRuns: runs(1000) },
  );
});

test("any instant that a Date holds comes back", () => {
  fc.assert(
    fc.property(fc.oneof(fc.date({ noInvalidDate: true }), between("-001100", "1100")), (date) => {
      for (const format of [utc, fromStrftime("%F %T.%L"), fromStrftime("%c %L"), fromBraces("{:%s %L}")]) {
        expect(expectSameText(format, date)).toEqual(date);
      }
    }),
  );
});

test.each([
  ["%y", {}, "68", "2068-01-01"],
  ["%y", {}, "69", "1969-01-01"],
  ["%B %Y", {}, "mAY 2024", "2024-05-01"],
  ["%d/%m/%Y", {}, "1/2/2024", "2024-02-01"],
  ["%I%p", {}, "12am", "1970-01-01"],
  ["%F %R%z", { timeZone: "Asia/Tokyo" }, "2024-03-01 00:00-05", "2024-03-01T05:00Z"],
  ["%F %R%z", {}, "2024-03-01 00:00+05:30", "2024-02-29T18:30Z"],
  ["%F %R %Z", { timeZone: "America/New_York" }, "2024-11-03 01:30 est", "2024-11-03T06:30Z"],
  ["%F", { timeZone: "America/Sao_Paulo" }, "2018-11-04", "2018-11-04T03:00Z"],
  ["%a %b %e", { year: 2024 }, "Mon Jul  1", "2024-07-01"],
])("%s with %j reads %j", (pattern, options, text, instant) => {
  expect(scan(fromStrftime(pattern, options), text).values).toEqual([new Date(instant)]);
});

describe("a date that is wrong is an error with its column", () => {
  test.each([
    ["%F", {}, "2024-02-30", "column 9: expected a day that the month has, found"],
    ["%F", {}, "2024-13-01", "column 6: expected a month from 1 to 12"],
    ["%b %d", {}, "Feb 29", "in 1970 (the option year sets that)"],
    ["%Y %j", {}, "2023 366", "column 6: expected a day that the year has"],
    ["%F %a", {}, "2024-03-01 Mon", "column 12: expected a weekday that agrees"],
    ["%G-W%V", {}, "2023-W53", "expected an ISO"],
    ["%T", {}, "23:59:60", "column 7: expected a second from 00 to 59"],
    ["%R", {}, "1:5", "column 3: expected a minute"],
    ["%H %p", {}, "13 AM", "column 4: expected a half of the day that agrees"],
    [
      "%F %R",
      { timeZone: "Europe/Paris" },
      "2024-03-31 02:30",
      "column 12: expected a time that the zone's clocks did not skip",
    ],
    ["%F %Z", { timeZone: "America/New_York" }, "2024-07-01 EST", 'column 12: expected "EDT"'],
    ["%F %Z", {}, "2024-07-01 CET", 'expected "UTC"'],
    ["%R%z", {}, "00:00+2500", "expected an offset"],
    ["%s", {}, "9999999999999", "a time that a Date can hold"],
    ["%Y%m%d", {}, "2024011", "column 7: expected a day"],
  ])("%s with %j: %j", (pattern, options, text, words) => {
    expect(scan(fromStrftime(pattern, options), text).error.message).toContain(words);
  });

  test("also inside a list or a choice, and a search passes it by", () => {
    expect(scan(list(maybe(dateDash, "-")), "[-, 2023-02-29]").error).toMatchObject({
      column: 13,
      expected: "a day that the month has",
    });
    expect(Array.from(scanAll(dateDash, "2023-02-29 2024-02-29"), ({ offset }) => offset)).toEqual([11]);
  });
});

test("pieces under same add up, and must agree", () => {
  const stamp = same`${hms} on ${dayName}, ${dateDash}`;
  expect(scan(stamp, "02:05:00 on Friday, 2024-03-01").values).toEqual([new Date("2024-03-01T02:05Z")]);
  expect(scan(stamp, "02:05:00 on Monday, 2024-03-01").error.column).toBe(13);
  const twoZones = same`${utc} (${fromStrftime("%R", { timeZone: "+01:00" })})`;
  expect(["01:05", "01:06"].map((local) => scan(twoZones, `2024-03-01 00:05:00 UTC (${local})`).ok)).toEqual([
    true,
    false,
  ]);
});

test("a braces field writes and reads a Date", () => {
  const line = fromBraces("{when:%F} {n:d} {when:%R}");
  const record = { when: new Date("2024-03-01T02:05Z"), n: 1 };
  expect(line.render(record)).toBe("2024-03-01 1 02:05");
  expect(scan(line, line.render(record)).values).toEqual([record]);
});

test("digits may follow a date directly", () => {
  expect(scan(fmt`${fromStrftime("%m%Y")}${d}`, "03202477").values).toEqual([new Date("2024-03-01"), 77]);
});

test("what can't be read is named, and a bad year is refused", () => {
  expectError(() => scan(fromStrftime("%x", { locale: "ar-EG" }), ""), "unreadable", "%x can't be read back");
  expectError(() => fromStrftime("%F", { year: "2024" }), "argument", "as its year");
});

test("a search takes no date out of a longer run of digits", () => {
  expect(Array.from(scanAll(hms, "25:10:10, 10:10:101, T10:10:10Z"), ({ offset }) => offset)).toEqual([22]);
});

const at = (text) => new Date(`${text}Z`);

describe("a code without its zeros shares a run of digits", () => {
  const day = fromStrftime("%-d");
  const first = (count) => at(`1970-01-${count}T00:00`);
  readsBack([
    [fmt`${day}${zeroPad(2, d)}`, first("01"), 23],
    [fmt`${day}${zeroPad(2, d)}`, first("12"), 34],
    [fmt`${day}0`, first("01")],
    [fmt`${day}${s}`, first("12"), "x"],
    [fmt`${day}${char}${s}`, first("12"), "x", ""],
    [fmt`${day}${d}`, first("12"), -3],
    [joined("", day), [first("04"), first("05")]],
  ]);
  refuses([
    [fmt`${day}${d}`, "123", "two ways"],
    [fmt`${day}${d}`, "45", "two ways"],
    [fmt`${day}${d}`, "12", "two ways"],
    [joined("", day), "12", "two ways"],
    [fmt`${day}${zeroPad(3, d)} items`, "12 items", "expected an integer"],
    [fromStrftime("%-H%M"), "9x", "column 2: expected a minute"],
    [fromStrftime("%-m%-d %a"), "111 Mon", "two ways"],
    [fromStrftime("%-m%-d %a"), "111 Tue", "two ways"],
  ]);
});

describe("a code needs its zeros in digits that a number gave back, and right before a field", () => {
  const month = fmt`${d}${fromStrftime("%m/%d")}`;
  reads([[month, "712/5", 7, at("1970-12-05T00:00")]]);
  refuses([
    [month, "75/5", "expected a month"],
    [fmt`${fromStrftime("%d")}${s}`, "5x", "expected a day"],
  ]);
  reads([[fmt`${d}${char}${fromStrftime("%d")}`, "7:5", 7, ":", at("1970-01-05T00:00")]]);
});

describe("a name in another spelling ends a match only at the end of a word", () => {
  const march = at("1970-03-05T00:00");
  finds([
    [fromStrftime("%-d %B"), "5 Marines"],
    [fromStrftime("%-d %B"), "5 Mar, 5 Mar", march, march],
  ]);
});

describe("a zone's name may run on into what follows it", () => {
  const stamp = fromStrftime("%R %Z");
  const berlin = fromStrftime("%R %Z", { timeZone: "Europe/Berlin" });
  const noon = at("1970-01-01T12:00");
  reads([
    [fmt`${stamp}${s}`, "12:00 UTCabc", noon, "abc"],
    [fmt`${stamp}${s}`, "12:00 GMT!", noon, "!"],
    [fmt`${stamp}${s}`, "12:00 Z, ok", noon, ", ok"],
    [fmt`${stamp}end`, "12:00 UTCend", noon],
    [fmt`${stamp}T${s}`, "12:00 UTCTT", noon, "T"],
    [fmt`${berlin}end`, "13:00 CETend", noon],
    [fmt`${berlin}${d}`, "13:00 GMT+12", noon, 2],
  ]);
  refuses([[stamp, "12:00 ?", `column 7: expected the zone's name, such as "UTC", found "?"`]]);
  finds([[stamp, "12:00 UTCabc"]]);
});

describe("a comma serves as the point of %.f before any other text", () => {
  reads([[fromStrftime("%T%.f!"), "00:00:01,5!", new Date(1500)]]);
});

describe("a failure in a fraction, or at a mark, says just what was due", () => {
  refuses([
    [
      fromStrftime("%T.%L"),
      "01:02:03.1234",
      'column 10: expected milliseconds in three digits, found "1234"',
    ],
    [fromStrftime("%T.%L"), "01:02:03.x", "column 10: expected a millisecond"],
    [hms, "01:02:03.5", 'column 9: expected a whole second, found ".5"'],
    [hms, "01:02:03.a", "column 9: expected the end of the text"],
    [fromStrftime("%R"), "01:02.5", "column 6: expected the end of the text"],
    [fromStrftime("%T%.f!"), "01:02:03?", 'column 9: expected "!", found'],
    [rfc3339, "2024-03-01_02:05:00Z", 'column 11: expected "T", found "_02'],
  ]);
});

describe("a date that does not exist lets another case, or another start, be tried", () => {
  const either = variant("k", { date: field("v", dateDash), text: field("v", s) });
  reads([[either, "2024-02-30", { k: "text", v: "2024-02-30" }]]);
  finds([[fmt`${char}${fromStrftime("%-d %B")}`, "x31 February", "3"]]);
});

test.each(["es", "es-MX", "ca", "en", "ko"])("a time in %s reads its own text", (locale) => {
  for (const pattern of ["%r", "%X", "%c", "%I %p"]) {
    const format = fromStrftime(pattern, { locale });
    const date = new Date("1970-01-01T15:00Z");
    const text = format.render(date);
    for (const spelt of [text, text.replace(/\s/g, " ")]) expect(read(format, spelt)).toEqual([date]);
  }
});

describe("%Z reads its zone's offset as a name", () => {
  const inZone = (timeZone) => fromStrftime("%F %R %Z", { timeZone });
  reads([
    [inZone("America/Sao_Paulo"), "2027-01-15 05:00 -03", new Date("2027-01-15T08:00Z")],
    [inZone("Asia/Kathmandu"), "2027-01-15 05:45 +0545", new Date("2027-01-15")],
    [inZone("Asia/Kathmandu"), "2027-01-15 05:45 +05:45", new Date("2027-01-15")],
    [inZone("America/Santiago"), "2024-04-06 23:30 -04", new Date("2024-04-07T03:30Z")],
    [inZone("America/Santiago"), "2024-04-06 23:30 -03", new Date("2024-04-07T02:30Z")],
  ]);
  refuses([[inZone("America/Sao_Paulo"), "2027-01-15 05:00 -05", "set timeZone"]]);
});
