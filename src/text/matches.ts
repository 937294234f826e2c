// Goes through the matches of a pattern one at a time. `replace`, `match` and `split` hold all the
// matches at once, which in a long text takes many times its memory. Each `pattern` must be global, and
// must never match an empty text.
import { TextBuilder } from "./builder.js";

/** Returns the first match at or after `offset`. Cheaper than `matchAll`, which copies the pattern. */
export function matchFrom(text: string, pattern: RegExp, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  const match = pattern.exec(text);
  pattern.lastIndex = 0;
  return match;
}

export function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}

/** Like `text.replace(pattern, callback)`, but the callback gets the match as one array. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  let match = matchFrom(text, pattern, 0);
  if (!match) return text;
  const result = new TextBuilder();
  let taken = 0;
  for (; match; match = matchFrom(text, pattern, taken)) {
    result.add(text.slice(taken, match.index) + replace(match));
    taken = endOf(match);
  }
  return result.take() + text.slice(taken);
}
