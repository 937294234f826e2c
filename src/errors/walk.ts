// Enforces the limits while a nested value is traversed. A small value can produce a huge text, because
// one object may be reachable by many paths. A `Walk` counts the work, and throws before time or memory
// runs out.
import { checkMemberCount, checkTextLength, MAX_DEPTH, MAX_REPEATED_VISITS, overLimit } from "./limits.js";

/** A collection whose size is known before it is iterated. */
export type Members<T> = Iterable<T> & ({ length: number } | { size: number });

export class Walk {
  /** The objects on the current path, outermost first. */
  readonly ancestors: unknown[] = [];
  /** Whether `repr` runs the getters of an error's parts and of an array's items during this walk. */
  readonly runsGetters: boolean;
  readonly #name: string;
  readonly #seen = new Set<object>();
  #repeatedVisits = 0;
  #members = 0;
  #length = 0;

  constructor(name: string, { runsGetters = true } = {}) {
    this.runsGetters = runsGetters;
    this.#name = name;
  }

  countMembers(count: number): void {
    this.#members += count;
    checkMemberCount(this.#name, this.#members);
  }

  /** Counts `text` towards the length limit of the result, and returns it. */
  countText(text: string): string {
    this.#length += text.length;
    checkTextLength(this.#name, this.#length);
    return text;
  }

  enter(value: object): void {
    if (this.ancestors.length >= MAX_DEPTH) overLimit(`${this.#name}: the depth of a value`, MAX_DEPTH);
    if (!this.#seen.has(value)) this.#seen.add(value);
    else if (++this.#repeatedVisits > MAX_REPEATED_VISITS)
      overLimit(`${this.#name}: the number of repeated visits to objects`, MAX_REPEATED_VISITS);
    this.ancestors.push(value);
  }

  /** Runs `show` with `value` added to the ancestors. Returns "[Circular]" if it is already an ancestor. */
  descend(value: object, show: () => string): string {
    if (this.ancestors.includes(value)) return "[Circular]";
    this.enter(value);
    try {
      return show();
    } finally {
      this.ancestors.pop();
    }
  }

  /**
   * Maps `show` over the members. Their count is checked first, because a huge sparse array is cheap
   * to create.
   */
  map<T, U>(members: Members<T>, show: (member: T) => U): U[] {
    this.countMembers("length" in members ? members.length : members.size);
    return Array.from(members, (member) => show(member));
  }
}
