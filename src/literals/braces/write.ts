// One braces field, as CPython writes it.

import type { Write } from "../../core/model.js";
import { exponentStyle, fixedStyle, generalStyle } from "../../digits/c-float.js";
import { isNegative } from "../../digits/float.js";
import { groupDigits, splitWhole } from "../../digits/group.js";
import { type Integer, isInteger, magnitudeText } from "../../digits/integer.js";
import { repr } from "../../specifiers/repr.js";
import { keepFirst } from "../../text/cut.js";
import { pad } from "../../text/pad.js";
import { buildText } from "../../values/buildable.js";
import { checkInteger, checkNumber, checkNumeric, checkString } from "../../values/checks.js";
import { refuse } from "../../values/error.js";
import type { TimeShape } from "../../values/time-shape.js";
import { fromCodePoint, orFormattable, radixOf } from "../values.js";
import type { Spec } from "./spec.js";

export interface Field {
  readonly name: string;
  /** `"s"` or `"r"`. */
  readonly conversion: string | undefined;
  /** The text after the colon. */
  readonly written: string;
  readonly spec: Spec | undefined;
  /** Set where the text after the colon is a strftime pattern. */
  readonly date: TimeShape | undefined;
}

export function fillOf({ fill, zero }: Spec): string {
  return fill ?? (zero ? "0" : " ");
}

export function numberAlign({ align, zero }: Spec): NonNullable<Spec["align"]> {
  return align ?? (zero ? "=" : ">");
}

export function groupSizeOf({ type }: Spec): number {
  return radixOf(type) === 10 ? 3 : 4;
}

/** Joins a sign and prefix, the digits to group, and what follows them; and pads. All is ASCII. */
function layOut(spec: Spec, head: string, whole: string, tail: string): string {
  const { separator } = spec;
  const width = Number(spec.width);
  // No digits: an infinity or NaN, which zeros would make look like a number.
  const noZeros = whole === "" && fillOf(spec) === "0";
  const fill = noZeros ? " " : fillOf(spec);
  const align = noZeros && numberAlign(spec) === "=" ? ">" : numberAlign(spec);
  let digits = whole;
  if (separator && whole) {
    const size = groupSizeOf(spec);
    // Zeros are grouped too, and one more is added where a separator would come first.
    const room = fill === "0" && align === "=" ? width - head.length - tail.length : 0;
    const count = room - Math.floor((room - 1) / (size + 1));
    digits = groupDigits(pad(whole, count, ">", "0", whole.length), size, separator);
  }
  const used = head.length + digits.length + tail.length;
  if (align === "=") return head + pad(digits + tail, width, ">", fill, used);
  return pad(head + digits + tail, width, align, fill, used);
}

function signOf({ sign }: Spec, negative: boolean): string {
  return negative ? "-" : sign === "-" ? "" : sign;
}

function writeInteger(spec: Spec, integer: Integer): string {
  const radix = radixOf(spec.type);
  const digits = magnitudeText(integer, radix);
  const head = signOf(spec, integer < 0) + (spec.alternate && radix !== 10 ? `0${spec.type}` : "");
  return layOut(spec, head, spec.type === "X" ? digits.toUpperCase() : digits, "");
}

function spell({ type, precision, alternate }: Spec, magnitude: number): string {
  if (!type && !precision) return `${magnitude}`;
  if (!Number.isFinite(magnitude)) return Number.isNaN(magnitude) ? "nan" : "inf";
  const places = precision ? Number(precision) : undefined;
  if (type === "e" || type === "E") return exponentStyle(magnitude, places, alternate);
  if (type === "f" || type === "F" || type === "%") return fixedStyle(magnitude, places, alternate);
  return generalStyle(magnitude, places, alternate, !type);
}

function writeFloat(spec: Spec, value: number): string {
  const { type } = spec;
  const number = type === "%" ? value * 100 : value;
  const spelt = spell(spec, Math.abs(number));
  const [whole, tail] = splitWhole(
    type === "E" || type === "F" || type === "G" ? spelt.toUpperCase() : spelt,
  );
  // JavaScript's own spelling has no negative zero.
  const dropsMinus = (spec.noNegativeZero || (!type && !spec.precision)) && Number(spelt) === 0;
  return layOut(
    spec,
    signOf(spec, isNegative(number) && !dropsMinus),
    whole,
    type === "%" ? `${tail}%` : tail,
  );
}

function writeNumeric(spec: Spec, value: number | bigint): string {
  const isWhole = spec.type === "n" ? isInteger(value) : typeof value === "bigint";
  return isWhole ? writeInteger(spec, value) : writeFloat(spec, value as number);
}

function writeText(spec: Spec, text: string, align: Spec["align"] = "<"): string {
  const kept = spec.precision ? keepFirst(text, Number(spec.precision)) : text;
  return spec.width ? pad(kept, Number(spec.width), align === "=" ? ">" : align, fillOf(spec)) : kept;
}

function valueWriter(name: string, spec: Spec): Write {
  const { kind, type, align } = spec;
  if (type === "c")
    return (value) => writeText(spec, fromCodePoint(name, "a code point", value), align ?? ">");
  if (kind === "string") return (value) => writeText(spec, checkString(name, value), align);
  if (kind === "integer") return (value) => writeInteger(spec, checkInteger(name, value));
  if (kind === "float") return (value) => writeFloat(spec, checkNumber(name, value));
  if (kind === "whole") return (value) => writeNumeric(spec, checkNumeric(name, value));
  return (value) => {
    if (typeof value === "number" || (typeof value === "bigint" && kind === "any"))
      return writeNumeric(spec, value);
    if (kind === "cut" && typeof value !== "string") refuse(name, "a string or a number", value);
    return writeText(spec, buildText(name, value), align);
  };
}

export function writerFor({ name, conversion, written }: Field, spec: Spec): Write {
  if (conversion) {
    return (value) => writeText(spec, conversion === "r" ? repr(value) : buildText(name, value), spec.align);
  }
  return orFormattable(written, valueWriter(name, spec));
}
