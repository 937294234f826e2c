// The state of one reading, or of one search.
import { digitsOf } from "../readers/digits.js";
import type { DottedWords } from "../readers/dotted-names.js";
import { type CharacterRun, type Input, SHORT, type Trim } from "../readers/input.js";
import { Memo } from "./memo.js";

export interface Step {
  /** Moves the cursor, or gives `false`. It may set `cursor.next`, to go another way than `next`. */
  readonly run: (cursor: Cursor) => boolean;
  /** After the last step of a match, there is none. */
  next: Step | undefined;
}

/** A stack of these says where to go on after a failure. It stands in for the call stack. */
export type Frame =
  | ChoiceFrame
  /** A register had this value. */
  | {
      readonly kind: "undo";
      readonly register: number;
      readonly value: number;
      readonly below: Frame | undefined;
    }
  /** The log had these entries, from `base` on. */
  | {
      readonly kind: "log";
      readonly base: number;
      readonly entries: unknown[];
      readonly below: Frame | undefined;
    }
  /** The atomic group that set this register has matched. */
  | { readonly kind: "commit"; readonly register: number; readonly below: Frame | undefined };

interface ChoiceFrame {
  readonly kind: "choice";
  /** What the memo knows it by. */
  readonly key: object;
  readonly alternatives: readonly Step[];
  taken: number;
  readonly at: number;
  readonly top: number;
  readonly below: Frame | undefined;
}

export interface Failure {
  readonly at: number;
  /** How far the reading had come. It is past `at` for an invalid value, which shows only at its end. */
  readonly reach: number;
  /** What could have stood there. */
  readonly expected: string[];
  /** What to do about it, if that is known. */
  readonly hint: string | undefined;
}

/** Past the end of any text, and still a small integer to the engine. */
export const NO_LIMIT: number = 0x3fff_ffff;

const MAX_EXPECTED = 11;

export class Cursor implements Input {
  declare text: string;
  at = 0;
  limit: number = NO_LIMIT;
  /** The end of the last run of digits that a reader looked at. */
  digitsEnd = 0;

  /** What was read so far, in the order of the text, up to `top`. assemble.ts makes values of it. */
  declare log: unknown[];
  top = 0;

  /** The step to take next. */
  next: Step | undefined = undefined;
  /** The last place to come back to after a failure. */
  frame: Frame | undefined = undefined;
  /** See registers.ts. */
  registers: number[] | undefined = undefined;

  /** The failure that got furthest. A search keeps none. */
  failure: Failure | undefined = undefined;
  /** How many fields deep the text is. */
  depth = 0;
  /** In a text whose escapes were undone, where its field began; else -1. */
  origin = -1;

  /** In a field that ends by itself, this is called at each place where its content can end. */
  onEnd: ((cursor: Cursor) => void) | undefined = undefined;

  /** In a search, the whole text; else `""`. */
  searched = "";
  /** In a search, where this attempt began, and where the last match ended; else -1. */
  searchStart = -1;
  lastEnd = -1;
  /** In a search, the last that were looked at, so that none are gone over twice. */
  dottedWords: DottedWords | undefined = undefined;

  /** The memo of `text`, once there is something to remember. */
  memo: Memo | undefined = undefined;
  /** The memos of the text and of the fields in it, by their end offsets. */
  memos: Map<number, Memo> | undefined = undefined;
  /** For tests: whether the memo is on, and a count of steps and of characters passed. */
  remembers = true;
  steps = 0;

  constructor(text: string, logSize: number) {
    this.text = text;
    this.log = new Array(logSize);
  }

  /** Whether a failure can lead to another try on the same text. */
  get mayRetry(): boolean {
    return this.frame !== undefined || this.searched !== "";
  }

  /** The memo to write to. With `remembers` off, it is a throwaway. */
  openMemo(): Memo {
    if (!this.remembers) return new Memo();
    if (!this.memo) {
      this.memos ??= new Map();
      this.memo = this.memos.get(this.text.length) ?? new Memo();
      this.memos.set(this.text.length, this.memo);
    }
    return this.memo;
  }

  skip(run: CharacterRun, from: number): number {
    const last = run.hasSteps ? undefined : this.memo?.knownStretches(run);
    if (last && from >= last.from && from <= last.to) return last.to;
    const limit = nextBlock(from + SHORT);
    const end = run.skip(this, from, limit);
    this.steps += end - from;
    return end < limit ? end : this.skipFar(run, from, end);
  }

  /** Goes on block by block. Two walks over one run meet at the start of a block. */
  private skipFar(run: CharacterRun, from: number, reached: number): number {
    const stretches = this.openMemo().stretches(run);
    const passed: number[] = [];
    let at = reached;
    let end = stretches.ends.get(at);
    while (end === undefined) {
      passed.push(at);
      const limit = nextBlock(at);
      const further = run.skip(this, at, limit);
      this.steps += further - at;
      at = further;
      end = at < limit ? at : stretches.ends.get(at);
    }
    for (const place of passed) stretches.ends.set(place, end);
    stretches.from = from;
    stretches.to = end;
    return end;
  }

  trimmed(trim: Trim, from: number, to: number): number {
    const limit = blockBefore(to - SHORT);
    const end = trim(this.text, to, limit);
    this.steps += to - end;
    return Math.max(end > limit || end <= from ? end : this.trimFar(trim, end), from);
  }

  /** As `skipFar`, backwards. */
  private trimFar(trim: Trim, reached: number): number {
    const ends = this.openMemo().trims(trim);
    const passed: number[] = [];
    let at = reached;
    let end = ends.get(at);
    while (end === undefined) {
      passed.push(at);
      const limit = blockBefore(at);
      const further = trim(this.text, at, limit);
      this.steps += at - further;
      at = further;
      end = at > limit || at === 0 ? at : ends.get(at);
    }
    for (const place of passed) ends.set(place, end);
    return end;
  }

  afterDigits(from: number, radix: number): number {
    const end = this.skip(digitsOf(radix), from);
    if (end > from && end > this.digitsEnd) this.digitsEnd = end;
    return Math.min(end, Math.max(this.limit, from));
  }

  emit(value: unknown, end: number): true {
    this.log[this.top++] = value;
    this.at = end;
    return true;
  }

  /** Adds to the log, and stays where it is. */
  pushLog(entry: unknown): true {
    this.log[this.top++] = entry;
    return true;
  }

  /** The offset to report for `at`. One in an unescaped text means nothing outside it. */
  place(at: number): number {
    return this.origin < 0 ? at : this.origin;
  }

  fail(at: number, expected: string, reach: number = at, hint?: string): false {
    if (this.searched !== "") return false;
    const { failure } = this;
    if (!failure || reach > failure.reach) this.failure = { at, reach, expected: [expected], hint };
    else if (
      reach === failure.reach &&
      at === failure.at &&
      failure.expected.length < MAX_EXPECTED &&
      !failure.expected.includes(expected)
    )
      failure.expected.push(expected);
    return false;
  }

  /** For a value that is well formed up to here, but invalid. This failure wins over one right after it. */
  reject(at: number, expected: string, hint?: string): false {
    return this.fail(at, expected, this.at + 0.5, hint);
  }
}

function nextBlock(at: number): number {
  return at - (at % SHORT) + SHORT;
}

function blockBefore(at: number): number {
  return Math.max(nextBlock(at - 1) - SHORT, 0);
}
