// Writes a decimal number in a message. The braces writer rounds it; then the locale's digits, signs and
// grouping are applied.
import type { Write } from "../../core/tree.js";
import { groupDigits, splitWhole } from "../../digits/group.js";
import type { Spec } from "../../format-strings/braces/spec.js";
import { type Field, fillOf, numberAlign, writerFor } from "../../format-strings/braces/write.js";
import { columns } from "../../text/columns.js";
import { pad } from "../../text/pad.js";
import { type Grouping, inThrees, type Numerals } from "./numerals.js";

/** Whether a field writes numbers in base 10. */
export function isDecimal({ spec, conversion }: Field): boolean {
  return spec !== undefined && !conversion && /^[deEfFgGn%]?$/.test(spec.type);
}

/** Returns a writer for a number's sign and digits as `braces` writes them, without grouping or padding. */
export function bareWriter(field: Field, spec: Spec): Write {
  return writerFor(field, { ...spec, width: "", separator: "" });
}

function groupingFor({ separator }: Spec, numerals: Numerals): Grouping | undefined {
  return separator === "," ? numerals.grouping : separator ? inThrees(separator) : undefined;
}

/** Whether the locale's output for this spec always equals that of `braces`, so needs no localizing. */
export function matchesBracesOutput(spec: Spec, { digits, point, grouping, affixes }: Numerals): boolean {
  const end = spec.type === "%" ? "%" : "";
  const signs = spec.sign === "+" ? (["+", "-"] as const) : (["", "-"] as const);
  const { separator, primarySize, secondarySize, minDigits } = grouping;
  return (
    digits[0] === "0" &&
    (point === "." || spec.kind === "integer") &&
    (spec.separator !== "," ||
      (separator === "," && primarySize === 3 && secondarySize === 3 && minDigits === 4)) &&
    signs.every((sign) => affixes[sign][0] === sign && affixes[sign][1] === end)
  );
}

function group(whole: string, grouping: Grouping | undefined): string {
  if (!grouping || whole.length < grouping.minDigits) return whole;
  const { separator, primarySize, secondarySize } = grouping;
  return (
    groupDigits(whole.slice(0, -primarySize), secondarySize, separator) +
    separator +
    whole.slice(-primarySize)
  );
}

/** The smallest number of digits that, with their group separators, fill `room` columns. */
function digitsToFill(room: number, digitWidth: number, grouping: Grouping | undefined): number {
  const separators = (count: number): number =>
    grouping && count >= grouping.minDigits
      ? Math.ceil((count - grouping.primarySize) / grouping.secondarySize)
      : 0;
  let count = 0;
  while (count * digitWidth + separators(count) < room) count++;
  return count;
}

/** Returns a writer that uses the locale's numerals. The caller must pass it only a number or a bigint. */
export function localNumberWriter(field: Field, spec: Spec, numerals: Numerals): Write {
  const { digits, point, minus, affixes } = numerals;
  const writeBare = bareWriter(field, spec);
  const grouping = groupingFor(spec, numerals);
  const width = Number(spec.width);
  const align = numberAlign(spec);
  const fill = fillOf(spec);
  const localizeDigits = (text: string): string =>
    digits[0] === "0" ? text : text.replace(/\d/g, (digit) => digits[Number(digit)]);

  const layOut = (head: string, whole: string, tail: string): string => {
    if (width === 0) return head + localizeDigits(group(whole, grouping)) + tail;
    const hasZeros = fill === "0";
    // An infinity or NaN has no digits. Pad it with spaces, because zeros would make it look like a number.
    if (hasZeros && whole === "") return pad(head + tail, width, align === "=" ? ">" : align);
    const count =
      hasZeros && align === "="
        ? digitsToFill(width - columns(head + tail), columns(digits[0]), grouping)
        : 0;
    const body = localizeDigits(group(pad(whole, count, ">", "0"), grouping)) + tail;
    const filler = hasZeros ? digits[0] : fill;
    return align === "="
      ? head + pad(body, width - columns(head), ">", filler)
      : pad(head + body, width, align, filler);
  };

  return (value) => {
    const bare = writeBare(value);
    const sign = bare[0] === "-" || bare[0] === "+" || bare[0] === " " ? bare[0] : "";
    const [before, after] = affixes[sign === " " ? "" : sign];
    const [whole, rest] = splitWhole(bare.slice(sign.length, spec.type === "%" ? -1 : undefined));
    // The number's own sign is already removed, so a "-" here belongs to the exponent.
    const tail = rest && localizeDigits(rest.replace(".", point).replace("-", minus));
    return layOut(sign === " " ? sign + before : before, whole, tail + after);
  };
}
