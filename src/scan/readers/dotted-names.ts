// Recognizes names such as `Movie.2019.1080p.mkv`, so that a search does not take the digits after a point
// for a fraction.
import { lazyPattern } from "../../text/once.js";

/** A sequence of words joined by single points. */
export interface DottedWords {
  readonly end: number;
  /** There are at least three words, and the first and last each contain a letter. */
  readonly isName: boolean;
}

const wordCharacter = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{M}\\p{N}\\p{Cs}_-]");
const letter = /* @__PURE__ */ lazyPattern("\\p{L}");

/** Returns the dotted words around the offset `point`, which must have a word on each side. */
export function dottedWordsAround(text: string, point: number): DottedWords {
  const isInWord = (at: number): boolean => wordCharacter().test(text[at] ?? "");
  /**
   * Scans in one direction. Returns the offsets of the last point and of the first character past the words.
   */
  const reach = (direction: 1 | -1): [point: number, beyond: number] => {
    let outermost = point;
    for (let at = point + direction; ; at += direction) {
      if (text[at] === "." && isInWord(at + direction)) outermost = at;
      else if (!isInWord(at)) return [outermost, at];
    }
  };
  const [firstPoint, before] = reach(-1);
  const [lastPoint, end] = reach(1);
  const isName =
    firstPoint < lastPoint &&
    letter().test(text.slice(before + 1, firstPoint)) &&
    letter().test(text.slice(lastPoint, end));
  return { end, isName };
}
