// Puts the readers of a format together, once for each format.
import { checkFormat, type FormatValue } from "../core/format.js";
import { boxReader } from "./boxes.js";
import { type Cursor, type Next, NOTHING, type Reader, type Search } from "./cursor.js";
import { floatReader } from "./floats.js";
import { integerReader } from "./integers.js";
import { type Part, partsOf } from "./parts.js";
import { characterReader, customReader, literalReader, runReader, textReader, wordReader } from "./texts.js";
import { type Assemble, assemblerOf } from "./values.js";

export interface Scanner {
  /** The text that every match starts with, or `""`. */
  readonly lead: string;
  readonly read: Reader;
  readonly assemble: Assemble;
  readonly cursorAt: (text: string, at: number, search?: Search) => Cursor;
}

function partReader(part: Part, next: Next): Reader {
  if (typeof part === "string") return literalReader(part);
  if ("parts" in part) return boxReader(part, next, sequenceReader);
  const { shape } = part;
  switch (shape.kind) {
    case "integer":
      return integerReader(part, shape);
    case "float":
      return floatReader(part, shape, next);
    case "words":
      return wordReader(part, shape.words, next);
    case "run":
      return runReader(part, shape.test);
    case "custom":
      return customReader(part, shape.read);
    default:
      return shape.kind === "character" ? characterReader(part) : textReader(part, next);
  }
}

function asNext(part: Part): Next {
  return typeof part === "string" ? { text: part, field: undefined } : { text: "", field: part.name };
}

function sequenceReader(parts: readonly Part[], last: Next): Reader {
  const readers = parts.map((part, at) =>
    partReader(part, at + 1 < parts.length ? asNext(parts[at + 1]) : last),
  );
  return (cursor) => {
    for (let at = 0; at < readers.length; at++) if (!readers[at](cursor)) return false;
    return true;
  };
}

function makeScanner({ node }: FormatValue): Scanner {
  const { parts, fields } = partsOf(node);
  const { assemble, repeats } = assemblerOf(fields, node.arity);
  return {
    lead: typeof parts[0] === "string" ? parts[0] : "",
    read: sequenceReader(parts, NOTHING),
    assemble,
    cursorAt: (text, at, search) => ({
      text,
      at,
      expected: "",
      slots: new Array(fields.length),
      starts: repeats ? [] : undefined,
      search,
    }),
  };
}

const scanners = /* @__PURE__ */ new WeakMap<object, Scanner>();

export function scannerOf(name: string, f: unknown): Scanner {
  const format = checkFormat(name, f);
  let scanner = scanners.get(format);
  if (!scanner) {
    scanner = makeScanner(format);
    scanners.set(format, scanner);
  }
  return scanner;
}
