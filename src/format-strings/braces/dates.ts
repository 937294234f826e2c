// A spec that is a strftime pattern, as in `{when:%F}`. It takes a `Date`, in UTC.

import type { TimeShape } from "../../calendar/time-shape.js";
import { timeShape, timeWriter } from "../../calendar/write.js";
import { IN_UTC } from "../../calendar/zone.js";
import type { Write } from "../../core/model.js";
import { checkValidDate, isDate } from "../../errors/checks.js";
import { parseStrftime } from "../strftime/parse.js";

/** `undefined` for a spec that is no such pattern, which may still mean something to a `Formattable`. */
export function dateShapeOf(written: string): TimeShape | undefined {
  if (!written.includes("%")) return undefined;
  try {
    const pieces = parseStrftime(written);
    return timeShape(() => pieces, IN_UTC);
  } catch {
    return undefined;
  }
}

export function dateWriter(name: string, shape: TimeShape, noDate: (value: unknown) => never): Write {
  const write = timeWriter(shape.pieces(), shape);
  return (value) => (isDate(value) ? write(checkValidDate(name, value).getTime()) : noDate(value));
}
