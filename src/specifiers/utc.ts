import { numbers } from "../calendar/codes/numbers.js";
import type { TimePiece } from "../calendar/time-shape.js";
import { timeShape, timeWriter } from "../calendar/write.js";
import { IN_UTC } from "../calendar/zone.js";
import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { checkValidDate, isDate } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { once } from "../text/once.js";

const pieces = /* @__PURE__ */ once((): TimePiece[] => {
  const { d, H, L, m, M, S, Y } = numbers();
  return [Y, "-", m, "-", d, " ", H, ":", M, ":", S, { ...L, spelling: "fraction" }, " UTC"];
});
const writer = /* @__PURE__ */ once(() => timeWriter(pieces(), IN_UTC));

function writeUtc(value: unknown): string {
  if (!isDate(value)) return refuse("utc", "a Date", value);
  // A negative year keeps four digits after its minus sign, whereas strftime counts the sign as one of
  // the four.
  return writer()(checkValidDate("utc", value).getTime()).replace(/^-(?=\d{3}-)/, "-0");
}

/**
 * Writes a `Date` as a date and time in UTC. The fraction of a second is omitted if it is zero.
 *
 * @example
 * utc.render(new Date("2024-01-15T12:00:00.500Z")); // => "2024-01-15 12:00:00.5 UTC"
 */
export const utc: Format<string, [date: Date]> = /* @__PURE__ */ specifier(
  "utc",
  writeUtc,
  /* @__PURE__ */ timeShape(pieces, IN_UTC),
);
