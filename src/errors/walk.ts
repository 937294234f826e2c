// A small value can stand for a huge text, as an object may be reached in many ways. A walk into a
// value keeps count, and gives up before time or memory runs out.
import { checkMemberCount, checkTextLength, MAX_DEPTH, MAX_REPEATED_VISITS, overLimit } from "./limits.js";

export class Walk {
  /** The objects that are being walked, from the outermost. */
  readonly ancestors: unknown[] = [];
  readonly #name: string;
  readonly #seen = new Set<object>();
  #repeatedVisits = 0;
  #members = 0;
  #length = 0;

  constructor(name: string) {
    this.#name = name;
  }

  countMembers(count: number): void {
    this.#members += count;
    checkMemberCount(this.#name, this.#members);
  }

  /** For a text that will be a part of the result. Gives it back. */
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

  /** Runs `show` with `value` among the ancestors, unless it is one of them already. */
  descend(value: object, show: () => string): string {
    if (this.ancestors.includes(value)) return "[Circular]";
    this.enter(value);
    try {
      return show();
    } finally {
      this.ancestors.pop();
    }
  }

  /** What `show` gives for each member. They are counted first, as a sparse array costs nothing to make. */
  map<T, U>(members: Iterable<T> & ({ length: number } | { size: number }), show: (member: T) => U): U[] {
    this.countMembers("length" in members ? members.length : members.size);
    return Array.from(members, (member) => show(member));
  }
}
