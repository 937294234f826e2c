// The two combinators that tell a format's values from its literal text.

import { fieldLabel } from "../arguments/lookup.js";
import { checkFormat, formatOf } from "../core/format.js";
import { itemNode, writerOf } from "../core/item.js";
import type {
  Args,
  Fill,
  Filled,
  Hole,
  Node,
  PartsNode,
  Plan,
  PluralNode,
  TextNode,
  ValueHole,
} from "../core/model.js";
import { groupNode } from "../core/nodes.js";
import { planOf, under } from "../core/plan.js";
import { textOf } from "../core/run.js";
import { argumentOf, nameOf, withValue } from "../core/source.js";
import type { AnyFormat, ArgsOf, Format } from "../core/types.js";
import { inArgument, within } from "../errors/error.js";
import type { Indent } from "./indentation.js";

/**
 * A piece of a format's text. `key` is the name that a value was found by, with dots between its steps.
 *
 * @example
 * const pieces: Part[] = parts(fmt`#${d}`).render(7);
 * pieces; // => [{ type: "literal", text: "#" }, { type: "value", text: "7", value: 7 }]
 */
export type Part =
  { type: "literal"; text: string } | { type: "value"; text: string; value: unknown; key?: string };

type ValuePart = Extract<Part, { type: "value" }>;

/** A combinator of no arguments has only its text, and one of several has the array of them. */
function valueIn(hole: Exclude<Hole, TextNode>, args: Args, text: string): unknown {
  const { source, node } = hole;
  if (hole.kind === "group" && hole.node.arity === 0) return text;
  if (hole.kind !== "group" || hole.node.arity === 1 || hole.source.isShared)
    return withValue(source, args, node.name, (value) => value);
  return Array.from({ length: hole.node.arity }, (_, at) =>
    argumentOf({ argument: source.argument + at, keys: [] }, args, node.name),
  );
}

function valuePart(hole: Hole, args: Args, filled?: Filled): ValuePart {
  if (hole.kind === "text") return { type: "value", text: hole.text, value: hole.text };
  let part: ValuePart;
  if (hole.kind === "value" && !filled) {
    // The value is looked up once, as a getter may give another each time.
    const { name, write } = hole.node;
    part = withValue(hole.source, args, name, (value) => ({ type: "value", text: write(value), value }));
  } else {
    const text = textOf(hole, args, filled);
    part = { type: "value", text, value: valueIn(hole, args, text) };
  }
  if (hole.source.keys.length > 0) part.key = nameOf(hole.source);
  return part;
}

/** Names the value of a hole in an error, if it has one. */
function blameHole(hole: Hole, error: unknown): unknown {
  if (hole.kind === "text" || (hole.kind === "group" && hole.node.arity === 0)) return within("", error);
  const { source } = hole;
  return inArgument(
    source.argument,
    source.keys.length > 0 ? within(fieldLabel([nameOf(source)]), error) : error,
  );
}

const hasForms = (hole: Hole): hole is ValueHole => hole.kind === "value" && hole.node.kind === "plural";

/** The plan, with the texts and holes of the form that each plural message picks in that message's place. */
function withForms(plan: Plan, args: Args): Pick<Plan, "texts" | "holes"> {
  if (!plan.holes.some(hasForms)) return plan;
  const texts = [plan.texts[0]];
  const holes: Hole[] = [];
  plan.holes.forEach((hole, at) => {
    const inPlace = hasForms(hole) ? planOfForm(hole, args) : { texts: ["", ""], holes: [hole] };
    texts[texts.length - 1] += inPlace.texts[0];
    texts.push(...inPlace.texts.slice(1));
    holes.push(...inPlace.holes);
    texts[texts.length - 1] += plan.texts[at + 1];
  });
  return { texts, holes };
}

function planOfForm({ source, node }: ValueHole, args: Args): Plan {
  const form = withValue(source, args, node.name, (node as PluralNode).formFor);
  return planOf(form, under(source, []));
}

function addLiteral(found: Part[], text: string): void {
  if (text === "") return;
  const last = found.at(-1);
  if (last?.type === "literal") last.text += text;
  else found.push({ type: "literal", text });
}

