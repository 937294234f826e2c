import { columns } from "./columns.js";

/**
 * Left, right or centre alignment. With an odd gap, `^` puts the extra column after the text, and `^>`
 * before it.
 */
export type Align = "<" | ">" | "^" | "^>";

// Fast path: short runs of spaces and zeros are cached by length.
const spaces: string[] = [];
const zeros: string[] = [];

/** Like `filler`, for a caller that already knows `fillWidth`, the width of `fill` in columns. */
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

/** Returns exactly `gap` columns of `fill`. Spaces make up any remainder that a wide fill cannot cover. */
export function filler(gap: number, fill: string): string {
  return fillerOf(gap, fill, fillColumns(fill));
}

/** Returns how many columns of the gap go before the text. */
export function gapBefore(gap: number, align: Align): number {
  if (align === "<") return 0;
  if (align === ">") return gap;
  return (align === "^" ? gap : gap + 1) >> 1;
}

/** The one routine behind all padding. It measures no text, so it does not need the Unicode width tables. */
function fillGap(text: string, gap: number, align: Align, fill: string, fillWidth: number): string {
  if (gap <= 0) return text;
  if (align === ">") return fillerOf(gap, fill, fillWidth) + text;
  if (align === "<") return text + fillerOf(gap, fill, fillWidth);
  const before = gapBefore(gap, align);
  return fillerOf(before, fill, fillWidth) + text + fillerOf(gap - before, fill, fillWidth);
}

/** Pads `text` to `width` columns. A caller that already knows the text's width can pass it as `used`. */
export function pad(
  text: string,
  width: number,
  align: Align,
  fill: string = " ",
  used: number = columns(text, width),
): string {
  return fillGap(text, width - used, align, fill, fillColumns(fill));
}

/** Pads ASCII text on the left. Unlike `pad`, it does not pull the Unicode width tables into a bundle. */
export function padDigits(digits: string, width: number, fill: " " | "0"): string {
  return fillGap(digits, width - digits.length, ">", fill, 1);
}
