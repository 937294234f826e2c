// Formats for the parts of a date in UTC, to be combined with `same`. They all share one type, so `same`
// infers that type unchanged.

import { checkInstant } from "../calendar/instant.js";
import type { TimePiece } from "../calendar/time-shape.js";
import { timeShape, timeWriter } from "../calendar/write.js";
import { IN_UTC } from "../calendar/zone.js";
import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { parseStrftime } from "../format-strings/strftime/parse.js";
import { once } from "../text/once.js";

export function inUtc(name: string, makePieces: () => TimePiece[]): typeof year {
  const pieces = once(makePieces);
  const writer = once(() => timeWriter(pieces(), IN_UTC));
  return specifier(name, (value) => writer()(checkInstant(name, value)), timeShape(pieces, IN_UTC));
}

function piece(name: string, pattern: string): typeof year {
  return inUtc(name, () => parseStrftime(pattern));
}

/**
 * The year in UTC, in at least four digits.
 *
 * @example
 * year.render(new Date("2015-01-02T03:04:05Z")); // => "2015"
 */
export const year: Format<string, [date: Date | { readonly epochMilliseconds: number }]> =
  /* @__PURE__ */ piece("year", "%Y");

/**
 * The month in UTC, in two digits.
 *
 * @example
 * month.render(new Date("2015-01-02T03:04:05Z")); // => "01"
 */
export const month: typeof year = /* @__PURE__ */ piece("month", "%m");

/**
 * The English name of the month in UTC.
 *
 * @example
 * monthName.render(new Date("2015-01-02T03:04:05Z")); // => "January"
 */
export const monthName: typeof year = /* @__PURE__ */ piece("monthName", "%B");

/**
 * The day of the month in UTC, in two digits.
 *
 * @example
 * dayOfMonth.render(new Date("2015-01-02T03:04:05Z")); // => "02"
 */
export const dayOfMonth: typeof year = /* @__PURE__ */ piece("dayOfMonth", "%d");

/**
 * The English name of the weekday in UTC.
 *
 * @example
 * dayName.render(new Date("2015-01-02T03:04:05Z")); // => "Friday"
 */
export const dayName: typeof year = /* @__PURE__ */ piece("dayName", "%A");

/**
 * The hour in UTC, from 00 to 23.
 *
 * @example
 * hour24.render(new Date("2015-01-02T03:04:05Z")); // => "03"
 */
export const hour24: typeof year = /* @__PURE__ */ piece("hour24", "%H");

/**
 * The minute in UTC, in two digits.
 *
 * @example
 * minute.render(new Date("2015-01-02T03:04:05Z")); // => "04"
 */
export const minute: typeof year = /* @__PURE__ */ piece("minute", "%M");

/**
 * The second, in two digits.
 *
 * @example
 * second.render(new Date("2015-01-02T03:04:05Z")); // => "05"
 */
export const second: typeof year = /* @__PURE__ */ piece("second", "%S");

/**
 * The date in UTC, as in ISO 8601.
 *
 * @example
 * dateDash.render(new Date("2015-01-02T03:04:05Z")); // => "2015-01-02"
 */
export const dateDash: typeof year = /* @__PURE__ */ piece("dateDash", "%F");

/**
 * The time of day in UTC, to the second.
 *
 * @example
 * hms.render(new Date("2015-01-02T03:04:05Z")); // => "03:04:05"
 */
export const hms: typeof year = /* @__PURE__ */ piece("hms", "%T");
