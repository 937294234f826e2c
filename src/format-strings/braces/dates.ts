// Braces fields whose spec is a strftime pattern, as in `{when:%F}`. Such a field accepts a `Date` or an
// instant, and writes it in UTC.

import { isFormattable } from "../../arguments/buildable.js";
import { checkInstant } from "../../calendar/instant.js";
import type { TimeShape } from "../../calendar/time-shape.js";
import { timeShape, timeWriter } from "../../calendar/write.js";
import { IN_UTC } from "../../calendar/zone.js";
import type { Write } from "../../core/tree.js";
import { isDate } from "../../errors/checks.js";
import { type Parsed, type Placeholder, placeholdersOf } from "../placeholder.js";
import { parseStrftime } from "../strftime/parse.js";
import type { Field } from "./write.js";

/**
 * The shape of a strftime spec. Returns `undefined` for any other spec, and does not throw, because a
 * `Formattable` may still understand it.
 */
export function dateShapeOf(written: string): TimeShape | undefined {
  if (!written.includes("%")) return undefined;
  try {
    const pieces = parseStrftime(written);
    return timeShape(() => pieces, IN_UTC);
  } catch {
    return undefined;
  }
}

/** Whether a value has `epochMilliseconds`, as a `Temporal.Instant` does. */
const isInstant = (value: unknown): boolean =>
  typeof (value as { epochMilliseconds?: unknown } | null | undefined)?.epochMilliseconds === "number";

export function dateWriter(name: string, shape: TimeShape, refuseNonDate: (value: unknown) => never): Write {
  const write = timeWriter(shape.pieces(), shape);
  return (value) =>
    isDate(value) || isInstant(value) ? write(checkInstant(name, value)) : refuseNonDate(value);
}

function acceptingInstants<Spec>(placeholder: Placeholder<Spec>): Placeholder<Spec> {
  const { name, write } = placeholder;
  const asDate = (value: unknown): unknown =>
    isInstant(value) && !isFormattable(value) ? new Date(checkInstant(name, value)) : value;
  return { ...placeholder, write: (value, counts) => write(asDate(value), counts) };
}

/**
 * Returns a function that adapts a loaded text to the date fields of `literal`. If the literal has
 * `{when:%F}`, callers may pass an instant, so a plain `{when}` in the text must accept one too. The
 * adapted field converts the instant to a `Date`.
 */
export function instantAdapterFor<Spec extends Field>(
  literal: Parsed<Spec>,
): <Text extends Parsed<Spec>>(text: Text) => Text {
  const keyOf = ({ path }: Placeholder<Spec>): string => JSON.stringify(path);
  const dates = new Set(
    placeholdersOf(literal).flatMap((placeholder) => (placeholder.spec.date ? keyOf(placeholder) : [])),
  );
  const adapt = (item: string | Placeholder<Spec>): string | Placeholder<Spec> =>
    typeof item === "string" || item.spec.date || !dates.has(keyOf(item)) ? item : acceptingInstants(item);
  return (text) => (dates.size === 0 ? text : { ...text, items: text.items.map(adapt) });
}
