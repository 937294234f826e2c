// Readers of `maybe` and `variant`. A choice is settled by the text right after it, and never undone.
import { describe } from "../errors/error.js";
import { type Reader, reject, succeed } from "./cursor.js";
import { literalStep } from "./literals.js";
import { afterBlanks, anyNext, failNext, isFollowed, isOpen, mayStop, type Next, type Step } from "./next.js";
import { type Builder, type Field, type ShapeOf, unreadable } from "./parts.js";
import { mergeInto } from "./values.js";

export function optionalStep(
  { slot, scopes }: Field,
  shape: ShapeOf<"optional">,
  next: Next,
  builder: Builder,
): Step {
  const { isLoose } = builder;
  const inner = builder.scope(scopes[0], next);
  // Among blanks that are passed over, a blank fallback would always be found.
  const isBlank = isLoose && afterBlanks(shape.fallback, 0) === shape.fallback.length;
  const fallback = literalStep(isBlank ? "" : shape.fallback, next, isLoose);
  const read: Reader = (cursor) => {
    const { text, at } = cursor;
    const end = fallback.read(cursor) ? cursor.at : -1;
    const fits = end >= 0 && isFollowed(next, text, end, isLoose);
    if (fits && !(isBlank && next.literals.length > 0)) return succeed(cursor, slot, undefined, end, at);
    cursor.at = at;
    const values = inner.read(cursor);
    if (values) return succeed(cursor, slot, values[0], cursor.at, at);
    if (end < 0) return false;
    return fits || isOpen(next, cursor)
      ? succeed(cursor, slot, undefined, end, at)
      : failNext(cursor, next, end);
  };
  return { read, first: anyNext([inner.first, fallback.first]) };
}

export function variantStep(
  { name, slot, scopes }: Field,
  shape: ShapeOf<"variant">,
  next: Next,
  builder: Builder,
): Step {
  const cases = [...shape.cases.keys()].map((tag, index) => {
    if (tag === "true" || tag === "false" || `${Number(tag)}` === tag)
      unreadable(
        name,
        `the tag ${describe(tag)} could be a string, or a ${/^[tf]/.test(tag) ? "boolean" : "number"}`,
      );
    return { tag, ...builder.scope(scopes[index], next) };
  });
  const read: Reader = (cursor) => {
    const { at } = cursor;
    for (const { tag, read: readCase } of cases) {
      cursor.at = at;
      const values = readCase(cursor);
      if (!values || !mayStop(cursor, next, builder.isLoose)) continue;
      const record = { [shape.tagKey]: tag };
      if (mergeInto(record, values[0])) return succeed(cursor, slot, record, cursor.at, at);
      reject(cursor, at, `the tag ${describe(tag)}`);
    }
    return false;
  };
  return { read, first: anyNext(cases.map(({ first }) => first)) };
}
