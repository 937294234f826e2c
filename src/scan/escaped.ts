// Readers of `csvField` and `urlEncoded`: each finds its text, undoes the escapes, and reads that.
import { csvUnguarded } from "../text/csv.js";
import { beforeFill, toTheEnd } from "./boxes.js";
import { type Cursor, cover, fail, isCovered, onText, type Reader, reject } from "./cursor.js";
import { afterAnyBlanks, beforeBlanks, fieldNext, type Next, type Step, THE_END } from "./next.js";
import type { Box, Builder, ShapeOf } from "./parts.js";
import { freeTextFinder, LINE_ENDS } from "./texts.js";

/** Moves the cursor past an escaped text, and gives what that stands for; or `undefined`. */
type Unescape = (cursor: Cursor) => string | undefined;

/** Takes the text up to the next literal or one of `stops`, but for the padding after it. */
function bareTaker(name: string, next: Next, isLoose: boolean, stops: string): Unescape {
  const findEnd = freeTextFinder(name, next, isLoose, stops);
  const fills = next.literals.filter(({ isFill }) => isFill).reverse();
  return (cursor) => {
    const { text, at } = cursor;
    const found = findEnd(cursor, at);
    if (found < 0) return undefined;
    const end = isLoose ? beforeBlanks(text, at, found) : found;
    cursor.at = fills.reduce((to, fill) => beforeFill(text, at, to, fill.text), end);
    return text.slice(at, cursor.at);
  };
}

function takeQuoted(cursor: Cursor, box: Box): string | undefined {
  const { text, at } = cursor;
  if (isCovered(cursor, box, at)) return undefined;
  let close = text.indexOf('"', at + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  cover(cursor, box, at, close < 0 ? text.length : close);
  if (close < 0) {
    fail(cursor, text.length, "a closing quote (a field that spans lines needs a CSV parser)");
    return undefined;
  }
  cursor.at = close + 1;
  return text.slice(at + 1, close).replaceAll('""', '"');
}

function csvUnescaper(box: Box, isGuarded: boolean, next: Next, { isLoose, literals }: Builder): Unescape {
  // A file that is split on commas may well hold a bare semicolon, and the other way round.
  const used = [",", ";", "\t"].filter((mark) => literals.some((literal) => literal.includes(mark)));
  const takeBare = bareTaker(box.name, next, isLoose, `${used.join("") || ","}${LINE_ENDS}`);
  return (cursor) => {
    const { at } = cursor;
    const isQuoted = cursor.text[at] === '"';
    const text = isQuoted ? takeQuoted(cursor, box) : takeBare(cursor);
    if (text === undefined) return undefined;
    if (isQuoted || !text.includes('"')) return isGuarded ? csvUnguarded(text) : text;
    reject(cursor, at, "a field that starts with a quote, or holds none");
    return undefined;
  };
}

function urlUnescaper({ name }: Box, next: Next, isLoose: boolean): Unescape {
  // These end a component. Others that would have been escaped, as ":" or "@", often stand bare.
  const takeBare = bareTaker(name, next, isLoose, '/?#&"<>\\s');
  return (cursor) => {
    const { at } = cursor;
    const text = takeBare(cursor);
    try {
      return text && decodeURIComponent(text);
    } catch {
      reject(cursor, at, "percent-encoded UTF-8");
      return undefined;
    }
  };
}

export function escapedStep(box: Box, { escaping }: ShapeOf<"escaped">, next: Next, builder: Builder): Step {
  const { isLoose } = builder;
  const take =
    escaping === "url"
      ? urlUnescaper(box, next, isLoose)
      : csvUnescaper(box, escaping === "guardedCsv", next, builder);
  const [only] = box.parts;
  // Blanks that were quoted or escaped are a part of a string, however loose the rest is.
  const isString = box.parts.length === 1 && typeof only === "object" && only.shape.kind === "text";
  const inside = isString ? builder.exact : builder;
  const inner = toTheEnd(inside.sequence(box.parts, THE_END).read, inside.isLoose);
  const read: Reader = (cursor) => {
    const { at, starts, failure: earlier } = cursor;
    const text = take(cursor);
    if (text === undefined) return false;
    const end = cursor.at;
    // Offsets in the unescaped text mean nothing outside it, so all is laid at the field's start.
    cursor.failure = undefined;
    cursor.starts = starts && [];
    const found = onText(cursor, text, 0, inner);
    const fault = cursor.failure as Cursor["failure"];
    for (const slot of Object.keys(cursor.starts ?? {})) (starts as number[])[Number(slot)] = at;
    cursor.starts = starts;
    cursor.failure = earlier;
    cursor.at = end;
    if (found) return true;
    // Where nothing was escaped, the place is known after all.
    const offset = cursor.text.slice(at, end).indexOf(text);
    for (const expected of fault?.expected ?? [])
      reject(cursor, offset < 0 ? at : at + offset + (fault?.at ?? 0), expected);
    return false;
  };
  const step = { read, first: fieldNext(box.name) };
  return isLoose ? afterAnyBlanks(step) : step;
}
