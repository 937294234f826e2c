// Steps for strings, and for the other simple values: words, characters, runs and custom readers.
import { describeChoices } from "../../errors/error.js";
import { fillsAfter, type Next, withoutFills } from "../grammar/next.js";
import type { TextRule, ValueRule } from "../grammar/rules.js";
import { beforeBlanks, fillOf } from "../readers/blanks.js";
import { customReader, LINE_ENDS, readCharacter, whileTrue } from "../readers/texts.js";
import type { Cursor, Step } from "./cursor.js";
import { lastPlaceFirst } from "./greedy.js";
import { endFinder, Lookahead } from "./lookahead.js";
import { forkBy, step } from "./machine.js";
import { get, set } from "./registers.js";
import type { Compiler } from "./rule-compiler.js";

/** Returns a function that finds a string's end without trailing fill or, under `"loose"`, blanks. */
export function trimmer(
  next: Next,
  moreFills: readonly string[] = [],
): (cursor: Cursor, from: number, to: number) => number {
  const trims = [
    ...(next.isLoose ? [beforeBlanks] : []),
    ...[...moreFills, ...fillsAfter(next)].map((fill) => fillOf(fill).before),
  ];
  return (cursor, from, to) => {
    let end = to;
    for (let index = 0; index < trims.length; index++) end = trims[index](cursor, from, end);
    return end;
  };
}

function longestStep({ next, isBeforeFullPadding }: TextRule, then: Step, register: number): Step {
  const { candidate, accept } = endFinder(next, LINE_ENDS);
  // The next literal may consist of the fill of the padding after it, as " " does before `padLeft(5, d)`. The
  // literal's last occurrence may then be inside that padding, so `trimPadding` removes that fill from the
  // string too.
  const [trim, trimPadding] = [trimmer(next), trimmer(next, next.leadingFills)];
  const ahead = new Lookahead(withoutFills(next));
  /**
   * Whether the next value fills its width. It then has no padding, so any fill characters before it belong
   * to the string.
   */
  const isBeforeUnpadded = (cursor: Cursor, end: number): boolean => {
    const start = end + (ahead.literalAt(cursor, end)?.text.length ?? 0);
    return !next.leadingFills.some((fill) => cursor.text.startsWith(fill, start));
  };
  const stop = step((cursor) => {
    const from = get(cursor, register);
    const end = accept(cursor, from, cursor.at);
    if (end < 0) return false;
    const ownEnd = (isBeforeFullPadding && isBeforeUnpadded(cursor, end) ? trim : trimPadding)(
      cursor,
      from,
      end,
    );
    return cursor.emit(cursor.text.slice(from, ownEnd), end);
  }, then);
  const places = lastPlaceFirst(candidate, stop);
  return step((cursor) => {
    set(cursor, register, cursor.at);
    cursor.at = candidate(cursor, cursor.at);
    return true;
  }, places);
}

/** Fails if the string that was just logged contains any of the texts. */
function forbiddenTextsStep(texts: readonly string[], then: Step): Step {
  return step(({ log, top }) => !texts.some((text) => (log[top - 1] as string).includes(text)), then);
}

export function textStep(rule: TextRule, after: Step, { register }: Compiler): Step {
  const { extent, next, fillBefore, forbiddenTexts } = rule;
  const then = forbiddenTexts ? forbiddenTextsStep(forbiddenTexts, after) : after;
  if (extent === "longest") return longestStep(rule, then, register);
  const trim = trimmer(next);
  const isTrimmed = next.isLoose || fillsAfter(next).length > 0;
  const ending = (stops?: string): Step => {
    const { find } = endFinder(next, stops);
    return step((cursor) => {
      const { text, at } = cursor;
      const end = find(cursor, at);
      return end >= 0 && cursor.emit(text.slice(at, isTrimmed ? trim(cursor, at, end) : end), end);
    }, then);
  };
  if (extent === "line") return ending(LINE_ENDS);
  if (fillBefore === undefined) return ending();
  // A padded string at the start of a search match must not contain a line break.
  const fill = fillOf(fillBefore);
  const inLine = ending(LINE_ENDS);
  return step((cursor) => {
    if (cursor.searchStart >= 0 && fill.after(cursor, cursor.searchStart) >= cursor.at) cursor.next = inLine;
    return true;
  }, ending());
}

/**
 * Matches one of the words. Tries those followed by the next literal or the end first, and longer before
 * shorter.
 */
function wordStep(words: readonly string[], next: Next, then: Step): Step {
  const ahead = new Lookahead(next);
  const expected = describeChoices(words);
  const alternatives = [...words]
    .sort((a, b) => b.length - a.length)
    .map((word) => ({
      word,
      alternative: step((cursor) => cursor.emit(word, cursor.at + word.length), then),
    }));
  return forkBy((cursor) => {
    const { text, at } = cursor;
    const matching = alternatives.filter(({ word }) => text.startsWith(word, at));
    if (matching.length === 0) cursor.fail(at, expected);
    const followed =
      matching.length > 1 ? matching.filter(({ word }) => ahead.isAt(cursor, at + word.length)) : [];
    return [...followed, ...matching.filter((one) => !followed.includes(one))].map(
      ({ alternative }) => alternative,
    );
  });
}

export function valueStep({ field, shape, next }: ValueRule, then: Step): Step {
  switch (shape.kind) {
    case "words":
    case "plural":
      return wordStep(shape.words, next, then);
    case "character":
      return step(readCharacter, then);
    case "custom":
      return step(customReader(field.name, shape.read), then);
    case "run": {
      const run = whileTrue(shape.test);
      return step((cursor) => {
        const { text, at } = cursor;
        const found = cursor.skip(run, at);
        const end = next.isLoose ? beforeBlanks(cursor, at, found) : found;
        return cursor.emit(text.slice(at, end), end);
      }, then);
    }
  }
}
