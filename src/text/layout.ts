// A number or a text within its width, for every syntax.
import { keepFirst } from "./cut.js";
import { type Align, pad } from "./pad.js";

export interface Layout {
  readonly width: number;
  /** `=` puts the fill between the head and the digits. */
  readonly align: Align | "=";
  readonly fill: string;
}

/** Joins a sign or prefix with digits, and pads. All is ASCII, so a length is a count of columns. */
export function layOut({ width, align, fill }: Layout, head: string, digits: string): string {
  const used = head.length + digits.length;
  // Fast path: most numbers have no sign.
  if (head === "") return pad(digits, width, align === "=" ? ">" : align, fill, used);
  if (used >= width) return head + digits;
  return align === "="
    ? head + pad(digits, width, ">", fill, used)
    : pad(head + digits, width, align, fill, used);
}

/** Makes the function that cuts a text to `precision` columns, if there is one, and then pads it. */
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
