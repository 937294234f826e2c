// The neighbours of the tuned rows: flags, widths, notations, time patterns, names and tables.
import Table from "cli-table3";
import { utcParse } from "d3-time-format";
import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { fromStrftime } from "typed-format/time";
import { amounts, counts, dates, names, prices, totals } from "../inputs.js";

const { braces, d, field, fixed, s, sprintf } = t;
const two = (n) => `${n}`.padStart(2, "0");

const serials = amounts.map((amount, i) => (amount + 7919 * i) % 10 ** (3 + (i % 4)));
const hex = { "toString(16).padStart": (i) => amounts[i].toString(16).padStart(8, "0") };
const paddedHex = t.zeroPad(8, t.x);
const paddedNumber = t.zeroPad(6, d);
const sixDigits = t.prec(6);

const STAMP = "%Y-%m-%d %H:%M:%S";
const stamp = fromStrftime(STAMP);
const stamps = dates.map((date) => stamp.render(date));
const parseStamp = utcParse(STAMP);
const APACHE = "%d/%b/%Y:%H:%M:%S";
const apache = fromStrftime(APACHE);
const apacheStamps = dates.map((date) => apache.render(date));
const parseApache = utcParse(APACHE);
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const clockOf = (date) =>
  `${two(date.getUTCHours())}:${two(date.getUTCMinutes())}:${two(date.getUTCSeconds())}`;

const rowsFrom = (first) =>
  Array.from({ length: 100 }, (_, n) => ({
    name: names[first + n],
    total: totals[first + n],
    price: prices[first + n],
  }));
const tables = Array.from({ length: 4 }, (_, n) => rowsFrom(100 * n));
const box = t.table(
  [
    { header: "Name", cell: field("name", s) },
    { header: "Total", cell: field("total", d) },
    { header: "Price", cell: field("price", fixed(2)) },
  ],
  { style: "box" },
);
function peerBox(rows) {
  const style = { head: [], border: [], compact: true };
  const peer = new Table({ head: ["Name", "Total", "Price"], colAligns: ["left", "right", "right"], style });
  for (const { name, total, price } of rows) peer.push([name, total, price.toFixed(2)]);
  return `${peer}\n`;
}

export const races = [
  {
    work: "%02d:%02d",
    atMost: 1.5,
    ours: (i) => sprintf("%02d:%02d", counts[i] % 24, totals[i] % 60),
    against: { padStart: (i) => `${two(counts[i] % 24)}:${two(totals[i] % 60)}` },
  },
  {
    work: "{:02d}:{:02d}",
    atMost: 1.5,
    ours: (i) => braces("{:02d}:{:02d}", counts[i] % 24, totals[i] % 60),
    against: { padStart: (i) => `${two(counts[i] % 24)}:${two(totals[i] % 60)}` },
  },
  {
    work: "{:06d}, up to a million",
    atMost: 1.6,
    ours: (i) => braces("{:06d}", serials[i]),
    against: { padStart: (i) => `${serials[i]}`.padStart(6, "0") },
  },
  {
    work: "%06d, up to a million",
    atMost: 1.6,
    ours: (i) => sprintf("%06d", serials[i]),
    against: { padStart: (i) => `${serials[i]}`.padStart(6, "0") },
  },
  {
    work: "%+8d",
    atMost: 1.5,
    ours: (i) => sprintf("%+8d", totals[i]),
    against: { padStart: (i) => `+${totals[i]}`.padStart(8) },
  },
  {
    work: "zeroPad(6, d)",
    atMost: 1.5,
    ours: (i) => paddedNumber.render(counts[i]),
    against: { padStart: (i) => `${counts[i]}`.padStart(6, "0") },
  },
  { work: "%08x", atMost: 1.3, ours: (i) => sprintf("%08x", amounts[i]), against: hex },
  { work: "{:08x}", atMost: 1.3, ours: (i) => braces("{:08x}", amounts[i]), against: hex },
  { work: "zeroPad(8, x)", atMost: 1.3, ours: (i) => paddedHex.render(amounts[i]), against: hex },
  {
    work: "{:<12} {:>8d} {:>10.2f}",
    atMost: 1,
    ours: (i) => braces("{:<12} {:>8d} {:>10.2f}", names[i], totals[i], prices[i]),
    against: {
      "padEnd, padStart, toFixed": (i) =>
        `${names[i].padEnd(12)} ${`${totals[i]}`.padStart(8)} ${prices[i].toFixed(2).padStart(10)}`,
    },
  },
  {
    work: "%010.3f",
    atMost: 1,
    ours: (i) => sprintf("%010.3f", prices[i]),
    against: { "toFixed, padStart": (i) => prices[i].toFixed(3).padStart(10, "0") },
  },
  {
    work: "%#.6g",
    atMost: 3,
    ours: (i) => sprintf("%#.6g", prices[i]),
    against: { toPrecision: (i) => prices[i].toPrecision(6) },
  },
  {
    work: "prec(6)",
    atMost: 3,
    ours: (i) => sixDigits.render(prices[i] + 1),
    against: { toPrecision: (i) => (prices[i] + 1).toPrecision(6) },
  },
  {
    work: "%.3e",
    atMost: 3,
    ours: (i) => sprintf("%.3e", prices[i]),
    against: {
      toExponential: (i) => {
        const text = prices[i].toExponential(3);
        return `${text.slice(0, -1)}0${text.at(-1)}`;
      },
    },
  },
  {
    work: `fromStrftime("${STAMP}")`,
    atMost: 1,
    ours: (i) => stamp.render(dates[i]),
    against: {
      "getUTC… by hand": (i) => {
        const date = dates[i];
        return `${date.getUTCFullYear()}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())} ${clockOf(date)}`;
      },
    },
  },
  {
    work: `fromStrftime("${APACHE}")`,
    atMost: 1,
    ours: (i) => apache.render(dates[i]),
    against: {
      "getUTC… by hand": (i) => {
        const date = dates[i];
        return `${two(date.getUTCDate())}/${MONTHS[date.getUTCMonth()]}/${date.getUTCFullYear()}:${clockOf(date)}`;
      },
    },
  },
  {
    work: `scan, ${STAMP}`,
    atMost: 0.8,
    ours: (i) => scan(stamp, stamps[i]).values[0],
    against: { "d3-time-format": (i) => parseStamp(stamps[i]) },
  },
  {
    work: `scan, ${APACHE}`,
    atMost: 0.8,
    ours: (i) => scan(apache, apacheStamps[i]).values[0],
    against: { "d3-time-format": (i) => parseApache(apacheStamps[i]) },
  },
  {
    work: "a box table of 100 rows",
    atMost: 0.1,
    count: tables.length,
    ours: (i) => box.render(tables[i]),
    against: { "cli-table3": (i) => peerBox(tables[i]) },
  },
];