function addIndented(found: Part[], inside: readonly Part[], indent: Indent): void {
  indent(inside.map(({ text }) => text)).forEach((text, at) => {
    const part = inside[at];
    if (part.type === "literal") addLiteral(found, text);
    else found.push({ ...part, text });
  });
}

/** A plan while its parts are collected. `at` is its next hole. */
interface Visit extends Pick<Plan, "texts" | "holes"> {
  at: number;
  readonly found: Part[];
  /** For a hole that `dedent` indents: the visit that it is in, and what is done to its parts. */
  readonly outer: readonly [Visit, Indent] | undefined;
}

function visitOf(plan: Plan, args: Args, outer?: Visit["outer"]): Visit {
  const { texts, holes } = withForms(plan, args);
  return { texts, holes, at: 0, found: [], outer };
}

/** The parts of a plan, also those inside a hole that `dedent` indents. A nest can be deep, so this is a loop. */
function partsOf(plan: Plan, args: Args, partOf: (hole: Hole) => ValuePart): Part[] {
  for (let visit = visitOf(plan, args); ; ) {
    const { texts, holes, found, outer } = visit;
    addLiteral(found, texts[visit.at]);
    if (visit.at < holes.length) {
      const hole = holes[visit.at++];
      const indent = hole.kind === "group" && hole.node.kind === "indent" && hole.node.indent;
      if (indent) visit = visitOf(hole.inner, args, [visit, indent]);
      else found.push(partOf(hole));
    } else if (outer) {
      visit = outer[0];
      addIndented(visit.found, found, outer[1]);
    } else return found;
  }
}

const fillParts: Fill = ({ inner }, args, filled) =>
  partsOf(inner, args, (hole) => valuePart(hole, args, filled));

export function partsNode(inner: Node): PartsNode {
  return { ...groupNode("parts", "parts", inner, fillParts), through: undefined };
}

/**
 * Gives the pieces of the text, and not one string. With `into`, that builds React nodes or a log
 * record. A plain string in a hole of a tag counts as a value.
 *
 * It can't see into a combinator. A list, a choice or padding is one piece, whose `value` is the
 * argument as it came, before any mapping or cutting. For a query or a command, use `bindingTag`.
 *
 * @example
 * const bold = parts(fmt`Hello, ${s}!`).into((pieces) =>
 *   pieces.map((part) => (part.type === "value" ? { bold: part.text } : part.text)),
 * );
 * bold.render("Ann"); // => ["Hello, ", { bold: "Ann" }, "!"]
 */
export function parts<F extends AnyFormat>(f: F): Format<Part[], ArgsOf<F>> {
  return formatOf(partsNode(checkFormat("parts", f).node));
}

/**
 * `f`, with the text of each value passed through the format `through`. Literal text is left alone.
 * A plain string in a hole of a tag counts as a value; `lit` vouches for one. For
 * formats that nest, use `escapingTag`.
 *
 * @example
 * eachHole(htmlEscaped(s), fmt`<b>${s}</b>`).render("R&D"); // => "<b>R&amp;D</b>"
 */
export function eachHole<F extends AnyFormat>(
  through: Format<string, [string]>,
  f: F,
): Format<string, ArgsOf<F>> {
  const item = itemNode("eachHole", through);
  const write = writerOf(item);
  const changed = (hole: Hole, args: Args, filled?: Filled): string => {
    const text = textOf(hole, args, filled);
    try {
      return write(text);
    } catch (error) {
      throw blameHole(hole, error);
    }
  };
  const fill: Fill = ({ inner }, args, filled) => {
    const { texts, holes } = withForms(inner, args);
    let result = texts[0];
    holes.forEach((hole, at) => {
      const indent = hole.kind === "group" && hole.node.kind === "indent" && hole.node.indent;
      if (indent) {
        const partOf = (one: Hole): ValuePart => ({
          type: "value",
          text: changed(one, args, filled),
          value: undefined,
        });
        result += indent(partsOf(hole.inner, args, partOf).map(({ text }) => text)).join("");
      } else result += changed(hole, args, filled);
      result += texts[at + 1];
    });
    return result;
  };
  const group = groupNode("parts", "eachHole", checkFormat("eachHole", f).node, fill);
  return formatOf({ ...group, size: group.size + item.size, through: item });
}
