// field = "{" name ["!" ("s" | "r")] [":" spec] "}"
// name  = [number | word] {"." word | "[" key "]"}
// parse-type.ts is this parser's twin: the two change together.

import { checkCount } from "../../errors/checks.js";
import { clip, describe } from "../../errors/error.js";
import {
  argumentNumber,
  type Count,
  type Parsed,
  type Path,
  type Placeholder,
  RECORD,
  withArity,
} from "../placeholder.js";
import { type Fail, type ReadMark, splitFormat } from "../syntax.js";
import { orFormattable } from "../values.js";
import { dateShapeOf, dateWriter } from "./dates.js";
import { parseSpec, type Spec } from "./spec.js";
import { type Field, writerFor } from "./write.js";

/** The offset after the brace that closes the field at `at`. Each inner "{" skips one "}". */
function endOfField(text: string, at: number, fail: Fail): number {
  for (let from = at + 1; ; ) {
    const close = text.indexOf("}", from);
    if (close < 0) fail("{ is not closed (write {{ for a brace)");
    if (!text.slice(from, close).includes("{")) return close + 1;
    from = close + 1;
  }
}

/** Splits at the first `mark` outside brackets, as a key in brackets may hold one. */
function splitAt(text: string, mark: string): [before: string, after?: string] {
  let isInKey = false;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === mark && !isInKey) return [text.slice(0, at), text.slice(at + 1)];
    if (text[at] === "[" || text[at] === "]") isInKey = text[at] === "[";
  }
  return [text];
}

const NAME_PART = /^[^.[\]{}!:]+|\.([^.[\]{}!:]+)|\[([^\]{}]+)\]/gy;

/** The start of a name, which may be empty, and its keys. */
function splitName(name: string): string[] | undefined {
  const parts = [...name.matchAll(NAME_PART)];
  if (parts.reduce((length, [part]) => length + part.length, 0) < name.length) return undefined;
  const keys = parts.map(([word, dotted, indexed]) => dotted ?? indexed ?? word);
  return /^[^.[]/.test(name) ? keys : ["", ...keys];
}

const isNested = (count: string): boolean => count[0] === "{";

export function parseBraces(text: string): Parsed<Field> {
  let next = 0;
  let numbered = false;

  const read: ReadMark<Placeholder<Field>> = (at, fail) => {
    if (text[at + 1] === text[at]) return [text[at], at + 2];
    if (text[at] === "}") fail("} is not opened (write }} for a brace)");
    const end = endOfField(text, at, fail);
    const name = clip(text.slice(at, end));
    const [head, written = ""] = splitAt(text.slice(at + 1, end - 1), ":");
    const [target, conversion] = splitAt(head, "!");
    if (conversion !== undefined && conversion !== "s" && conversion !== "r")
      fail(`unknown conversion !${clip(conversion)}`);

    const spec = parseSpec(written);
    const unknownSpec = (): never => fail(`unknown spec :${clip(written)}`);
    if (
      spec ? conversion && !["any", "cut", "string"].includes(spec.kind) : conversion || written.includes("{")
    )
      unknownSpec();
    const counted = (["width", "precision"] as const).filter((what) => spec && isNested(spec[what]));
    for (const what of ["width", "precision"] as const) {
      if (spec && !counted.includes(what)) checkCount(name, what, Number(spec[what]));
    }

    const pathOf = (whole: string): Path => {
      const [start, ...keys] = splitName(whole) ?? fail(`malformed field ${name}`);
      if (/\D/.test(start)) return [RECORD, start, ...keys];
      if (start === "") return numbered ? fail("{} can't follow a numbered field") : [next++, ...keys];
      numbered = true;
      return [argumentNumber(name, start), ...keys];
    };
    const path = pathOf(target);
    const counts = counted.map(
      (what): Count => ({
        path: pathOf((spec as Spec)[what].slice(1, -1)),
        check: (value) => checkCount(name, what, value),
      }),
    );

    const date = spec ? undefined : dateShapeOf(written);
    const field: Field = { name, conversion, written, spec, date };
    const writeCounted = (value: unknown, given: number[] = []): string => {
      let at = 0;
      const resolved = written.replace(/\{.*?\}/gs, () => `${given[at++]}`);
      const sizes = Object.fromEntries(counted.map((what, index) => [what, `${given[index]}`]));
      return writerFor({ ...field, written: resolved }, { ...(spec as Spec), ...sizes })(value);
    };
    const noDate = (value: unknown): never =>
      fail(`got ${describe(value)}, and for what is no Date this is an unknown spec :${clip(written)}`);
    const write = !spec
      ? orFormattable(written, date ? dateWriter(name, date, noDate) : unknownSpec)
      : counts.length > 0
        ? writeCounted
        : writerFor(field, spec);
    const isJust = (type: string): boolean => !conversion && (written === "" || written === type);
    const asIs = { keepsStrings: isJust("s"), keepsIntegers: isJust("d") };
    return [{ written: text.slice(at, end), at, name, spec: field, path, counts, write, asIs }, end];
  };

  return withArity(splitFormat(text, /[{}]/g, read));
}
