// Builds the writer and the shape of a date format from its pieces.
import { dayNumber, wallTime } from "./calendar.js";
import { spellFraction } from "./codes/fractions.js";
import { spellNumber } from "./codes/numbers.js";
import { spellOffset } from "./codes/offsets.js";
import { spellWord } from "./codes/words.js";
import type { TimePiece, TimeSetting, TimeShape, ValuePiece, WallTime, ZoneNamePiece } from "./time-shape.js";

type WriteWall = (wall: WallTime) => string;

function spellValue(piece: Exclude<ValuePiece, ZoneNamePiece>, value: number): string {
  switch (piece.kind) {
    case "number":
      return spellNumber(piece, value);
    case "fraction":
      return spellFraction(piece, value);
    case "word":
      return spellWord(piece, value);
    case "offset":
      return spellOffset(piece, value);
  }
}

/** Returns a function that writes a piece and the literal text after it. */
function pieceWriter(piece: Exclude<TimePiece, string>, after: string): WriteWall {
  const finish = (text: string): string => (piece.recase?.(text) ?? text) + after;
  if (piece.kind === "mark") return () => finish(piece.characters[0]);
  if (piece.kind === "layout") return (wall) => finish(piece.write(wall));
  if (piece.kind === "zoneName") return (wall) => finish(piece.nameAt(wall.time));
  const pick = piece.kind === "offset" ? (wall: WallTime): number => wall.offset : piece.pick;
  const spell = (value: number): string => finish(spellValue(piece, value));
  // Fast path: a piece with few possible values caches the text of each. Any other piece caches only its most
  // recent text.
  if (piece.kind === "word" || piece.kind === "fraction" || (piece.kind === "number" && piece.range)) {
    const texts: string[] = [];
    return (wall) => {
      const value = pick(wall);
      texts[value] ??= spell(value);
      return texts[value];
    };
  }
  let last = Number.NaN;
  let lastText = "";
  return (wall) => {
    const value = pick(wall);
    if (!Object.is(value, last)) lastText = spell(value);
    last = value;
    return lastText;
  };
}

/** Returns a function that formats an instant, given in milliseconds since 1970. */
export function timeWriter(
  pieces: readonly TimePiece[],
  { offsetAt }: TimeSetting,
): (time: number) => string {
  const writers: WriteWall[] = [];
  // Repeated placeholders share a writer, because a pattern may have thousands of them.
  const known = new Map<TimePiece, Map<string, WriteWall>>();
  let text = "";
  for (const piece of [...pieces].reverse()) {
    if (typeof piece === "string") {
      text = piece + text;
      continue;
    }
    const byText = known.get(piece) ?? new Map<string, WriteWall>();
    const write = byText.get(text) ?? pieceWriter(piece, text);
    known.set(piece, byText.set(text, write));
    writers.push(write);
    text = "";
  }
  writers.reverse();
  const start = text;
  return (time) => {
    const wall = wallTime(time, offsetAt(time));
    let written = start;
    for (let at = 0; at < writers.length; at++) written += writers[at](wall);
    return written;
  };
}

export function timeShape(pieces: () => readonly TimePiece[], setting: TimeSetting): TimeShape {
  return { kind: "time", ...setting, pieces, wallTime, dayNumber };
}
