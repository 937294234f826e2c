// The shape of a printf placeholder, which tells `scan` how to read it back.
import type { Shape } from "../../core/tree.js";
import type { Placeholder } from "../placeholder.js";
import { paddedShape } from "../shape.js";
import { radixOf } from "../values.js";
import type { Spec } from "./write.js";

function valueShape({ flags, precision, conversion }: Spec): Shape {
  const lower = conversion.toLowerCase();
  if (lower === "s") return { kind: "text" };
  if (lower === "r") return { kind: "unreadable" };
  if (lower === "c") return { kind: "character" };
  const alternate = flags.includes("#");
  const radix = radixOf(conversion);
  const unsigned = "uoxb".includes(lower);
  const separator = flags.includes("'") && radix === 10 ? "," : undefined;
  const spaceSign = flags.includes(" ") && !unsigned;
  if ("efga".includes(lower)) {
    const places = lower === "f" ? (precision ?? 6) : undefined;
    return { kind: "float", separator, spaceSign, places, barePoint: alternate, hex: lower === "a" };
  }
  const prefix = alternate && "xb".includes(lower) ? `0${lower}` : "";
  return {
    kind: "integer",
    separator,
    spaceSign,
    radix,
    unsigned,
    prefix,
    bareZero: true,
    emptyZero: precision === 0,
  };
}

/**
 * Returns the shape of a placeholder, including its padding. `unpadded` is the shape of the value alone; a
 * custom conversion passes the shape of its format.
 */
export function printfShape(
  placeholder: Placeholder<Spec>,
  unpadded: Shape = valueShape(placeholder.spec),
): Shape {
  const { width, flags } = placeholder.spec;
  // The number reader consumes leading zeros itself, so the only padding to strip is spaces.
  return paddedShape(placeholder, unpadded, {
    width,
    align: flags.includes("-") ? "<" : ">",
    fill: " ",
  });
}
