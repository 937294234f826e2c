// Puts the readers of a format together, once for each format.
import { checkFormat } from "../core/format.js";
import type { Node } from "../core/model.js";
import { checkChoice } from "../errors/checks.js";
import { boxStep } from "./boxes.js";
import { optionalStep, variantStep } from "./choices.js";
import type { Cursor, Reader } from "./cursor.js";
import { dateStep } from "./dates.js";
import { escapedStep } from "./escaped.js";
import { floatReader } from "./floats.js";
import { integerReader } from "./integers.js";
import { listStep, mappedStep } from "./lists.js";
import { literalStep } from "./literals.js";
import { afterAnyBlanks, fieldNext, type Next, type Step, THE_END } from "./next.js";
import {
  allParts,
  type Builder,
  type Field,
  type Part,
  type Scope,
  type ScopeStep,
  scopeOf,
} from "./parts.js";
import { characterReader, customReader, runReader, textReader, wordReader } from "./texts.js";
import { bytesStep, spanReader } from "./units.js";
import { type Assembler, assemblerOf } from "./values.js";

export interface Scanner {
  readonly isLoose: boolean;
  /** The text that every match starts with, or `""`. */
  readonly lead: string;
  readonly read: Reader;
  readonly assemble: Assembler["assemble"];
  /** With `covered`, the cursor is one attempt of a search. */
  readonly cursorAt: (text: string, at: number, covered?: Cursor["covered"]) => Cursor;
  /** The same format, read loosely. */
  readonly loosened: () => Scanner;
}

function fieldStep(field: Field, next: Next, builder: Builder): Step {
  const { shape } = field;
  const plain = (read: Reader): Step => ({
    read,
    first: fieldNext(field.name, shape.kind === "integer" || shape.kind === "float"),
  });
  switch (shape.kind) {
    case "integer":
      return plain(integerReader(field, shape));
    case "float":
      return plain(floatReader(field, shape, next));
    case "text":
    case "line":
      return plain(textReader(field, next, builder.isLoose));
    case "character":
      return plain(characterReader(field));
    case "words":
    case "plural":
      return plain(wordReader(field, shape.words, next, builder.isLoose));
    case "run":
      return plain(runReader(field, shape.test, builder.isLoose));
    case "custom":
      return plain(customReader(field, shape.read));
    case "span":
      return plain(spanReader(field, shape, builder.isLoose));
    case "bytes":
      return bytesStep(field, shape, next, builder);
    case "time":
      return dateStep(field, shape, next, builder.isLoose);
    case "optional":
      return optionalStep(field, shape, next, builder);
    case "variant":
      return variantStep(field, shape, next, builder);
    case "list":
      return listStep(field, shape, next, builder);
    case "tuple":
      return mappedStep(field, (values) => values, next, builder);
    case "mapped":
      return mappedStep(field, ([value]) => shape.inverse?.(value), next, builder);
  }
}

function partStep(part: Part, next: Next, builder: Builder): Step {
  if (typeof part === "string") return literalStep(part, next, builder.isLoose);
  if (part.kind === "box") {
    const { shape } = part;
    return shape.kind === "pad"
      ? boxStep(part, shape, next, builder)
      : escapedStep(part, shape, next, builder);
  }
  const step = fieldStep(part, next, builder);
  // What is made of other parts leaves the blanks to those.
  return builder.isLoose && part.scopes.length === 0 ? afterAnyBlanks(step) : step;
}

function sequenceStep(parts: readonly Part[], last: Next, builder: Builder): Step {
  const readers: Reader[] = [];
  let first = last;
  // From the end, as each part must know what can follow it.
  for (let at = parts.length - 1; at >= 0; at--) {
    const step = partStep(parts[at], first, builder);
    readers.push(step.read);
    first = step.first;
  }
  readers.reverse();
  const read: Reader = (cursor) => {
    for (let at = 0; at < readers.length; at++) if (!readers[at](cursor)) return false;
    return true;
  };
  return { read: readers.length === 1 ? readers[0] : read, first };
}

function scopeStep(scope: Scope, next: Next, builder: Builder): ScopeStep {
  const { assemble, needsStarts } = assemblerOf(scope);
  const { read, first } = sequenceStep(scope.parts, next, builder);
  const readValues: ScopeStep["read"] = (cursor) => {
    const { slots, starts } = cursor;
    cursor.slots = new Array(scope.fields.length);
    cursor.starts = needsStarts ? [] : undefined;
    const values = read(cursor) ? assemble(cursor) : undefined;
    cursor.slots = slots;
    cursor.starts = starts;
    return values;
  };
  return { read: readValues, first };
}

const kindOf = (part: Part): string => (typeof part === "string" ? "literal" : part.shape.kind);

/** Whether a list has items in which something is tried and may be given up. */
function mayComeBack(parts: readonly Part[]): boolean {
  const isChoice = (part: Part): boolean => ["optional", "variant", "list"].includes(kindOf(part));
  return parts.some((part) => kindOf(part) === "list" && allParts([part]).slice(1).some(isChoice));
}

function builderOf(isLoose: boolean, literals: readonly string[]): Builder {
  const builder: Builder = {
    isLoose,
    literals,
    get exact() {
      return builderOf(false, literals);
    },
    sequence: (parts, next) => sequenceStep(parts, next, builder),
    scope: (scope, next) => scopeStep(scope, next, builder),
  };
  return builder;
}

function makeScanner(node: Node, isLoose: boolean): Scanner {
  const scope = scopeOf(node);
  const parts = allParts(scope.parts);
  const literals = parts.flatMap((part) =>
    typeof part === "string" ? part : part.shape.kind === "list" ? part.shape.separator : [],
  );
  const builder = builderOf(isLoose, literals);
  const { assemble, needsStarts } = assemblerOf(scope);
  const remembers = mayComeBack(parts);
  const [lead] = scope.parts;
  return {
    isLoose,
    lead: typeof lead === "string" && !isLoose ? lead : "",
    read: builder.sequence(scope.parts, THE_END).read,
    assemble,
    cursorAt: (text, at, covered) => ({
      text,
      at,
      slots: new Array(scope.fields.length),
      starts: needsStarts ? [] : undefined,
      searchStart: covered ? at : -1,
      covered: covered ?? (remembers ? new Map() : undefined),
      failure: undefined,
    }),
    loosened: () => scannerFor(node, true),
  };
}

const exactScanners = /* @__PURE__ */ new WeakMap<Node, Scanner>();
const looseScanners = /* @__PURE__ */ new WeakMap<Node, Scanner>();

function scannerFor(node: Node, isLoose: boolean): Scanner {
  const known = isLoose ? looseScanners : exactScanners;
  let scanner = known.get(node);
  if (!scanner) {
    scanner = makeScanner(node, isLoose);
    known.set(node, scanner);
  }
  return scanner;
}

export function scannerOf(name: string, f: unknown, spaces: unknown = "exact"): Scanner {
  const isLoose = spaces !== "exact" && checkChoice(name, "spaces", spaces, ["exact", "loose"]) === "loose";
  return scannerFor(checkFormat(name, f).node, isLoose);
}
