// The interface between the engine and a reader, which parses one value at one offset. A reader knows nothing
// of searching, of other readers or of the memo.

/** A repeating pattern that may match a long stretch, such as digits, blanks, or everything up to a comma. */
export interface CharacterRun {
  /** Returns the end of the run that starts at `from`. May stop early, at or after `limit`. */
  readonly skip: (input: Input, from: number, limit: number) => number;
  /**
   * One repetition of the pattern can span several characters, so a skip that starts in the middle of a
   * repetition may end at a different offset.
   */
  readonly hasSteps?: boolean;
}

/** Moves back from `to` over trailing characters, such as blanks. May stop early, at or before `limit`. */
export type Trim = (text: string, to: number, limit: number) => number;

export interface Input {
  /** The text being parsed. In a sub-parse, it ends where the field ends. */
  readonly text: string;
  at: number;
  /** The offset that a number must not pass. It is past the text, unless the number is giving digits back. */
  readonly limit: number;
  /** Returns the end of the run that starts at `from`. Long runs are memoized. */
  skip(run: CharacterRun, from: number): number;
  /** Returns the end of the text between `from` and `to` after `trim`. Long trims are memoized. */
  trimmed(trim: Trim, from: number, to: number): number;
  /** Returns the end of the digits that start at `from`, but no more than `limit`. */
  afterDigits(from: number, radix: number): number;
  /** Logs a parsed value, or a `Deferred`, and moves to `end`. */
  emit(value: unknown, end: number): true;
  /** Records a failure: `expected` describes what would have matched at `at`. */
  fail(at: number, expected: string): false;
}

/** Parses one value at `input.at`, and returns the result of `input.emit` or `input.fail`. */
export type Reader = (input: Input) => boolean;

/** A value that is expensive to compute, so is computed only if backtracking does not discard it. */
export class Deferred {
  declare readonly make: () => unknown;

  constructor(make: () => unknown) {
    this.make = make;
  }
}

/** Up to this many characters, redoing work is faster than memoizing or deferring it. */
export const SHORT = 64;

/** Returns the run of the UTF-16 code units that pass `test`. */
export function runOf(test: (code: number) => boolean): CharacterRun {
  return {
    skip({ text }, from, limit) {
      const end = Math.min(limit, text.length);
      let at = from;
      while (at < end && test(text.charCodeAt(at))) at++;
      return at;
    },
  };
}

/** Returns a run that repeats `step`, which returns the end of one repetition at `at`, or -1. */
export function runOfSteps(step: (text: string, at: number) => number): CharacterRun {
  return {
    hasSteps: true,
    skip({ text }, from, limit) {
      let at = from;
      while (at < limit) {
        const end = step(text, at);
        if (end < 0) break;
        at = end;
      }
      return at;
    },
  };
}
