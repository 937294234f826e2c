// Looks up time zones. UTC and fixed offsets need no `Intl`; named zones get their rules from it.

import { refuse } from "../errors/error.js";
import { cached } from "../text/cache.js";
import { modulo } from "./calendar.js";
import { UTC, type Zone } from "./zone.js";

const FIXED_OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/;

function secondsOf([, sign, hours, minutes = "0", seconds = "0"]: string[]): number {
  return (sign === "+" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

function fixedZone(offset: number): Zone {
  const minutes = Math.abs(offset) / 60;
  const clock = Math.floor(minutes / 60) + (minutes % 60 ? `:${`${minutes % 60}`.padStart(2, "0")}` : "");
  const name = offset ? `GMT${offset < 0 ? "-" : "+"}${clock}` : "UTC";
  return { id: name, offsetAt: () => offset, namer: () => () => name };
}

function shortNamer(locale: string, timeZone?: string): (time: number) => string {
  const intl = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" });
  return (time) => intl.formatToParts(time).find((part) => part.type === "timeZoneName")?.value ?? "";
}

// The machine's zone can change while a program runs, but an `Intl` formatter keeps the zone it was created
// in. So the cache key for a name is the suffix of `Date.toString()`, such as
// "GMT+0100 (British Summer Time)", which is cheap to get and always current.
function localNamer(locale: string): (time: number) => string {
  const names = cached((): { name?: string } => ({}));
  return (time) => {
    const text = new Date(time).toString();
    const known = names(text.slice(text.indexOf("GMT")));
    known.name ??= shortNamer(locale)(time);
    return known.name;
  };
}

// Compares local and UTC clock fields, because `getTimezoneOffset` drops the seconds of historical offsets.
function localOffset(time: number): number {
  const date = new Date(time);
  const days = modulo(date.getDay() - date.getUTCDay() + 1, 7) - 1;
  const hours = days * 24 + date.getHours() - date.getUTCHours();
  return (
    (hours * 60 + date.getMinutes() - date.getUTCMinutes()) * 60 + date.getSeconds() - date.getUTCSeconds()
  );
}

// Abbreviations that ICU accepts but maps to unexpected places: BST is Bangladesh. They are refused, with
// these suggestions.
const MISLEADING: Record<string, string | undefined> = {
  ACT: '"America/Rio_Branco", "Australia/Sydney" or "Australia/Darwin"',
  ART: '"America/Argentina/Buenos_Aires" or "Africa/Cairo"',
  AST: '"America/Halifax", "Asia/Riyadh" or "America/Anchorage"',
  BST: '"Europe/London" or "Asia/Dhaka"',
  ECT: '"America/Guayaquil" or "Europe/Paris"',
  MIT: '"Pacific/Marquesas" or "Pacific/Apia"',
  NST: '"America/St_Johns" or "Pacific/Auckland"',
  SST: '"Pacific/Pago_Pago", "Asia/Singapore" or "Pacific/Guadalcanal"',
};

function namedZone(timeZone: string): Zone {
  const meant = MISLEADING[timeZone.toUpperCase()];
  if (meant) refuse("timeZone", `an IANA name, such as ${meant}, and no abbreviation`, timeZone);
  let intl: Intl.DateTimeFormat;
  try {
    // Ask for one short field, because `Intl` adds a whole date if only the zone is requested.
    intl = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", weekday: "narrow" });
  } catch {
    return refuse("timeZone", 'an IANA name, an offset such as "+05:30", or "local"', timeZone);
  }
  const offsetAt = (time: number): number => {
    const found = /([+\-−])(\d\d):(\d\d)(?::(\d\d))?/.exec(intl.format(time));
    return found ? secondsOf(found) : 0;
  };
  return { id: timeZone.toLowerCase(), offsetAt, namer: cached((locale) => shortNamer(locale, timeZone)) };
}

export const zoneNamed: (timeZone: string) => Zone = /* @__PURE__ */ cached((timeZone) => {
  if (timeZone.toUpperCase() === "UTC") return UTC;
  if (timeZone === "local") return { id: timeZone, offsetAt: localOffset, namer: cached(localNamer) };
  const fixed = FIXED_OFFSET.exec(timeZone);
  return fixed ? fixedZone(secondsOf(fixed)) : namedZone(timeZone);
});
