// The offset from UTC: %z and %:z.
import type { OffsetPiece } from "../time-shape.js";
import { padNumber } from "./numbers.js";
import type { PieceReader } from "./reading.js";

export function spellOffset({ colon, padding, isStrict }: OffsetPiece, seconds: number): string {
  if (isStrict && seconds === 0) return "Z";
  const sign = seconds < 0 ? "-" : "+";
  const total = Math.floor(Math.abs(seconds) / 60);
  const hours = Math.floor(total / 60);
  if (!colon) return padNumber(sign, hours * 100 + (total % 60), 5, padding);
  return padNumber(sign, hours, 3, padding) + colon + padNumber("", total % 60, 2, "0");
}

export function offsetReader({ colon, padding, isStrict }: OffsetPiece): PieceReader {
  // Without zero padding, the last two digits are minutes: +530 is 5:30, and +30 is 0:30.
  const packed = colon || padding === "0" ? "(\\d\\d)(\\d\\d)?" : "(\\d{0,2}?)(\\d{1,2})(?!\\d)";
  const digits = isStrict ? "(\\d\\d):(\\d\\d)" : `(\\d\\d?):(\\d\\d)|${packed}`;
  const pattern = new RegExp(`${padding === "_" ? " {0,3}" : ""}(?:[Zz]|([-+])(?:${digits}))`, "y");
  const read: PieceReader["read"] = (input) => {
    pattern.lastIndex = input.at;
    const found = pattern.exec(input.text);
    if (!found) return undefined;
    const [hours, minutes] = [Number(found[2] ?? found[4] ?? 0), Number(found[3] ?? found[5] ?? 0)];
    if (hours > 23 || minutes > 59) return undefined;
    input.at = pattern.lastIndex;
    return (found[1] === "-" ? -60 : 60) * (hours * 60 + minutes);
  };
  return { read, expected: `an offset, such as +01${colon}00 or Z` };
}
