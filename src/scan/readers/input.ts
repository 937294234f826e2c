// What a reader of one value sees. It knows nothing of searching, of other readers, or of the memo.

/** Something that may repeat for long: digits, blanks, all up to a comma. */
export interface CharacterRun {
  /** Goes on from `from` to where the run ends. It may stop once it is at `limit` or past it. */
  readonly skip: (input: Input, from: number, limit: number) => number;
  /** It goes by steps of several characters, so from inside a step it may end elsewhere. */
  readonly hasSteps?: boolean;
}

/** Goes back from `to` over trailing characters, such as blanks. It may stop once it is at `limit` or before it. */
export type Trim = (text: string, to: number, limit: number) => number;

export interface Input {
  /** Inside a field, it ends where the field does. */
  readonly text: string;
  at: number;
  /** A number must not go past this. It is far off, unless the number gives digits back. */
  readonly limit: number;
  /** Where a run that starts at `from` ends. A long run is scanned only once. */
  skip(run: CharacterRun, from: number): number;
  /** Where the text from `from` to `to` ends without what `trim` takes off. That too is scanned only once. */
  trimmed(trim: Trim, from: number, to: number): number;
  /** The end of the digits that start at `from`, or `limit`. */
  afterDigits(from: number, radix: number): number;
  /** Gives a value, or a `Deferred`, and moves to its end. */
  emit(value: unknown, end: number): true;
  /** Records what should have stood at `at`. */
  fail(at: number, expected: string): false;
}

/** Gives a value and moves past it, or fails. */
export type Reader = (input: Input) => boolean;

/** A value that takes long to work out. That is done only if its reading is kept. */
export class Deferred {
  declare readonly make: () => unknown;

  constructor(make: () => unknown) {
    this.make = make;
  }
}

/** Up to this length, it is quicker to do a thing again than to remember it or put it off. */
export const SHORT = 64;

/** The run of the characters whose codes pass `test`. */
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

/** The run of steps. `step` gives the end of the one at `at`, or -1. */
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
