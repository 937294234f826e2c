// Adapts a braces field to write numbers and dates in a message's locale and time zone.

import { languageOf } from "../../calendar/locales.js";
import { timeShape } from "../../calendar/write.js";
import type { Zone } from "../../calendar/zone.js";
import type { Shape, Write } from "../../core/tree.js";
import { dateWriter } from "../../format-strings/braces/dates.js";
import { bracesShape } from "../../format-strings/braces/shape.js";
import type { Spec } from "../../format-strings/braces/spec.js";
import { type Field, numberAlign, writerFor } from "../../format-strings/braces/write.js";
import type { Placeholder } from "../../format-strings/placeholder.js";
import { paddedShape } from "../../format-strings/shape.js";
import { parseStrftime } from "../../format-strings/strftime/parse.js";
import { orFormattable } from "../../format-strings/values.js";
import { once } from "../../text/once.js";
import { countWriter, isCountPath, numericSpec } from "./count.js";
import { isDecimal, localNumberWriter, matchesBracesOutput } from "./numbers.js";
import { type Numerals, numeralsOf } from "./numerals.js";

export interface LocaleSettings {
  readonly locale: string;
  readonly zone: Zone;
}

export interface LocalField extends Field {
  /** Set if the locale writes this field's numbers differently from `braces`. */
  readonly numerals?: Numerals | undefined;
}

type LocalPlaceholder = Placeholder<LocalField>;

function localDate(placeholder: LocalPlaceholder, { locale, zone }: LocaleSettings): LocalPlaceholder {
  const { name, spec: field, write } = placeholder;
  const pieces = once(() => parseStrftime(field.written, languageOf(locale), zone));
  const date = timeShape(pieces, { offsetAt: zone.offsetAt, zoneId: zone.id, locale, year: 1970 });
  // A value that is not a date goes to the original writer, which throws the same error as `braces`.
  const writer = once(() => orFormattable(field.written, dateWriter(name, date, write as () => never)));
  return { ...placeholder, spec: { ...field, date }, write: (value) => writer()(value) };
}

function numeralsFor(field: Field, spec: Spec, locale: string): Numerals | undefined {
  if (!isDecimal(field)) return undefined;
  const numerals = numeralsOf(locale)[spec.type === "%" ? "percent" : "decimal"]();
  return matchesBracesOutput(spec, numerals) ? undefined : numerals;
}

/** Replaces a nested width or precision, as in `{:{width}}`, with the values in `counts`. */
function withCounts(spec: Spec, counts: readonly number[]): Spec {
  const given = (own: string, count?: number): string => (own[0] === "{" ? `${count}` : own);
  return { ...spec, width: given(spec.width, counts[0]), precision: given(spec.precision, counts.at(-1)) };
}

/** Localizes one field. `takesFractions` says whether the source message allows a fractional `count`. */
export function localField(
  placeholder: Placeholder<Field>,
  settings: LocaleSettings,
  takesFractions: boolean,
): LocalPlaceholder {
  const { name, path, counts, passThrough, spec: field, write: writePlain } = placeholder;
  if (field.date) return localDate(placeholder, settings);
  if (!field.spec) return placeholder;
  const isCount = isCountPath(path);
  const spec = isCount && !field.conversion ? numericSpec(field.spec) : field.spec;
  const numerals = numeralsFor(field, spec, settings.locale);
  if (!isCount && !numerals) return placeholder;

  const numberWriter = (sized: Spec): Write => {
    // Look the numerals up again: `countWriter` may write a fraction under `d`, which needs the locale's
    // decimal point.
    const spelling = numeralsFor(field, sized, settings.locale);
    return spelling ? localNumberWriter(field, sized, spelling) : writerFor(field, sized);
  };
  const writerOf = (sized: Spec): Write =>
    isCount ? countWriter(name, sized, numberWriter, takesFractions) : numberWriter(sized);
  const writer = once(() => writerOf(spec));
  const write: LocalPlaceholder["write"] = (value, given = []) => {
    if (!isCount && typeof value !== "number" && typeof value !== "bigint") return writePlain(value, given);
    return (counts.length > 0 ? writerOf(withCounts(spec, given)) : writer())(value);
  };
  const keepsStrings = !isCount && passThrough.keepsStrings === true;
  const keepsIntegers =
    passThrough.keepsIntegers === true && !numeralsFor(field, { ...spec, kind: "integer" }, settings.locale);
  return {
    ...placeholder,
    spec: { ...field, spec, numerals },
    write,
    passThrough: { keepsStrings, keepsIntegers },
  };
}

export function localShape(placeholder: LocalPlaceholder): Shape | undefined {
  const { spec, numerals, conversion } = placeholder.spec;
  // `{count!s}` has no shape, because `scan` would return a string where `count` must be a number.
  if (conversion && isCountPath(placeholder.path)) return undefined;
  // A field that also accepts strings is scanned as plain text, whatever the locale.
  if (!spec || !numerals || spec.kind === "any" || spec.kind === "cut") return bracesShape(placeholder);
  const align = numberAlign(spec);
  return paddedShape(
    placeholder,
    { kind: "localNumber", zero: () => numerals.digits[0] },
    { width: Number(spec.width), align: align === "=" ? ">" : align, fill: " " },
  );
}
