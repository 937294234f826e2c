import { compositeFormat, itemNode, writerOf } from "../core/item.js";
import type { Write } from "../core/tree.js";
import type { Format } from "../core/types.js";
import { bigIntPower } from "../digits/integer.js";
import { checkChoice, checkNumeric, checkObject } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { fixed } from "./fixed.js";

const UNITS = {
  jedec: ["B", "KB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"],
  iec: ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB", "YiB"],
  si: ["B", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"],
};

/**
 * Writes a number of bytes with a unit, such as `1.2MB`, choosing the largest unit in which the amount is
 * at least 1. `inner` formats the amount, by default with at most one decimal place. `units` is `"jedec"`
 * (powers of 1024, `KB`; the default), `"iec"` (1024, `KiB`) or `"si"` (1000, `kB`).
 *
 * @example
 * bytes().render(1234567); // => "1.2MB"
 * bytes(fixed(2)["%"](" "), { units: "iec" }).render(1048575); // => "1.00 MiB"
 */
export function bytes(
  inner: Format<string, [number]> = fixed(1, { trim: true }),
  options: { units?: "jedec" | "iec" | "si" | undefined } = {},
): Format<string, [size: number | bigint]> {
  const item = itemNode("bytes", inner);
  const writeAmount = writerOf(item);
  const { units = "jedec" } = checkObject("bytes", options, "an object as its options");
  const names = UNITS[checkChoice("bytes", "units", units, ["jedec", "iec", "si"])];
  const step = units === "si" ? 1000 : 1024;
  // Computed as bigints, because `**` on doubles need not return the nearest double.
  const sizes = names.map((_, power) => Number(bigIntPower(step, power)));

  const write: Write = (value) => {
    // Adding zero turns -0 into 0.
    const count = Number(checkNumeric("bytes", value)) + 0;
    if (!Number.isFinite(count)) refuse("bytes", "a count that a finite number can hold", value);
    const unit = Math.max(
      sizes.findLastIndex((size) => size <= Math.abs(count)),
      0,
    );
    const amount = writeAmount(count / sizes[unit]);
    const sign = count < 0 ? -1 : 1;
    if (unit + 1 === sizes.length || amount !== writeAmount(sign * step)) return amount + names[unit];
    // The amount has the same text as `step`, so it may have rounded up to the next unit, as 1023.99 does.
    // But at a low precision 950 has that text too, so switch units only if the amount in the next unit has
    // the same text as 1.
    const larger = writeAmount(count / sizes[unit + 1]);
    return larger === writeAmount(sign) ? larger + names[unit + 1] : amount + names[unit];
  };
  const sizesByName = new Map(names.map((name, unit) => [name, sizes[unit]]));
  return compositeFormat("bytes", [item], write, { kind: "bytes", units: sizesByName, inner: item });
}
