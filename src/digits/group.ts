/** Puts `separator` between groups of `size` digits, counted from the right. */
export function groupDigits(digits: string, size: number, separator: string): string {
  let at = digits.length % size || size;
  let grouped = digits.slice(0, at);
  for (; at < digits.length; at += size) grouped += separator + digits.slice(at, at + size);
  return grouped;
}

/** Splits an unsigned decimal after its integer part: `12.5e3` gives `12` and `.5e3`. */
export function splitWhole(text: string): [whole: string, rest: string] {
  let end = 0;
  while (end < text.length && text[end] >= "0" && text[end] <= "9") end++;
  return [text.slice(0, end), text.slice(end)];
}

/** Groups the whole part of an unsigned decimal in threes. */
export function groupThousands(text: string, separator: string): string {
  const [whole, rest] = splitWhole(text);
  return groupDigits(whole, 3, separator) + rest;
}
