const MAX_ENTRIES = 2_000;
const MAX_CHARACTERS = 100_000;

/**
 * Returns an interned copy of `text`, by using it as a property name. Interned strings are faster to
 * compare and look up. Also, if `text` is a slice of a longer string, the copy does not keep that
 * string alive.
 */
export function ownCopy(text: string): string {
  // An object without a prototype stops the engine from creating a hidden class for each new name.
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/**
 * Memoizes `make` by text. A full cache is cleared completely, so a hit needs no bookkeeping, and the
 * texts still in use are soon cached again. A text longer than `MAX_CHARACTERS` is cached alone until
 * the next miss.
 */
export function cached<T>(make: (text: string) => T): (text: string) => T {
  const entries = new Map<string, Entry<T>>();
  let characters = 0;
  const add = (given: string): Entry<T> => {
    // Pass a non-string through unchanged, so that `make` throws the error for it.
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
  // Fast path: a loop often requests the same text repeatedly.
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
