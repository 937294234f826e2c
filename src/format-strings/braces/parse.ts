// The run-time parser of braces strings. The grammar, with `spec` defined in spec.ts:
//
// field = "{" name ["!" ("s" | "r")] [":" spec] "}"
// name  = [number | word] {"." word | "[" key "]"}
//
// parse-type.ts implements the same grammar in types; change the two together.

import type { Write } from "../../core/tree.js";
import { checkCount } from "../../errors/checks.js";
import { clip, describe } from "../../errors/error.js";
import { cached } from "../../text/cache.js";
import {
  argumentNumber,
  type Count,
  type Parsed,
  type Path,
  type Placeholder,
  RECORD,
  withArity,
} from "../placeholder.js";
import { type Fail, type ReadPlaceholder, splitFormat } from "../syntax.js";
import { orFormattable } from "../values.js";
import { dateShapeOf, dateWriter } from "./dates.js";
import { parseSpec, type Spec } from "./spec.js";
import { type Field, writerFor } from "./write.js";

/**
 * Returns the offset after the "}" that closes the field at `at`. A "}" that closes a nested field, as in
 * `{:{width}}`, is skipped.
 */
function endOfField(text: string, at: number, fail: Fail): number {
  for (let from = at + 1; ; ) {
    const close = text.indexOf("}", from);
    if (close < 0) fail("{ is not closed (write {{ for a brace)");
    if (!text.slice(from, close).includes("{")) return close + 1;
    from = close + 1;
  }
}

/** Splits at the first `mark` outside square brackets, because a key such as `[a:b]` may contain one. */
function splitAt(text: string, mark: string): [before: string, after?: string] {
  let isInKey = false;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === mark && !isInKey) return [text.slice(0, at), text.slice(at + 1)];
    if (text[at] === "[" || text[at] === "]") isInKey = text[at] === "[";
  }
  return [text];
}

const NAME_PART = /^[^.[\]{}!:]+|\.([^.[\]{}!:]+)|\[([^\]{}]+)\]/gy;

/**
 * Splits a field name: `a.b[0]` gives `["a", "b", "0"]`. The first part may be empty. Returns `undefined`
 * if the name is malformed.
 */
function splitName(name: string): string[] | undefined {
  const parts = [...name.matchAll(NAME_PART)];
  if (parts.reduce((length, [part]) => length + part.length, 0) < name.length) return undefined;
  const keys = parts.map(([word, dotted, indexed]) => dotted ?? indexed ?? word);
  return /^[^.[]/.test(name) ? keys : ["", ...keys];
}

const isNested = (count: string): boolean => count[0] === "{";

/** The parts of a parsed field that don't depend on its position in the format string. */
interface ParsedField extends Pick<Placeholder<Field>, "passThrough" | "binds"> {
  readonly field: Field;
  /** The field's name, split by `splitName`; `undefined` if the name is malformed. */
  readonly target: string[] | undefined;
  /** The nested fields, which supply the width or the precision. */
  readonly counted: readonly { readonly target: string[] | undefined; readonly check: Count["check"] }[];
  /** `undefined` if the spec is outside Python's mini-language. */
  readonly write: Placeholder["write"] | undefined;
}

const unknownSpec = (written: string): string => `unknown spec :${clip(written)}`;

function countedWriter(field: Field, spec: Spec, counted: readonly string[]): Placeholder["write"] {
  return (value, given = []) => {
    let at = 0;
    const written = field.written.replace(/\{.*?\}/gs, () => `${given[at++]}`);
    const sizes = Object.fromEntries(counted.map((what, index) => [what, `${given[index]}`]));
    return writerFor({ ...field, written }, { ...spec, ...sizes })(value);
  };
}

/** Parses one field, or returns an error message. Cached, because a program uses few distinct fields. */
const parseField = /* @__PURE__ */ cached((braced): ParsedField | string => {
  const name = clip(braced);
  const [head, written = ""] = splitAt(braced.slice(1, -1), ":");
  const [target, conversion] = splitAt(head, "!");
  if (conversion !== undefined && conversion !== "s" && conversion !== "r")
    return `unknown conversion !${clip(conversion)}`;

  const spec = parseSpec(written);
  if (
    spec ? conversion && !["any", "cut", "string"].includes(spec.kind) : conversion || written.includes("{")
  )
    return unknownSpec(written);
  const field: Field = { name, conversion, written, spec, date: spec ? undefined : dateShapeOf(written) };
  const isBareOr = (type: string): boolean => !conversion && (written === "" || written === type);
  const passThrough = { keepsStrings: isBareOr("s"), keepsIntegers: isBareOr("d") };
  if (!spec) return { field, target: splitName(target), counted: [], write: undefined, passThrough };

  const nested: ("width" | "precision")[] = [];
  for (const what of ["width", "precision"] as const) {
    if (isNested(spec[what])) nested.push(what);
    else checkCount(name, what, Number(spec[what]));
  }
  const counted = nested.map((what) => ({
    target: splitName(spec[what].slice(1, -1)),
    check: (value: unknown) => checkCount(name, what, value),
  }));
  const write = nested.length > 0 ? countedWriter(field, spec, nested) : writerFor(field, spec);
  return {
    field,
    target: splitName(target),
    counted,
    write,
    passThrough,
    binds: conversion || written ? undefined : "primitive",
  };
});

/**
 * The writer for a spec outside Python's mini-language. Accepts a `Formattable`, or a date if the spec is a
 * strftime pattern. Any other value throws a syntax error with the field's position.
 */
function customSpecWriter({ name, written, date }: Field, fail: Fail): Write {
  const refuseNonDate = (value: unknown): never =>
    fail(`got ${describe(value)}, and for what is no Date this is an ${unknownSpec(written)}`);
  return orFormattable(
    written,
    date ? dateWriter(name, date, refuseNonDate) : () => fail(unknownSpec(written)),
  );
}

export function parseBraces(text: string): Parsed<Field> {
  let nextIndex = 0;
  let numbered = false;

  function pathOf(name: string, target: string[] | undefined, fail: Fail): Path {
    const [start, ...keys] = target ?? fail(`malformed field ${name}`);
    if (/\D/.test(start)) return [RECORD, start, ...keys];
    if (start === "") return numbered ? fail("{} can't follow a numbered field") : [nextIndex++, ...keys];
    numbered = true;
    return [argumentNumber(name, start), ...keys];
  }

  const read: ReadPlaceholder<Placeholder<Field>> = (at, fail) => {
    if (text[at + 1] === text[at]) return [text[at], at + 2];
    if (text[at] === "}") fail("} is not opened (write }} for a brace)");
    const end = endOfField(text, at, fail);
    const written = text.slice(at, end);
    const found = parseField(written);
    const content = typeof found === "string" ? fail(found) : found;
    const { field, passThrough, binds, write = customSpecWriter(field, fail) } = content;
    const { name } = field;
    const path = pathOf(name, content.target, fail);
    const counts = content.counted.map(({ target, check }) => ({ path: pathOf(name, target, fail), check }));
    return [{ written, at, name, spec: field, path, counts, write, passThrough, binds }, end];
  };

  return withArity(splitFormat(text, /[{}]/g, read));
}
