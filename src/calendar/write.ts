// From the pieces of a date to its text, and to its shape.
import { isNegative, trimFraction } from "../digits/float.js";
import { ordinalSuffix } from "../digits/integer.js";
import { type Layout, layOut } from "../text/layout.js";
import { dayNumber, wallTime } from "./calendar.js";
import type {
  NumberPiece,
  OffsetPiece,
  Padding,
  TimePiece,
  TimeSetting,
  TimeShape,
  WallTime,
} from "./time-shape.js";

type WriteWall = (wall: WallTime) => string;

/** The width counts the sign. Zeros go after it, and spaces before. */
function padNumber(sign: string, magnitude: number, width: number, padding: Padding): string {
  const layout: Layout =
    padding === "0" ? { width, align: "=", fill: "0" } : { width, align: ">", fill: " " };
  return padding === "-" ? sign + magnitude : layOut(layout, sign, `${magnitude}`);
}

function spellNumber({ width, padding, spelling }: NumberPiece, value: number): string {
  const sign = isNegative(value) ? "-" : spelling === "isoYear" && value > 9999 ? "+" : "";
  const text = padNumber(sign, Math.abs(value), width, padding);
  if (spelling === "fraction") return trimFraction(`.${text}`);
  return spelling === "ordinal" ? text + ordinalSuffix(text) : text;
}

function spellOffset({ colon, padding }: OffsetPiece, seconds: number): string {
  const sign = seconds < 0 ? "-" : "+";
  const total = Math.floor(Math.abs(seconds) / 60);
  const hours = Math.floor(total / 60);
  if (!colon) return padNumber(sign, hours * 100 + (total % 60), 5, padding);
  return padNumber(sign, hours, 3, padding) + colon + padNumber("", total % 60, 2, "0");
}

/** Writes a piece, and the literal text that follows it. */
function pieceWriter(piece: Exclude<TimePiece, string>, after: string): WriteWall {
  const finish = (text: string): string => (piece.recase?.(text) ?? text) + after;
  if (piece.kind === "layout") return (wall) => finish(piece.write(wall));
  if (piece.kind === "zoneName") return (wall) => finish(piece.nameAt(wall.time));
  const pick = piece.kind === "offset" ? (wall: WallTime): number => wall.offset : piece.pick;
  const spell = (value: number): string => {
    if (piece.kind === "offset") return finish(spellOffset(piece, value));
    return finish(piece.kind === "word" ? piece.words[value - piece.first] : spellNumber(piece, value));
  };
  // Fast path: a piece with few values keeps the text of each, and any other that of its last.
  if (piece.kind === "word" || (piece.kind === "number" && piece.range)) {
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

/** Makes the function from milliseconds since 1970 to the text. */
export function timeWriter(
  pieces: readonly TimePiece[],
  { offsetAt }: TimeSetting,
): (time: number) => string {
  const writers: WriteWall[] = [];
  // A repeated placeholder shares its writers, as a pattern may have thousands.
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
