import { columns } from "./columns.js";

/** Where the text sits. With an odd gap, `^` leaves the extra column after it and `^>` before it. */
export type Align = "<" | ">" | "^" | "^>";

// Fast path: the usual gaps are made once.
const spaces: string[] = [];
const zeros: string[] = [];

/** `each` is the columns of one `fill`. */
function fillerOf(gap: number, fill: string, fillWidth: number): string {
  const cache = fill === " " ? spaces : fill === "0" ? zeros : undefined;
  if (!cache || gap >= 64) return fillExactly(gap, fill, fillWidth);
  cache[gap] ??= fill.repeat(gap);
  return cache[gap];
}

function fillExactly(gap: number, fill: string, fillWidth: number): string {
  const count = fillWidth && Math.floor(gap / fillWidth);
  return fill.repeat(count) + " ".repeat(gap - count * fillWidth);
}

function fillColumns(fill: string): number {
  return fill === " " || fill === "0" ? 1 : columns(fill);
}

/** Exactly `gap` columns of `fill`, and spaces for what a wide fill can't cover. */
export function filler(gap: number, fill: string): string {
  return fillerOf(gap, fill, fillColumns(fill));
}

/** How much of a gap stands before the text. */
export function gapBefore(gap: number, align: Align): number {
  if (align === "<") return 0;
  if (align === ">") return gap;
  return (align === "^" ? gap : gap + 1) >> 1;
}

/** All padding comes to this. It measures nothing, so it needs no table of widths. */
function fillGap(text: string, gap: number, align: Align, fill: string, fillWidth: number): string {
  if (gap <= 0) return text;
  if (align === ">") return fillerOf(gap, fill, fillWidth) + text;
  if (align === "<") return text + fillerOf(gap, fill, fillWidth);
  const before = gapBefore(gap, align);
  return fillerOf(before, fill, fillWidth) + text + fillerOf(gap - before, fill, fillWidth);
}

/** Pads to `width` columns. A caller that knows the columns of `text` passes them as `used`. */
export function pad(
  text: string,
  width: number,
  align: Align,
  fill: string = " ",
  used: number = columns(text, width),
): string {
  return fillGap(text, width - used, align, fill, fillColumns(fill));
}

/** Pads ASCII on the left. A bundle that pads nothing else holds no Unicode table. */
export function padDigits(digits: string, width: number, fill: " " | "0"): string {
  return fillGap(digits, width - digits.length, ">", fill, 1);
}
