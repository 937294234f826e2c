// The engine's memo table, which stores facts about one text that hold however the parse reached them: where
// a run of characters ends, and that a fork fails at an offset. The memo keeps the time linear without
// changing results; `LONGEST_RETRIED` in machine.ts describes the exception.
import type { CharacterRun, Trim } from "../readers/input.js";

/** The long stretches of one `CharacterRun` that have already been skipped. */
interface Stretches {
  /** The start and end of the most recent stretch. */
  from: number;
  to: number;
  /** Maps an offset in each block of the text to the end of the stretch that contains it. */
  readonly ends: Map<number, number>;
}

const PAGE = 32;

export class Memo {
  readonly #outcomes = new Map<object, Map<number, Uint16Array>>();
  readonly #keys = new Map<object, Map<string, object>>();
  readonly #runs = new Map<CharacterRun, Stretches>();
  readonly #trims = new Map<Trim, Map<number, number>>();

  /** Returns the memo key for a fork under the given constraints. See `constraintsAt`. */
  keyOf(fork: object, constraints: string): object {
    const keys = entryOf(this.#keys, fork, () => new Map<string, object>());
    return entryOf(keys, constraints, () => ({}));
  }

  /** Returns the outcome that was recorded for a fork at an offset, or 0 if there is none. */
  outcome(fork: object, at: number): number {
    return this.#outcomes.get(fork)?.get(Math.floor(at / PAGE))?.[at % PAGE] ?? 0;
  }

  record(fork: object, at: number, outcome: number): void {
    const pages = entryOf(this.#outcomes, fork, () => new Map<number, Uint16Array>());
    entryOf(pages, Math.floor(at / PAGE), () => new Uint16Array(PAGE))[at % PAGE] = outcome;
  }

  knownStretches(run: CharacterRun): Stretches | undefined {
    return this.#runs.get(run);
  }

  stretches(run: CharacterRun): Stretches {
    return entryOf(this.#runs, run, () => ({ from: 0, to: -1, ends: new Map() }));
  }

  /** Returns the map from an offset in each block of the text to where a long trim from there ended. */
  trims(trim: Trim): Map<number, number> {
    return entryOf(this.#trims, trim, () => new Map());
  }
}

export function entryOf<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
