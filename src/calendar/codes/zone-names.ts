// The name of a zone: %Z. The piece's `nameAt` writes it. Which name is right is known only with the
// whole date, so the reader takes what looks like one.
import { lazyPattern } from "../../text/once.js";
import type { ZoneNamePiece } from "../time-shape.js";

// "CEST" or "GMT+5:30" in any script, or the "+04" that GNU date writes for a zone with no letters.
const anyName = /* @__PURE__ */ lazyPattern(
  "[\\p{L}\\p{M}\\p{Cf}]{1,40}(?:[-+\\u2212\\u2013]\\p{Cf}?\\p{Nd}{1,4}(?:[:.]\\p{Nd}{2}){0,2}\\p{Cf}?)?|[-+]\\d\\d(?::?\\d\\d)?",
  "uy",
);

/** What looks like the name of a zone at `at`, or `""`. */
export function zoneNameAt(text: string, at: number): string {
  anyName().lastIndex = at;
  return anyName().exec(text)?.[0] ?? "";
}

/** The names that the piece writes in winter and in summer, the longest first. */
export function usualNames({ nameAt }: ZoneNamePiece): string[] {
  return [Date.UTC(2024, 0), Date.UTC(2024, 6)].map(nameAt).sort((a, b) => b.length - a.length);
}

export function isNameOfUtc(name: string): boolean {
  return /^(?:UTC|GMT|Z)$/i.test(name);
}

/** The seconds ahead of UTC, for a name such as "-03" or "+0545". */
export function offsetNamed(name: string): number | undefined {
  const [, sign, hours, minutes = "0"] = /^([-+])(\d\d)(?::?([0-5]\d))?$/.exec(name) ?? [];
  return sign ? (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes)) : undefined;
}

// Each of these knows the letters for the zones near it, and writes GMT+1 for the others.
const NAMING_LOCALES = ["en", "en-GB", "en-IE", "en-IN", "en-AU", "en-CA", "en-SG", "en-ZA", "en-AE"];

// What those call some zone. Only a hint rests on this, as asking `Intl` of every zone takes too long.
const KNOWN_NAMES =
  "ACDT ACST ACWST ADT AEDT AEST AKDT AKST AST AWST BST CAT CDT CEST CET CST EAT EDT EEST EET EST GST HADT HAST HST IST LHDT LHST MDT MST MYT NDT NST NZDT NZST PDT PMDT PMST PST SAST SGT WAT WEST WET";

/** Whether the name would be read under some `timeZone`. */
export function isKnownName(name: string): boolean {
  return KNOWN_NAMES.split(" ").includes(name.toUpperCase()) || /^(?:GMT)?[-+]\d/i.test(name);
}

/** Whether the piece's zone is called so at that time. */
export function isNameAt({ nameAt, namer }: ZoneNamePiece, name: string, time: number): boolean {
  const lower = name.toLowerCase();
  if (nameAt(time).toLowerCase() === lower) return true;
  return NAMING_LOCALES.some((locale) => namer(locale)(time).toLowerCase() === lower);
}
