// Traverses values for `errorText`, which must not throw. Where `repr` would throw, this walk writes `…`
// for a value that is over a limit, and `[Unreadable]` for one that can't be read.
import { MAX_DEPTH } from "../errors/limits.js";
import type { Members } from "../errors/walk.js";
import { attempt } from "./kinds.js";
import type { ReprWalk } from "./repr.js";

export const ELLIPSIS = "…";
export const UNREADABLE = "[Unreadable]";

/** Once the text has this many characters, no further value is started. A string is never cut. */
const MAX_LENGTH = 10_000_000;

export class ShorteningWalk implements ReprWalk {
  readonly runsGetters = true;
  readonly #ancestors = new Set<object>();
  #length = 0;

  get isFull(): boolean {
    return this.#length >= MAX_LENGTH;
  }

  /**
   * Calls `show`, and adds the length of its result to the total. Text that nested calls have already
   * counted is not counted twice.
   */
  measure(show: () => string): string {
    const before = this.#length;
    const text = attempt(show) ?? UNREADABLE;
    this.#length = Math.max(this.#length, before + text.length + ",".length);
    return text;
  }

  countText(text: string): string {
    this.#length += text.length;
    return text;
  }

  descend(value: object, show: () => string): string {
    if (this.#ancestors.has(value)) return "[Circular]";
    if (this.#ancestors.size >= MAX_DEPTH || this.isFull) return ELLIPSIS;
    this.#ancestors.add(value);
    const text = attempt(show) ?? UNREADABLE;
    this.#ancestors.delete(value);
    return text;
  }

  map<T>(members: Members<T>, show: (member: T) => string): string[] {
    const texts: string[] = [];
    for (const member of members) {
      if (this.isFull) {
        texts.push(ELLIPSIS);
        break;
      }
      texts.push(this.measure(() => show(member)));
    }
    return texts;
  }
}
