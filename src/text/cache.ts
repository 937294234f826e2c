const MAX_ENTRIES = 2_000;
const MAX_CHARACTERS = 100_000;

/**
 * Remembers what `make` gives for each text. A full cache is emptied: that needs no bookkeeping on
 * a hit, and the texts in use are soon back. A text over the bound stays alone, until the next.
 */
export function cached<T>(make: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  let characters = 0;
  const add = (text: string): T => {
    const made = make(text);
    characters += text.length;
    if (known.size >= MAX_ENTRIES || characters > MAX_CHARACTERS) {
      known.clear();
      characters = text.length;
    }
    known.set(text, made);
    return made;
  };
  // Fast path: a loop asks for one text again and again.
  let lastText = "";
  let last: T | undefined;
  return (text) => {
    if (text !== lastText || !last) {
      last = known.get(text) ?? add(text);
      lastText = text;
    }
    return last;
  };
}

export function areSame(some: readonly unknown[], others: readonly unknown[]): boolean {
  for (let at = 0; at < some.length; at++) if (some[at] !== others[at]) return false;
  return some.length === others.length;
}

const MAX_FIRST_PARAMETERS = 500;
const MAX_RESULTS_FOR_EACH = 8;

/**
 * Remembers what `make` gave for recent parameters, none of which may be able to change. A format
 * that is built where it is used is then the same one each time, and is prepared only once.
 */
export function reused<P extends unknown[], T>(make: (...parameters: P) => T): (...parameters: P) => T {
  const known = new Map<unknown, { parameters: P; made: T }[]>();
  const add = (...parameters: P): T => {
    const made = make(...parameters);
    if (known.size >= MAX_FIRST_PARAMETERS) known.clear();
    const earlier = known.get(parameters[0]) ?? [];
    known.set(parameters[0], [{ parameters, made }, ...earlier.slice(0, MAX_RESULTS_FOR_EACH - 1)]);
    return made;
  };
  return (...parameters) => {
    const earlier = known.get(parameters[0]);
    for (let at = 0; earlier && at < earlier.length; at++) {
      if (areSame(earlier[at].parameters, parameters)) return earlier[at].made;
    }
    return add(...parameters);
  };
}
