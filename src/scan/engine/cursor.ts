// The engine's data: the steps of a program, the backtracking stack, and the cursor, which holds all the
// mutable state of one parse or search. machine.ts explains how they work together.
import { digitsOf } from "../readers/digits.js";
import type { DottedWords } from "../readers/dotted-names.js";
import { type CharacterRun, type Input, SHORT, type Trim } from "../readers/input.js";
import { Memo } from "./memo.js";

/** A node in the graph of a compiled format. */
export interface Step {
  /** Runs the step, and returns whether it matched. To branch, it may set `cursor.next`. */
  readonly run: (cursor: Cursor) => boolean;
  /** The step to run after a success, or `undefined` if the match is then complete. */
  next: Step | undefined;
}

/**
 * An entry of the backtracking stack, which is a list linked through `below`. An explicit stack is used
 * instead of recursion, so a long text can't overflow the call stack.
 */
export type Frame =
  | ChoiceFrame
  /** Restores a register to its earlier value. */
  | {
      readonly kind: "undo";
      readonly register: number;
      readonly value: number;
      readonly below: Frame | undefined;
    }
  /** Restores log entries that were overwritten, from index `base` on. */
  | {
      readonly kind: "log";
      readonly base: number;
      readonly entries: unknown[];
      readonly below: Frame | undefined;
    }
  /** Marks that the atomic group which set this register has matched, and must not be retried. */
  | { readonly kind: "commit"; readonly register: number; readonly below: Frame | undefined };

/**
 * A choice point: a fork's alternatives, the index of the one being tried, and the text offset and log length
 * to restore before trying the next.
 */
interface ChoiceFrame {
  readonly kind: "choice";
  /** The fork's key in the memo. */
  readonly key: object;
  readonly alternatives: readonly Step[];
  taken: number;
  readonly at: number;
  readonly top: number;
  readonly below: Frame | undefined;
}

export interface Failure {
  readonly at: number;
  /**
   * How far the parse got, which ranks the failures. It is past `at` for an invalid value, which is only
   * detected at its end. Adding 0.5 makes a failure outrank others at the same offset.
   */
  readonly reach: number;
  /** Descriptions of what would have matched at `at`. */
  readonly expected: string[];
  /** Advice on fixing the failure, if there is any. */
  readonly hint: string | undefined;
}

/** An offset past the end of any text, which V8 can still store as a small integer. */
export const NO_LIMIT: number = 0x3fff_ffff;

const MAX_EXPECTED = 11;

export class Cursor implements Input {
  declare text: string;
  at = 0;
  limit: number = NO_LIMIT;
  /** The furthest end of a run of digits that a reader has looked at. */
  digitsEnd = 0;

  /** The entries parsed so far, valid up to `top`. assemble.ts builds the values from them. */
  declare log: unknown[];
  top = 0;

  /** The step to run next. */
  next: Step | undefined = undefined;
  /** The top of the backtracking stack. */
  frame: Frame | undefined = undefined;
  /** Numbers that steps save for later steps. See registers.ts. */
  registers: number[] | undefined = undefined;

  /** The failure that got furthest. A search records no failures. */
  failure: Failure | undefined = undefined;
  /** How many sub-parses, of windows or escaped fields, enclose the current one. */
  depth = 0;
  /** While an unescaped copy of a field is parsed, the field's offset in the original text; else -1. */
  origin = -1;

  /** In a self-ending field, a callback for each offset at which the content can end. */
  onEnd: ((cursor: Cursor) => void) | undefined = undefined;

  /** In a search, the whole text; else `""`. */
  searched = "";
  /** In a search, the offsets where this attempt began and where the last match ended; else -1. */
  searchStart = -1;
  lastEnd = -1;
  /** In a search, caches the most recent dotted words, so that they are not scanned twice. */
  dottedWords: DottedWords | undefined = undefined;

  /** The memo for `text`, created on first use. */
  memo: Memo | undefined = undefined;
  /** The memos for the whole text and for its fields, keyed by end offset. */
  memos: Map<number, Memo> | undefined = undefined;
  /** For tests: `remembers` turns the memo on, and `steps` counts steps run and characters skipped. */
  remembers = true;
  steps = 0;

  constructor(text: string, logSize: number) {
    this.text = text;
    this.log = new Array(logSize);
  }

  /** Whether the same text may be parsed again after a failure, by backtracking or by a search. */
  get mayRetry(): boolean {
    return this.frame !== undefined || this.searched !== "";
  }

  /** Returns the memo to write to, creating it if needed. With `remembers` off, it is a throwaway. */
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

  /**
   * Skips the rest of a long run in blocks of `SHORT` characters, and memoizes the run's end at each block
   * boundary. A later skip over the same run stops at the first boundary that is memoized.
   */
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

  /** Like `skipFar`, but backwards. */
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

  /** Appends an entry to the log without moving the cursor. */
  pushLog(entry: unknown): true {
    this.log[this.top++] = entry;
    return true;
  }

  /**
   * Returns the offset to report for `at`. Offsets in an unescaped copy don't apply to the original text, so
   * there the field's start is reported.
   */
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

  /**
   * Records a failure for a value that parsed up to the cursor but is invalid, such as 30 February. It
   * outranks an ordinary failure right after the value.
   */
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
