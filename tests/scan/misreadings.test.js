// Texts in which one field could take what is another's.
import * as t from "typed-format";
import { greedy } from "typed-format/scan";
import { dateDash, duration, fromStrftime, rfc3339 } from "typed-format/time";
import { describe } from "vitest";
import { finds, reads, readsBack, refuses } from "./read.js";

const { csvField, d, fixed, fmt, joined, maybe, padLeft, padRight, quoted, s, tupled, urlEncoded } = t;
const url = t.escapingTag(urlEncoded(s));
const bare = (f) => quoted(f, { quote: "needed" });

describe("an empty string among loose blanks", () => {
  reads(
    [
      [joined(" | ", s), "a |  | c", ["a", "", "c"]],
      [joined(" | ", s), "a | | |\td", ["a", "", "", "d"]],
      [joined(" | ", s), " | b | ", ["", "b", ""]],
      [joined(" | ", s), "| b |", ["", "b", ""]],
      [joined(" | ", t.l), "a |  | c", ["a", "", "c"]],
      [joined(" | ", csvField(s)), "a |    | c", ["a", "", "c"]],
      [joined(" | ", padRight(4, s)), "a    |      | c", ["a", "", "c"]],
      [joined(" | ", maybe(s, "")), "a |  | c", ["a", undefined, "c"]],
      [joined(" - ", s), "a - - - b -  - c", ["a", "-", "b", "", "c"]],
      [fmt`| ${s} | ${s} |`, "|   | b |", "", "b"],
      [fmt`${s}=${s} | ${s}`, "a= | b | c", "a", "", "b | c"],
      [fmt`${s}: ${s} (${s})`, "a: (x) y (z)", "a", "(x) y", "z"],
    ],
    "loose",
  );
});

describe("a value inside an escape ends as it does without", () => {
  const size = t.variant("k", { n: fmt`a${t.field("v", fixed(1))}`, text: fmt`b${t.field("v", s)}` });
  const named = tupled(fmt`${greedy}_${fixed(1)}`);
  readsBack([
    ...[urlEncoded, csvField, bare].flatMap((escaping) => [
      [fmt`${escaping(size)}.${s}`, { k: "n", v: 1.5 }, "png"],
      [fmt`${escaping(size)}.${s}`, { k: "text", v: "x" }, "5.png"],
      [fmt`${escaping(size)}.${s}`, { k: "text", v: "x".repeat(400) }, "png"],
      [fmt`${escaping(named)}.${s}`, ["a_b", 1.5], "png"],
      [
        joined(".", escaping(named)),
        [
          ["a", 1.5],
          ["b", 2.5],
        ],
      ],
    ]),
    [fmt`${csvField(size)}.${s}`, { k: "text", v: 'x."y' }, "png"],
    [fmt`${urlEncoded(size)}./${s}`, { k: "text", v: "x.y" }, "png"],
    [fmt`${urlEncoded(d)}0${urlEncoded(d)}`, 12, 34],
    [url`/icon@${fixed(1)}.${s}`, 1.5, "png"],
    [url`/${fixed(0)}.${s}`, 1, "5.png"],
    [url`/${dateDash}-${s}`, new Date("2024-01-02"), "post"],
    [url`/${rfc3339}-${s}`, new Date(1500), "a b"],
    [url`/${fromStrftime("%d-%B", { locale: "ru" })}-${d}`, new Date(0), -1],
    [url`/${duration}-${d}`, -90_000, -1],
    [url`/${t.oneOf("a", "a-b")}-${s}`, "a-b", "c"],
    [url`/${d}${s}`, 12, "px"],
    [fmt`${csvField(duration)} ${s}`, -90_000, "done"],
    [fmt`${csvField(maybe(t.bytes()))} ${s}`, 2560, "done"],
    [fmt`${padRight(9, urlEncoded(t.bytes()), "=")}.${s}`, 2560, "png"],
    [fmt`${bare(fixed(1))}.${s}`, 1.5, "png"],
    [fmt`${urlEncoded(tupled(fmt`${fixed(1)}_${s}`))}.${s}`, [1.5, "a"], "png"],
    [joined(",", urlEncoded(t.commas)), [1, 234, 1234]],
    [t.unwords(urlEncoded(duration)), [3_600_000, 120_000, 3_720_000]],
    [joined("-", urlEncoded(rfc3339)), Array.from({ length: 40 }, (_, n) => new Date(n))],
    [fmt`${urlEncoded(d)}.${s}`, 10n ** 400n, "png"],
  ]);
  refuses([
    [t.unwords(csvField(duration)), "1h 2m", "two ways"],
    [fmt`${urlEncoded(d)}${urlEncoded(d)}`, "123", "two ways"],
    [fmt`${urlEncoded(d)}0${urlEncoded(d)}`, "10203", "two ways"],
    [fmt`${urlEncoded(joined("_", fixed(1)))}.${s}`, `${"1.5_".repeat(70)}1.5.png`, "two ways"],
    [url`/${dateDash}-${s}`, "/2024-13-02-post", "column 7: expected a month"],
    [url`/${dateDash}-${s}`, "/2024-13-02-a%20b", "column 2: expected a month"],
  ]);
  finds([
    [url`/${d}`, "see /12, and /13.", 12, 13],
    [fmt`${urlEncoded(d)}kg`, "19.05kg 19.05kg-a%20b 3kg-a%20b", 3],
  ]);
});

