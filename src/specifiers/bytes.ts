import { itemNode, specifierOver, writerOf } from "../core/item.js";
import type { Format } from "../core/types.js";
import { checkChoice, checkInteger, checkObject } from "../values/checks.js";
import { refuse } from "../values/error.js";
import { fixed } from "./fixed.js";

const UNITS = {
  jedec: ["B", "KB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"],
  iec: ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB", "YiB"],
  si: ["B", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"],
};

/**
 * A count of bytes in a fitting unit. `inner` writes the amount. The units are `"jedec"` (1024,
 * `KB`; the default), `"iec"` (1024, `KiB`) or `"si"` (1000, `kB`).
 *
 * @example
 * bytes().render(1234567); // => "1.2MB"
 * bytes(fixed(2)["%"](" "), { units: "iec" }).render(1048575); // => "1.00 MiB"
 */
export function bytes(
  inner: Format<string, [number]> = fixed(1, { trim: true }),
  options: { units?: "jedec" | "iec" | "si" | undefined } = {},
): Format<string, [number | bigint]> {
  const item = itemNode("bytes", inner);
  const writeAmount = writerOf(item);
  const { units = "jedec" } = checkObject("bytes", options, "an object as its options");
  const names = UNITS[checkChoice("bytes", "units", units, ["jedec", "iec", "si"])];
  const step = units === "si" ? 1000 : 1024;
  // Through bigints, as `**` on doubles need not give the nearest one.
  const sizes = names.map((_, power) => Number(BigInt(step) ** BigInt(power)));

  return specifierOver("bytes", [item], (value) => {
    // Adding zero turns -0 into 0.
    const count = Number(checkInteger("bytes", value)) + 0;
    if (!Number.isFinite(count)) refuse("bytes", "an integer that a number can hold", value);
    const unit = Math.max(
      sizes.findLastIndex((size) => size <= Math.abs(count)),
      0,
    );
    const amount = writeAmount(count / sizes[unit]);
    const roundsUp = unit + 1 < sizes.length && amount === writeAmount(count < 0 ? -step : step);
    return roundsUp ? writeAmount(count / sizes[unit + 1]) + names[unit + 1] : amount + names[unit];
  });
}
