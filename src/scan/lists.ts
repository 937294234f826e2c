// Readers of lists, and of the other fields whose value is made from that of another format.
import { checkMemberCount } from "../errors/limits.js";
import { type Cursor, type Reader, type Stretch, succeed } from "./cursor.js";
import { literalStep } from "./literals.js";
import {
  afterBlanks,
  anyNext,
  fieldNext,
  isFollowed,
  literalAt,
  mayStop,
  type Next,
  type Step,
  showsAt,
} from "./next.js";
import type { Builder, Field, ShapeOf } from "./parts.js";

export function mappedStep(
  { slot, scopes }: Field,
  make: (values: unknown[]) => unknown,
  next: Next,
  builder: Builder,
): Step {
  const inner = builder.scope(scopes[0], next);
  const read: Reader = (cursor) => {
    const { at } = cursor;
    const values = inner.read(cursor);
    return values !== undefined && succeed(cursor, slot, make(values), cursor.at, at);
  };
  return { read, first: inner.first };
}

/** Where the items of this list began, in the attempts that reach as far as the cursor. */
function visitsOf({ covered, at }: Cursor, list: unknown): Stretch | undefined {
  if (covered && !(at <= (covered.get(list)?.to ?? -1)))
    covered.set(list, { from: at, to: at, itemStarts: new Set() });
  return covered?.get(list);
}

export function listStep(field: Field, shape: ShapeOf<"list">, next: Next, builder: Builder): Step {
  const { isLoose } = builder;
  const { isTerminated } = shape;
  const close = literalStep(shape.close, next, isLoose);
  const afterAll = close.first;
  const separator = literalStep(
    shape.separator,
    isTerminated ? anyNext([afterAll]) : fieldNext(field.name),
    isLoose,
  );
  const afterItem = isTerminated ? separator.first : anyNext([afterAll, separator.first]);
  const item = builder.scope(field.scopes[0], afterItem);
  const open = literalStep(shape.open, anyNext([item.first, afterAll]), isLoose);

  /** Reads an item that the separator or the list's end follows. Gives its value in an array. */
  const readItem = (cursor: Cursor): unknown[] | undefined => {
    const values = item.read(cursor);
    if (!values) return undefined;
    if (isTerminated) return separator.read(cursor) ? values : undefined;
    return mayStop(cursor, afterItem, isLoose) ? values : undefined;
  };

  // As a string does, a list ends at the first place where the next text stands. Only a text that
  // may be no more than the start of the separator leaves that open.
  const isOver = ({ text, at }: Cursor): boolean =>
    isTerminated
      ? isFollowed(afterAll, text, at, isLoose)
      : (literalAt(afterAll, text, at)?.text.length ?? 0) > shape.separator.length && shape.separator !== "";

  /** Gives `false` where an earlier attempt has been before, as that one came to nothing. */
  const readItems = (cursor: Cursor, items: unknown[]): boolean => {
    const { text } = cursor;
    const visits = visitsOf(cursor, field);
    let end = cursor.at;
    // An item that starts with a string would run on over the end of an empty list.
    if (!item.first.isNumber && showsAt(afterAll, text, end)) return true;
    for (let isFirst = true; ; isFirst = false) {
      if ((isTerminated || !isFirst) && isOver(cursor)) break;
      if (!isTerminated && !isFirst && !separator.read(cursor)) break;
      const start = isLoose ? afterBlanks(text, cursor.at) : cursor.at;
      if (visits?.itemStarts?.has(start)) return false;
      const values = readItem(cursor);
      // An item of no text would be found without end. Alone, it is written just as no item is.
      const isEmpty = cursor.at <= start;
      const isAlone = isFirst && isEmpty && isFollowed(afterAll, text, cursor.at, isLoose);
      if (
        !values ||
        isAlone ||
        (isEmpty && (shape.separator === "" || (isLoose && shape.separator.trim() === "")))
      )
        break;
      checkMemberCount(field.name, items.push(values[0]));
      end = cursor.at;
      if (visits && !isEmpty) {
        visits.itemStarts?.add(start);
        visits.to = Math.max(visits.to, start);
      }
    }
    cursor.at = end;
    return true;
  };

  const read: Reader = (cursor) => {
    const { at } = cursor;
    const items: unknown[] = [];
    const isRead = open.read(cursor) && readItems(cursor, items) && close.read(cursor);
    return isRead && succeed(cursor, field.slot, items, cursor.at, at);
  };
  return { read, first: open.first };
}
