// Parses adjacent numbers of which one has a variable width, such as %-I%M or %s%L. Their digits can be split
// in several ways: under %-m%-d, "111" is 11 January or 1 November.
import type { FractionPiece, NumberPiece } from "../time-shape.js";
import { fractionReader } from "./fractions.js";
import { isOfFreeWidth, lengthsOf, numberReader, spellNumber } from "./numbers.js";
import type { DateInput, PieceReader } from "./reading.js";

export type DigitsPiece = NumberPiece | FractionPiece;

/** One way to split the digits, as a linked list from the last piece back to the first. */
interface DigitSplit {
  readonly before: DigitSplit | undefined;
  readonly value: number;
  readonly start: number;
  /** How many pieces so far differ from what the format would write for their value. */
  readonly mismatches: number;
}

// Two splits are enough to show ambiguity. More are kept because some may be discarded later, for a day that
// does not exist in its month.
const MAX_SPLITS_KEPT = 4;

/** Returns a reader for each length that the piece can have, longest first. */
function readersOf(piece: DigitsPiece): PieceReader[] {
  if (piece.kind === "fraction") return [fractionReader(piece, "", true)];
  const [shortest, longest] = lengthsOf(piece, true);
  const lengths = Array.from({ length: longest - shortest + 1 }, (_, more) => longest - more);
  return lengths.map((length) => numberReader(piece, length, length));
}

function isAsWritten(piece: DigitsPiece, value: number, text: string): boolean {
  if (piece.kind === "fraction") return true;
  // Next to other digits, a year is expected to have four.
  const isShortYear = piece.width === 4 && text.length < 4;
  return !isShortYear && spellNumber(piece, value) === text.toLowerCase();
}

/** Returns a split's pieces as an array, from first to last. */
export function piecesIn(split: DigitSplit): DigitSplit[] {
  const all: DigitSplit[] = [];
  for (let one: DigitSplit | undefined = split; one; one = one.before) all.push(one);
  return all.reverse();
}

const MAX_DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function hasFreeWidth(pieces: readonly DigitsPiece[]): boolean {
  return pieces.some((piece) => piece.kind === "number" && isOfFreeWidth(piece));
}

/**
 * Returns a function that maps each offset where the pieces can end to the best splits that end there: those
 * in range and closest to what the format writes. It calls `onMiss` where a piece does not match.
 */
export function splitter(
  pieces: readonly DigitsPiece[],
): (input: DateInput, onMiss: (at: number, expected: string) => void) => Map<number, DigitSplit[]> {
  const readers = pieces.map(readersOf);
  const [month, day] = ["month", "day"].map((wanted) => pieces.findIndex(({ unit }) => unit === wanted));
  const isRealDay = (split: DigitSplit): boolean => {
    const all = piecesIn(split);
    return month < 0 || day < 0 || all[day].value <= MAX_DAYS_IN_MONTH[all[month].value - 1];
  };

  return (input, onMiss) => {
    let byEnd = new Map<number, (DigitSplit | undefined)[]>([[input.at, [undefined]]]);
    for (const [index, piece] of pieces.entries()) {
      const further = new Map<number, DigitSplit[]>();
      for (const [start, befores] of byEnd) {
        for (const { read, expected } of readers[index]) {
          input.at = start;
          const value = read(input);
          if (value === undefined) {
            if (read === readers[index].at(-1)?.read) onMiss(start, expected);
            continue;
          }
          const mismatch = isAsWritten(piece, value, input.text.slice(start, input.at)) ? 0 : 1;
          const splits = befores.map((before) => ({
            before,
            value,
            start,
            mismatches: (before?.mismatches ?? 0) + mismatch,
          }));
          const all = [...(further.get(input.at) ?? []), ...splits].sort(
            (a, b) => a.mismatches - b.mismatches,
          );
          further.set(input.at, all.slice(0, MAX_SPLITS_KEPT));
        }
      }
      byEnd = further;
    }
    return new Map(
      Array.from(byEnd as Map<number, DigitSplit[]>, ([end, all]) => {
        const splits = all.some(isRealDay) ? all.filter(isRealDay) : all.slice(0, 1);
        return [end, splits.filter(({ mismatches }) => mismatches === splits[0].mismatches)];
      }),
    );
  };
}
