// Names such as `Movie.2019.1080p.mkv`, in which the digits around a point are no fraction.
import { lazyPattern } from "../../text/once.js";

/** Words with one point between each two. */
export interface DottedWords {
  readonly end: number;
  /** There are three or more, of which the first and the last hold a letter. */
  readonly isName: boolean;
}

const wordCharacter = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{M}\\p{N}\\p{Cs}_-]");
const letter = /* @__PURE__ */ lazyPattern("\\p{L}");

/** The dotted words around a point that has a word on each side. */
export function dottedWordsAround(text: string, point: number): DottedWords {
  const isInWord = (at: number): boolean => wordCharacter().test(text[at] ?? "");
  /** Where the outermost point stands in one direction, and the first place beyond the words. */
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