describe("greedy leaves the next field its padding", () => {
  reads([
    [fmt`${greedy} ${padLeft(5, d)}`, "Red Mage    12", "Red Mage", 12],
    [fmt`${greedy} ${padLeft(5, d)}`, "Red Mage  12", "Red Mage", 12],
    [fmt`${greedy} ${padLeft(5, d)}`, "Red Mage         12", "Red Mage", 12],
    [fmt`${greedy}.${padLeft(5, d, ".")}`, "St. Ann....12", "St. Ann", 12],
    [fmt`${greedy} ${padRight(5, s)}`, "Red Mage ab   ", "Red Mage", "ab"],
    [fmt`${greedy} ${padRight(5, s)}`, "Red Mage ab", "Red Mage", "ab"],
    [fmt`${greedy} ${t.fromPrintf("%5s % d")}`, "Red Mage    ab  1", "Red Mage", "ab", 1],
    [fmt`${greedy} ${fromStrftime("%e")}`, "Red Mage  1", "Red Mage", new Date(0)],
    [fmt`${greedy} ${d}`, "Red Mage  12", "Red Mage ", 12],
    [
      t.unlines(tupled(fmt`${greedy} ${padLeft(3, d)}`)),
      "a b   1\nc  22\n",
      [
        ["a b", 1],
        ["c", 22],
      ],
    ],
  ]);
  reads([[fmt`${greedy} ${padRight(5, s)}`, "Red Mage ab   ", "Red Mage", "ab"]], "loose");
});

describe("greedy takes the last end that fits, in a line of any length", () => {
  const words = (count) => "a 1 ".repeat(count);
  readsBack(
    [0, 255, 256, 257, 1000].flatMap((count) => [
      [fmt`${greedy} ${d} <${s}`, `${words(count)}x 2 <y`, 3, words(1000 - count)],
      [fmt`${greedy} ${d}\n${s}`, `${words(count)}x`, 3, "b 4\nc"],
    ]),
  );
});

describe("greedy keeps its own last blank before a value that has no padding", () => {
  readsBack([
    [fmt`${greedy} ${padLeft(5, d)}`, "Mage ", 12345],
    [fmt`${greedy} ${t.zeroPad(4, d)}`, "Mage ", 12],
    [fmt`${greedy}.${padLeft(5, d, ".")}`, "Jr.", 12345],
    [fmt`${greedy} ${maybe(padLeft(4, d), "-")}`, "Mage ", undefined],
    [fmt`${greedy} ${t.fromPrintf("% d")}`, "Mage ", -1],
    [fmt`${greedy} ${fromStrftime("%e")}`, "Mage ", new Date("1970-01-12")],
  ]);
});

describe("a padded list of escaped strings reads its own empty list", () => {
  const rows = [padLeft, padRight, t.center].flatMap((pad) =>
    [csvField, urlEncoded, bare].flatMap((escaping) =>
      [" ", "*"].flatMap((fill) => {
        const padded = pad(6, joined(",", escaping(s)), fill);
        return [
          [padded, []],
          [fmt`${padded}|`, []],
          [fmt`${padded}${d}`, [], 1],
          [padded, ["a", "b"]],
        ];
      }),
    ),
  );
  readsBack(rows);
  readsBack(rows, "loose");
});
