import { fraction } from "../calendar/codes/fractions.js";
import { numbers } from "../calendar/codes/numbers.js";
import { DATE_SPACES } from "../calendar/codes/reading.js";
import type { TimePiece } from "../calendar/time-shape.js";
import type { Format } from "../core/types.js";
import { inUtc } from "./pieces.js";

function pieces(): TimePiece[] {
  const { d, H, m, M, S, Y } = numbers();
  const isStrict = true;
  return [
    { ...Y, spelling: "extendedYear" },
    "-",
    { ...m, isStrict },
    "-",
    { ...d, isStrict },
    { kind: "mark", characters: `Tt${DATE_SPACES}` },
    { ...H, isStrict },
    ":",
    M,
    ":",
    S,
    { ...fraction(3), hasPoint: true, isStrict },
    { kind: "offset", colon: ":", padding: "0", isStrict },
  ];
}

/**
 * Formats an instant as `toISOString` does. `scan` accepts any RFC 3339 timestamp except a leap second: it
 * may have an offset or `Z`, an optional fraction of any length, and a space instead of the `T`.
 *
 * @example
 * rfc3339.render(new Date(1500)); // => "1970-01-01T00:00:01.500Z"
 * scan(rfc3339, "2024-03-01 03:05:00+01:00"); // => { ok: true, values: [new Date("2024-03-01T02:05Z")] }
 */
export const rfc3339: Format<string, [date: Date | { readonly epochMilliseconds: number }]> =
  /* @__PURE__ */ inUtc("rfc3339", pieces);
