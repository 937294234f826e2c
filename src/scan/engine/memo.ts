// The only memo. It holds facts that are true of one text, however the engine came to ask: where a run
// ends, and that a fork leads nowhere from a place. They keep the time linear, and change no result.
import type { CharacterRun, Trim } from "../readers/input.js";

/** What is known of the long stretches of a run that were skipped already. */
export interface Stretches {
  /** The most recent one. */
  from: number;
  to: number;
  /** Its end, for one place in each block of the text. */
  readonly ends: Map<number, number>;
}

const PAGE = 32;

export class Memo {
  readonly #outcomes = new Map<object, Map<number, Uint16Array>>();
  readonly #keys = new Map<object, Map<string, object>>();
  readonly #runs = new Map<CharacterRun, Stretches>();
  readonly #trims = new Map<Trim, Map<number, number>>();

  /** The key of a fork under some constraints, which registers.ts describes. */
  keyOf(fork: object, constraints: string): object {
    const keys = entryOf(this.#keys, fork, () => new Map<string, object>());
    return entryOf(keys, constraints, () => ({}));
  }

  /** What `record` was told of a fork at a place, or 0. */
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

  /** Where a long trim came to, for one place in each block of the text. */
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
