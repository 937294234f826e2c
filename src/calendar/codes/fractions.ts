// The fraction of a second: %N, %6N, %3N, %f and %.f. A `Date` holds only three decimal places.
import type { FractionPiece } from "../time-shape.js";
import type { DateInput, PieceReader } from "./reading.js";

export function fraction(width: number): FractionPiece {
  return {
    kind: "fraction",
    unit: "millisecond",
    width,
    pick: ({ time }) => time - Math.floor(time / 1000) * 1000,
  };
}

export function spellFraction({ width, hasPoint, isStrict }: FractionPiece, milliseconds: number): string {
  const digits = `${milliseconds}`.padStart(3, "0").padEnd(width, "0");
  if (!hasPoint) return digits;
  return milliseconds > 0 || isStrict ? `.${digits}` : "";
}

/**
 * Returns a reader for a fraction. `points` lists the characters accepted as the decimal point. If digits
 * follow, the reader takes exactly the piece's width; otherwise it takes every digit.
 */
export function fractionReader(piece: FractionPiece, points: string, isBeforeDigits: boolean): PieceReader {
  const { width, hasPoint } = piece;
  const read: PieceReader["read"] = (input) => {
    const { text, at } = input;
    if (hasPoint && !points.includes(text[at])) return undefined;
    const from = hasPoint ? at + 1 : at;
    const end = Math.min(input.afterDigits(from, 10), isBeforeDigits ? from + width : Infinity);
    if (end - from < (isBeforeDigits ? width : 1)) return undefined;
    input.at = end;
    return Number(text.slice(from, Math.min(end, from + 3)).padEnd(3, "0"));
  };
  return { read, expected: `a fraction of a second${isBeforeDigits ? ` in ${width} digits` : ""}` };
}

/**
 * Reads the optional fraction that `utc` writes. Only zeros are accepted after the third place, so no
 * precision is lost.
 */
export function readExactFraction(input: DateInput): number {
  const [all = "", digits = ""] = /^\.(\d{1,3})0{0,9}/.exec(input.text.slice(input.at, input.at + 13)) ?? [];
  input.at += all.length;
  return Number(digits.padEnd(3, "0"));
}
