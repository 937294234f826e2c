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
