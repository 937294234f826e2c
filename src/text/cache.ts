const MAX_ENTRIES = 2_000;
const MAX_CHARACTERS = 100_000;

/**
 * The same text, as the one copy that the engine keeps of a property name. That copy is compared and
 * found faster; and where `text` is a slice of a longer string, it keeps none of the rest alive.
 */
export function ownCopy(text: string): string {
  // With no prototype, the engine makes no hidden class for each new name.
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/**
 * Remembers what `make` gives for each text. A full cache is emptied: that needs no bookkeeping on
 * a hit, and the texts in use are soon back. A text over the bound stays alone, until the next.
 */
export function cached<T>(make: (text: string) => T): (text: string) => T {
  const entries = new Map<string, Entry<T>>();
  let characters = 0;
  const add = (given: string): Entry<T> => {
    // What is no string is left for `make` to refuse.
    const text = typeof given === "string" ? ownCopy(given) : given;
    const entry = { text, value: make(text) };
    characters += text.length;
    if (entries.size >= MAX_ENTRIES || characters > MAX_CHARACTERS) {
      entries.clear();
      characters = text.length;
    }
    entries.set(text, entry);
    return entry;
  };
  // Fast path: a loop asks for one text again and again.
  let last: Entry<T> | undefined;
  return (text) => {
    if (!last || last.text !== text) last = entries.get(text) ?? add(text);
    return last.value;
  };
}

interface Entry<T> {
  readonly text: string;
  readonly value: T;
}
