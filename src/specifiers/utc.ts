import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { trimFraction } from "../digits/float.js";
import { checkValidDate, isDate } from "../values/checks.js";
import { refuse } from "../values/error.js";

function writeUtc(value: unknown): string {
  if (!isDate(value)) return refuse("utc", "a Date", value);
  const [day, time] = checkValidDate("utc", value).toISOString().slice(0, -1).split("T");
  // ISO 8601 gives a year outside 0 to 9999 a sign and six digits.
  return `${day.replace(/^(?:\+|(-))0{0,2}/, "$1")} ${trimFraction(time)} UTC`;
}

/**
 * A date and time in UTC, with a fraction of a second only where it has one.
 *
 * @example
 * utc.render(new Date("2024-01-15T12:00:00.500Z")); // => "2024-01-15 12:00:00.5 UTC"
 */
export const utc: Format<string, [Date]> = /* @__PURE__ */ specifier("utc", writeUtc);
