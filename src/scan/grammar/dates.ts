// Builds the rules for a date from its pieces.
import type { DigitsPiece } from "../../calendar/codes/packed.js";
import type { LayoutPiece, TimePiece, TimeShape, ValuePiece } from "../../calendar/time-shape.js";
import { EMPTY_NEXT } from "./next.js";
import type { Rule } from "./rules.js";
import { unreadable } from "./unreadable.js";

type ReadablePiece = Exclude<TimePiece, LayoutPiece>;

/** Returns the date's pieces, with locale layouts such as `%c` expanded and adjacent texts merged. */
export function readablePieces({ pieces }: TimeShape): ReadablePiece[] {
  const all = pieces().flatMap((piece) => {
    if (typeof piece === "string" || piece.kind !== "layout") return piece;
    const inner = piece.pieces() ?? unreadable(piece.name, "this locale writes it in digits of its own");
    return inner.map((one) =>
      typeof one === "string" ? (piece.recase?.(one) ?? one) : (one as ReadablePiece),
    );
  });
  const joined: ReadablePiece[] = [];
  for (const piece of all) {
    if (typeof piece === "string" && typeof joined.at(-1) === "string") joined[joined.length - 1] += piece;
    else joined.push(piece);
  }
  return joined;
}

export function hasValue(piece: ReadablePiece): piece is ValuePiece {
  return typeof piece !== "string" && piece.kind !== "mark";
}

function isDigits(piece: ReadablePiece | undefined): piece is DigitsPiece {
  if (typeof piece !== "object") return false;
  return piece.kind === "fraction"
    ? !piece.hasPoint
    : piece.kind === "number" && piece.spelling !== "fraction";
}

/** Builds one rule for each piece, except that adjacent numbers, as in `%H%M`, share a rule. */
export function dateRules(pieces: readonly ReadablePiece[], locale: string | undefined): Rule[] {
  return pieces.flatMap((piece, index): Rule | Rule[] => {
    if (typeof piece === "string") return { kind: "literal", text: piece, isInDate: true };
    if (!isDigits(piece)) return { kind: "piece", piece, locale, next: EMPTY_NEXT };
    const before = pieces[index - 1];
    if (isDigits(before)) return [];
    let end = index;
    while (isDigits(pieces[end])) end++;
    const after = pieces[end];
    return {
      kind: "digits",
      pieces: pieces.slice(index, end) as DigitsPiece[],
      isAfterDigits: typeof before === "string" && /\d/.test(before.slice(-1)),
      isBeforeDigits: after === undefined ? undefined : typeof after === "string" && /^\d/.test(after),
      next: EMPTY_NEXT,
    };
  });
}
