// Skips blanks (spaces and tabs) and the fill of padding, forwards or backwards.
import { columns } from "../../text/columns.js";
import { type CharacterRun, type Input, runOf, runOfSteps, SHORT, type Trim } from "./input.js";

export function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

const BLANKS = /* @__PURE__ */ runOf((code) => code === 32 || code === 9);

export function afterBlanks(input: Input, from: number): number {
  return isBlank(input.text[from]) ? input.skip(BLANKS, from) : from;
}

const trimBlanks: Trim = (text, to, limit) => {
  let at = to;
  while (at > limit && isBlank(text[at - 1])) at--;
  return at;
};

/** Returns the end of the text between `from` and `to`, without its trailing blanks. */
export function beforeBlanks(input: Input, from: number, to: number): number {
  return isBlank(input.text[to - 1]) ? input.trimmed(trimBlanks, from, to) : Math.max(from, to);
}

export interface FillReader {
  readonly text: string;
  readonly columns: number;
  /** Returns the offset after at most `count` fills, and after the space that completes a wide fill. */
  readonly after: (input: Input, from: number, count?: number) => number;
  /** Returns the end of the text between `from` and `to`, without its trailing fill. */
  readonly before: (input: Input, from: number, to: number) => number;
}

export function fillOf(fill: string): FillReader {
  const { length } = fill;
  const width = columns(fill);
  const isWide = length > 0 && width !== 1;
  const code = fill.charCodeAt(0);
  const run: CharacterRun =
    length === 1
      ? runOf((other) => other === code)
      : runOfSteps((text, at) => (text.startsWith(fill, at) ? at + length : -1));
  const trim: Trim = (text, to, limit) => {
    let at = to;
    while (length > 0 && at > limit && text.endsWith(fill, at)) at -= length;
    return at;
  };
  return {
    text: fill,
    columns: width,
    after(input, from, count = Infinity) {
      if (length === 0) return from;
      const most = from + count * length;
      // Fast path: most padding is too narrow to be worth memoizing.
      const end = Math.min(count <= SHORT ? run.skip(input, from, most) : input.skip(run, from), most);
      return isWide && input.text[end] === " " ? end + 1 : end;
    },
    before: (input, from, to) =>
      input.trimmed(trim, from, isWide && input.text[to - 1] === " " ? to - 1 : to),
  };
}
