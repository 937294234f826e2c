// Formats that are built once, and take their arguments in order.
import { format as utilFormat } from "node:util";
import { printf as fastPrintf } from "fast-printf";
import printj from "printj";
import sprintfJs from "sprintf-js";
import peerStrftime from "strftime";
import stringWidth from "string-width";
import { braces, commas, d, fixed, fmt, format, padRight, s, sprintf } from "typed-format";
import { fromStrftime } from "typed-format/time";
import { amounts, counts, dates, names, prices, totals, wideNames } from "../inputs.js";

const line = fmt`${s} has ${d} of ${d} items`;
const curried = format(line);
const literal = { "a template literal": (i) => `${names[i]} has ${counts[i]} of ${totals[i]} items` };
const lineSprintf = (i) => sprintf("%s has %d of %d items", names[i], counts[i], totals[i]);
const rowSprintf = (i) => sprintf("%-12s %8d %10.2f", names[i], totals[i], prices[i]);

const twoPlaces = fixed(2);
const grouping = new Intl.NumberFormat("en-US");

const utcStamp = fromStrftime("%F %T");
const utcPeer = peerStrftime.utc();
const zonedStamp = fromStrftime("%F %T", { timeZone: "America/New_York" });
const zonedIntl = new Intl.DateTimeFormat("sv-SE", {
  dateStyle: "short",
  timeStyle: "medium",
  timeZone: "America/New_York",
});
const cell = padRight(16, s);

export const races = [
  {
    work: "a string and two integers, render",
    atMost: 1.1,
    ours: (i) => line.render(names[i], counts[i], totals[i]),
    against: literal,
  },
  {
    work: "the same, curried",
    atMost: 1.35,
    ours: (i) => curried(names[i])(counts[i])(totals[i]),
    against: literal,
  },
  { work: "the same, sprintf", atMost: 1.3, ours: lineSprintf, against: literal },
  {
    work: "the same, braces",
    atMost: 1.3,
    ours: (i) => braces("{} has {} of {} items", names[i], counts[i], totals[i]),
    against: literal,
  },
  {
    work: "the same, sprintf",
    atMost: 1,
    ours: lineSprintf,
    against: {
      "fast-printf": (i) => fastPrintf("%s has %d of %d items", names[i], counts[i], totals[i]),
      printj: (i) => printj.sprintf("%s has %d of %d items", names[i], counts[i], totals[i]),
      "sprintf-js": (i) => sprintfJs.sprintf("%s has %d of %d items", names[i], counts[i], totals[i]),
      "util.format": (i) => utilFormat("%s has %d of %d items", names[i], counts[i], totals[i]),
    },
  },
  {
    work: "%-12s %8d %10.2f",
    atMost: 1,
    ours: rowSprintf,
    against: {
      "padEnd, padStart, toFixed": (i) =>
        `${names[i].padEnd(12)} ${`${totals[i]}`.padStart(8)} ${prices[i].toFixed(2).padStart(10)}`,
    },
  },
  {
    work: "the same",
    atMost: 0.75,
    ours: rowSprintf,
    against: {
      printj: (i) => printj.sprintf("%-12s %8d %10.2f", names[i], totals[i], prices[i]),
      "sprintf-js": (i) => sprintfJs.sprintf("%-12s %8d %10.2f", names[i], totals[i], prices[i]),
      "fast-printf": (i) => fastPrintf("%-12s %8d %10.2f", names[i], totals[i], prices[i]),
    },
  },
  {
    work: "fixed(2)",
    atMost: 0.7,
    ours: (i) => twoPlaces.render(prices[i]),
    against: { "toFixed(2)": (i) => prices[i].toFixed(2) },
  },
  {
    work: "commas",
    atMost: 0.2,
    ours: (i) => commas.render(amounts[i]),
    against: { "a reused Intl.NumberFormat": (i) => grouping.format(amounts[i]) },
  },
  {
    work: "fromStrftime in UTC",
    ours: (i) => utcStamp.render(dates[i]),
    against: { strftime: (i) => utcPeer("%F %T", dates[i]) },
  },
  {
    work: "fromStrftime in a named zone",
    ours: (i) => zonedStamp.render(dates[i]),
    against: { "a reused Intl.DateTimeFormat": (i) => zonedIntl.format(dates[i]) },
  },
  {
    work: "padding non-ASCII text",
    ours: (i) => cell.render(wideNames[i]),
    against: { "string-width and repeat": (i) => wideNames[i] + " ".repeat(16 - stringWidth(wideNames[i])) },
  },
];
