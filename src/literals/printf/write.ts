// One printf conversion, as glibc writes it.

import type { Write } from "../../core/model.js";
import { exponentStyle, type FloatStyle, fixedStyle, generalStyle, hexStyle } from "../../digits/c-float.js";
import { fixedDigits, isNegative } from "../../digits/float.js";
import { groupThousands } from "../../digits/group.js";
import { type Integer, magnitudeText } from "../../digits/integer.js";
import { repr } from "../../specifiers/repr.js";
import { isOneGrapheme } from "../../text/columns.js";
import { keepFirst } from "../../text/cut.js";
import { pad } from "../../text/pad.js";
import { buildText } from "../../values/buildable.js";
import { checkNumber } from "../../values/checks.js";
import { clip, refuse } from "../../values/error.js";
import { fromCodePoint, orFormattable, radixOf } from "../values.js";

export interface Spec {
  readonly written: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly length: string;
  readonly conversion: string;
}

/** Joins a sign or prefix with digits, and pads. All is ASCII, so a length is a count of columns. */
type LayOut = (head: string, digits: string, zerosAllowed: boolean) => string;

function numberLayout({ flags, width }: Spec): LayOut {
  const align = flags.includes("-") ? "<" : ">";
  const zeros = align === ">" && flags.includes("0");
  return (head, digits, zerosAllowed) =>
    zeros && zerosAllowed
      ? head + pad(digits, width, ">", "0", head.length + digits.length)
      : pad(head + digits, width, align, " ", head.length + digits.length);
}

function plusOf({ flags }: Spec): string {
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

/** What C's casts make of a value. Nothing is cut to a word, unless `h` or `hh` asks for that. */
function castInteger(name: string, value: unknown, length: string, signed: boolean): Integer {
  if (typeof value !== "bigint" && !Number.isFinite(value))
    refuse(name, "a finite number or a bigint", value);
  const integer = typeof value === "bigint" ? value : Math.trunc(value as number);
  if (length[0] === "h")
    return (signed ? BigInt.asIntN : BigInt.asUintN)(16 / length.length, BigInt(integer));
  if (signed || integer >= 0) return integer;
  const bits = length ? 64 : 32;
  if (integer < -(2 ** (bits - 1))) refuse(name, `a negative only where it fits in ${bits} bits`, value);
  return BigInt.asUintN(bits, BigInt(integer));
}

function integerWriter(name: string, spec: Spec): Write {
  const { flags, precision, length, conversion } = spec;
  const signed = conversion === "d" || conversion === "i";
  const plus = signed ? plusOf(spec) : "";
  const radix = radixOf(conversion);
  const alternate = flags.includes("#") && radix !== 10;
  const grouped = flags.includes("'") && radix === 10;
  const layOut = numberLayout(spec);
  return (value) => {
    const integer = castInteger(name, value, length, signed);
    let head = integer < 0 ? "-" : plus;
    let digits = integer || precision !== 0 ? magnitudeText(integer, radix) : "";
    const count = digits.length;
    if (grouped) digits = groupThousands(digits, ",");
    if (precision) digits = pad(digits, precision, ">", "0", count);
    if (alternate && radix === 8) digits = digits[0] === "0" ? digits : `0${digits}`;
    else if (alternate && integer) head = `0${conversion}`;
    return layOut(head, conversion === "X" ? digits.toUpperCase() : digits, precision === undefined);
  };
}

const STYLES: Record<string, FloatStyle> = { f: fixedStyle, e: exponentStyle, g: generalStyle, a: hexStyle };

function floatWriter(name: string, spec: Spec): Write {
  const { flags, precision, conversion } = spec;
  const lower = conversion.toLowerCase();
  const style = STYLES[lower];
  const prefix = lower === "a" ? "0x" : "";
  const plus = plusOf(spec);
  const alternate = flags.includes("#");
  const grouped = flags.includes("'");
  const layOut = numberLayout(spec);
  const write: Write = (value) => {
    const number = checkNumber(name, value);
    const sign = isNegative(number) ? "-" : plus;
    if (!Number.isFinite(number)) return layOut(sign, Number.isNaN(number) ? "nan" : "inf", false);
    const digits = style(Math.abs(number), precision, alternate);
    return layOut(sign + prefix, grouped ? groupThousands(digits, ",") : digits, true);
  };
  return lower === conversion ? write : (value) => write(value).toUpperCase();
}

function textWriter(name: string, { flags, width, precision, conversion }: Spec): Write {
  const align = flags.includes("-") ? "<" : ">";
  const character: Write = (value) =>
    typeof value === "string" && isOneGrapheme(value)
      ? value
      : fromCodePoint(name, "a code point or one character", value);
  return (value) => {
    let text =
      conversion === "c" ? character(value) : conversion === "r" ? repr(value) : buildText(name, value);
    if (conversion !== "c" && precision !== undefined) text = keepFirst(text, precision);
    return width ? pad(text, width, align) : text;
  };
}

export function writerFor(spec: Spec): Write {
  const { written, flags, width, precision, length, conversion } = spec;
  if (conversion === "r") return textWriter(clip(written), spec);
  const writer = "cs".includes(conversion)
    ? textWriter
    : "diuoxXb".includes(conversion)
      ? integerWriter
      : floatWriter;
  const write = orFormattable(written, writer(clip(written), spec));
  if ((flags && flags !== "-") || length) return write;

  // Fast path: the usual cells of a table go straight to their digits and their padding.
  const align = flags ? "<" : ">";
  const cell = (text: string): string => pad(text, width, align, " ", text.length);
  if (conversion === "f") {
    return (value) =>
      Number.isFinite(value) && (value as number) > 0
        ? cell(fixedDigits(value as number, precision ?? 6))
        : write(value);
  }
  if (precision !== undefined) return write;
  if (conversion === "d") return (value) => (Number.isSafeInteger(value) ? cell(`${value}`) : write(value));
  return conversion === "s"
    ? (value) => (typeof value === "string" ? pad(value, width, align) : write(value))
    : write;
}
