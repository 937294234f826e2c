// Fits a number or a text to a field width. Shared by the format string syntaxes.
import { keepFirst } from "./cut.js";
import { type Align, pad } from "./pad.js";

export interface Layout {
  readonly width: number;
  /** `=` puts the fill between the sign or prefix and the digits. */
  readonly align: Align | "=";
  readonly fill: string;
}

/**
 * Joins `head` (a sign or prefix) to `digits`, and pads the result. Both are ASCII, so length equals
 * width.
 */
export function layOut({ width, align, fill }: Layout, head: string, digits: string): string {
  const used = head.length + digits.length;
  // Fast path: most numbers have no sign.
  if (head === "") return pad(digits, width, align === "=" ? ">" : align, fill, used);
  if (used >= width) return head + digits;
  return align === "="
    ? head + pad(digits, width, ">", fill, used)
    : pad(head + digits, width, align, fill, used);
}

/** Returns a function that cuts a text to `precision` columns, if given, and then pads it to `width`. */
export function textFitter(
  width: number,
  precision: number | undefined,
  align: Align,
  fill?: string,
): (text: string) => string {
  return (text) => {
    const kept = precision === undefined ? text : keepFirst(text, precision);
    return width ? pad(kept, width, align, fill) : kept;
  };
}
