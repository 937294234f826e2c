// The run-time parser of strftime patterns. The grammar:
//
// placeholder = "%" {"-" | "_" | "0" | "^"} (letter | ":z" | "OB" | "Ob"), or "%%",
//   or "%" ("N" | "3N" | "6N" | "f" | ".f")
//
// parse-type.ts implements the same grammar in types; change the two together.

import { piecesOf } from "../../calendar/conversions.js";
import { english, type Language } from "../../calendar/language.js";
import type { Padding, TimePiece } from "../../calendar/time-shape.js";
import { UTC, type Zone } from "../../calendar/zone.js";
import { clip, FormatError } from "../../errors/error.js";
import { type ReadPlaceholder, splitFormat, unfinished } from "../syntax.js";

const PLACEHOLDER = /%([-_0^]*)(:z|O[Bb]|\d*N|\.f|.?)/suy;

function inUpperCase(pieces: TimePiece[], { layouts, locale }: Language): TimePiece[] {
  // Locale-aware casing loads `Intl` data, so use it only when the names come from a locale.
  const recase = (text: string): string => (layouts ? text.toLocaleUpperCase(locale) : text.toUpperCase());
  // A piece's own `recase` takes precedence, so %P stays in lower case.
  return pieces.map((piece) => (typeof piece === "string" ? piece : { recase, ...piece }));
}

/**
 * Throws for a pattern in the style of Moment, date-fns or Java, which would otherwise be copied to the
 * output unchanged.
 */
function checkSyntax(pattern: string): void {
  const [letters] = (!pattern.includes("%") && /YYYY|yyyy|HH:mm/.exec(pattern)) || [];
  if (letters)
    throw new FormatError("syntax", `${letters} is no strftime code; write a date as %Y-%m-%d %H:%M:%S`);
}

export function parseStrftime(
  pattern: string,
  language: Language = english(),
  zone: Zone = UTC,
): TimePiece[] {
  checkSyntax(pattern);
  const known = new Map<string, TimePiece[]>();
  const read: ReadPlaceholder<TimePiece[]> = (at, fail) => {
    PLACEHOLDER.lastIndex = at;
    const [written, flags, code] = PLACEHOLDER.exec(pattern) as RegExpExecArray;
    const end = at + written.length;
    if (written === "%%") return ["%", end];
    if (!code) fail(unfinished(clip(written)));
    if (code === "%") fail(`malformed placeholder ${clip(written)}`);
    if (/[Nf]$/.test(code) && !/^%([36]?N|\.?f)$/.test(written))
      fail(`malformed placeholder ${clip(written)} (a fraction is %N, %6N, %3N, %f or %.f)`);
    let pieces = known.get(written);
    if (!pieces) {
      const padding = flags.replaceAll("^", "").at(-1) as Padding | undefined;
      pieces = piecesOf(code, padding, language, zone) ?? fail(`unknown conversion %${code}`);
      if (flags.includes("^")) pieces = inUpperCase(pieces, language);
      known.set(written, pieces);
    }
    return [pieces, end];
  };
  return splitFormat(pattern, /%/g, read)
    .flat()
    .filter((piece) => piece !== "");
}
