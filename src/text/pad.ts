import { columns } from "./columns.js";

/** Where the text sits. With an odd gap, `^` leaves the extra column after it and `^>` before it. */
export type Align = "<" | ">" | "^" | "^>";

// Fast path: the usual gaps are made once.
const spaces: string[] = [];
const zeros: string[] = [];

/** Exactly `gap` columns of `fill`, and spaces for what a wide fill can't cover. */
export function filler(gap: number, fill: string): string {
  const known = fill === " " ? spaces : fill === "0" ? zeros : undefined;
  if (!known || gap >= 64) return fillExactly(gap, fill);
  known[gap] ??= fill.repeat(gap);
  return known[gap];
}

function fillExactly(gap: number, fill: string): string {
  const each = columns(fill);
  const count = each && Math.floor(gap / each);
  return fill.repeat(count) + " ".repeat(gap - count * each);
}

/** How much of a gap stands before the text. */
export function gapBefore(gap: number, align: Align): number {
  if (align === "<") return 0;
  if (align === ">") return gap;
  return (align === "^" ? gap : gap + 1) >> 1;
}

/** Pads to `width` columns. A caller that knows the columns of `text` passes them as `used`. */
export function pad(
  text: string,
  width: number,
  align: Align,
  fill: string = " ",
  used: number = columns(text, width),
): string {
  const gap = width - used;
  if (gap <= 0) return text;
  if (align === ">") return filler(gap, fill) + text;
  if (align === "<") return text + filler(gap, fill);
  const before = gapBefore(gap, align);
  return filler(before, fill) + text + filler(gap - before, fill);
}
