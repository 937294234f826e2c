// The shape of a braces field, which tells `scan` how to read it back.

import type { Read } from "../../core/shape.js";
import type { Shape } from "../../core/tree.js";
import type { Placeholder } from "../placeholder.js";
import { paddedShape } from "../shape.js";
import { radixOf } from "../values.js";
import type { Spec } from "./spec.js";
import { type Field, fillOf, groupSizeOf, numberAlign } from "./write.js";

const readCodePoint: Read<number> = (text, offset) => {
  const code = text.codePointAt(offset);
  return code === undefined ? undefined : [code, offset + (code > 0xffff ? 2 : 1)];
};

function numberShape(spec: Spec, innerFill?: string): Shape {
  const { kind, type, alternate, separator, precision } = spec;
  const common = { separator, groupSize: groupSizeOf(spec), spaceSign: spec.sign === " ", innerFill };
  const radix = radixOf(type);
  if (kind === "integer") {
    return { kind, ...common, radix, prefix: alternate && radix !== 10 ? `0${type.toLowerCase()}` : "" };
  }
  const places = /[fF%]/.test(type) ? Number(precision || 6) : undefined;
  const shape = {
    kind: "float",
    ...common,
    places,
    barePoint: alternate && kind === "float",
    percent: type === "%",
  } as const;
  return kind === "whole" ? { ...shape, exact: "bigint" } : shape;
}

export function bracesShape(placeholder: Placeholder<Field>): Shape | undefined {
  const { spec, conversion, date } = placeholder.spec;
  if (!spec) return date;
  if (conversion === "r") return undefined;
  const { kind, type } = spec;
  const width = Number(spec.width);
  const fill = fillOf(spec);
  const align = numberAlign(spec);
  const outer = align === "=" ? ">" : align;
  if (type === "c")
    return paddedShape(placeholder, { kind: "custom", read: readCodePoint }, { width, align: outer, fill });
  if (kind === "integer" || kind === "whole" || kind === "float") {
    if (align !== "=") return paddedShape(placeholder, numberShape(spec), { width, align, fill });
    // With "=" alignment the fill follows the sign, so the number reader consumes it, whether it is zeros
    // or another character.
    const shape = numberShape(spec, fill === "0" ? undefined : fill);
    return paddedShape(placeholder, shape, { width, align: ">", fill: fill === "0" ? " " : "" });
  }
  if (spec.align || kind === "string" || conversion) {
    return paddedShape(placeholder, { kind: "text" }, { width, align: spec.align ? outer : "<", fill });
  }
  // The value may be a number, padded on the left, or a string, padded on the right, so strip both sides.
  // Strip only spaces, because zeros may belong to the value.
  return paddedShape(placeholder, { kind: "text" }, { width, align: "^", fill: " " });
}
