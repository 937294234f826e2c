// Parses a zone's name, %Z, which the piece's `nameAt` writes. The correct name depends on the date, so the
// reader accepts anything that looks like a name, and solve.ts checks it afterwards.
import { lazyPattern } from "../../text/once.js";
import type { ZoneNamePiece } from "../time-shape.js";

// Matches names like "CEST" or "GMT+5:30" in any script, and the "+04" that GNU date writes for a zone with
// no abbreviation.
const anyName = /* @__PURE__ */ lazyPattern(
  "[\\p{L}\\p{M}\\p{Cf}]{1,40}(?:[-+\\u2212\\u2013]\\p{Cf}?\\p{Nd}{1,4}(?:[:.]\\p{Nd}{2}){0,2}\\p{Cf}?)?|[-+]\\d\\d(?::?\\d\\d)?",
  "uy",
);

/** Returns the text at `at` that looks like a zone's name, or `""`. */
export function zoneNameAt(text: string, at: number): string {
  anyName().lastIndex = at;
  return anyName().exec(text)?.[0] ?? "";
}

/** Returns the names that the piece writes in winter and in summer, longest first. */
export function usualNames({ nameAt }: ZoneNamePiece): string[] {
  return [Date.UTC(2024, 0), Date.UTC(2024, 6)].map(nameAt).sort((a, b) => b.length - a.length);
}

export function isNameOfUtc(name: string): boolean {
  return /^(?:UTC|GMT|Z)$/i.test(name);
}

/** Returns the seconds ahead of UTC for a numeric name, such as "-03" or "+0545"; else `undefined`. */
export function offsetNamed(name: string): number | undefined {
  const [, sign, hours, minutes = "0"] = /^([-+])(\d\d)(?::?([0-5]\d))?$/.exec(name) ?? [];
  return sign ? (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes)) : undefined;
}

// Each of these locales has abbreviations only for nearby zones, and writes "GMT+1" for the rest.
const NAMING_LOCALES = ["en", "en-GB", "en-IE", "en-IN", "en-AU", "en-CA", "en-SG", "en-ZA", "en-AE"];

// The abbreviations that `NAMING_LOCALES` use. They are listed because querying `Intl` for every zone is too
// slow. Only an error hint depends on the list.
const KNOWN_NAMES =
  "ACDT ACST ACWST ADT AEDT AEST AKDT AKST AST AWST BST CAT CDT CEST CET CST EAT EDT EEST EET EST GST HADT HAST HST IST LHDT LHST MDT MST MYT NDT NST NZDT NZST PDT PMDT PMST PST SAST SGT WAT WEST WET";

/** Whether the name would be accepted under some `timeZone`. */
export function isKnownName(name: string): boolean {
  return KNOWN_NAMES.split(" ").includes(name.toUpperCase()) || /^(?:GMT)?[-+]\d/i.test(name);
}

/** Whether the piece's zone has this name at that time, in its own locale or in `NAMING_LOCALES`. */
export function isNameAt({ nameAt, namer }: ZoneNamePiece, name: string, time: number): boolean {
  const lower = name.toLowerCase();
  if (nameAt(time).toLowerCase() === lower) return true;
  return NAMING_LOCALES.some((locale) => namer(locale)(time).toLowerCase() === lower);
}
