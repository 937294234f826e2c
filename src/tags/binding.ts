// Rebuilds a format so that each hole gives what it binds, and not a text: one value, or a `Bound`.
// The one runner then finds each hole's argument and names it in errors, as it does for text.
import { forEachMember } from "../arguments/members.js";
import type {
  Args,
  Filled,
  Group,
  Hole,
  Node,
  ParsedNode,
  Plan,
  Structure,
  Write,
  Writer,
} from "../core/model.js";
import { groupNode, sequenceOf } from "../core/nodes.js";
import { planOf, valueHole } from "../core/plan.js";
import { fill, run } from "../core/run.js";
import { mapNodes, nodesIn } from "../core/structure.js";
import { TRUSTED } from "../core/trust.js";
import { type Output, structureWriter } from "../core/write-structure.js";
import { writerNode } from "../core/writer.js";
import { checkString } from "../errors/checks.js";
import { describe, FormatError } from "../errors/error.js";
import { Bound } from "./bound.js";
import { type Numbers, valueBinder } from "./bound-values.js";
import { foldNest, insideOf, isStructural, structureOf, withInner } from "./nests.js";

export const NAME = "bindingTag";

export function collect({ texts, holes }: Plan, args: Args, filled?: Filled): Bound {
  const bound = new Bound(texts[0]);
  for (let at = 0; at < holes.length; at++) {
    bound.add(fill(holes[at], args, filled));
    bound.addText(texts[at + 1]);
  }
  return bound;
}

/** The rebuilt nodes that may give literal text, or any other count of values than one. */
const fragments = /* @__PURE__ */ new WeakSet<object>();

function asFragment(node: Node): Node {
  fragments.add(node);
  return node;
}

function isOneValue(node: Node): boolean {
  const { texts, holes } = planOf(node);
  return holes.length === 1 && texts.join("") === "" && !fragments.has((holes[0] as { node: object }).node);
}

function collector(node: Node): (...args: unknown[]) => Bound {
  const plan = planOf(node);
  return (...args) => collect(plan, args);
}

const AS_BOUND: Output<unknown> = {
  item: (node) => (node.kind === "writer" ? node.write : collector(node)),
  all: collector,
  join(name, { separator, isTerminated }, items, write) {
    const bound = new Bound();
    forEachMember(name, items, write, (item, index) => {
      if (index > 0 && !isTerminated) bound.addText(separator);
      bound.add(item);
      if (isTerminated) bound.addText(separator);
    });
    return bound;
  },
  absent({ inner, fallback, isFallbackGiven }) {
    if (isOneValue(inner)) return isFallbackGiven ? fallback : null;
    if (fallback === "") return new Bound();
    throw new FormatError(
      "argument",
      `${NAME}: maybe around literal text or several values takes "" as its fallback, got ${isFallbackGiven ? describe(fallback) : "none"}: write maybe(…, "")`,
    );
  },
};

function boundStructure(name: string, structure: Structure): Node {
  const inside = nodesIn(structure);
  const node = writerNode(
    name,
    structureWriter(name, structure, AS_BOUND) as Write,
    undefined,
    undefined,
    inside,
  );
  return structure.kind !== "list" && inside.every(isOneValue) ? node : asFragment(node);
}

function boundSpecifier(writer: Writer, numbers: Numbers): Writer {
  const bind = valueBinder(writer, numbers) as Write;
  return writerNode(writer.name, bind, undefined, { keepsStrings: writer.keepsStrings });
}

function boundLiteral(node: ParsedNode, numbers: Numbers): ParsedNode {
  const bind = (item: string | Hole): string | Hole =>
    typeof item !== "string" && item.kind === "value"
      ? valueHole(boundSpecifier(item.node, numbers), item.source)
      : item;
  return { ...node, itemsAt: (inputs) => node.itemsAt(inputs).map(bind) };
}

const fillGate: Group["fill"] = ({ gate, inner }, args, filled) =>
  fill(gate as Hole, args, filled) ? collect(inner, args, filled) : new Bound();

const fillWithText: Group["fill"] = ({ inner }, args, filled) =>
  checkString(
    NAME,
    run(inner, args, filled),
    "holes that give strings (to pass another result on, use value())",
  );

function plainString(text: string): Node {
  return groupNode(NAME, sequenceOf([]), () => text);
}

/** A format that a binding tag made. Inside a template, it would hand its values to a call of its own. */
export interface Call extends Group {
  readonly callsTag: true;
}

function refuseCall(): never {
  throw new FormatError(
    "argument",
    `${NAME}: a hole holds a binding tag's template: write a fragment with fmt, not with the tag, or bind its text with into(String)`,
  );
}

export function boundNode(root: Node, numbers: Numbers): Node {
  function bind(node: Node, bound: (inside: Node) => Node): Node {
    if ("callsTag" in node) refuseCall();
    if (node.kind === "text") return TRUSTED[node.origin].byBindingTag ? node : plainString(node.text);
    if (node.kind === "parsed" && TRUSTED[node.origin].byBindingTag) return boundLiteral(node, numbers);
    if (node.kind === "writer") {
      const structure = structureOf(node);
      return structure
        ? boundStructure(node.name, mapNodes(structure, bound))
        : boundSpecifier(node, numbers);
    }
    if (node.kind === "parsed" || !isStructural(node)) return groupNode(NAME, node, fillWithText);
    if (node.kind === "sequence") return sequenceOf(node.members.map(bound));
    if (node.kind === "field") return withInner(node, bound(node.inner));
    // Indentation is the template's layout, and no part of a value.
    return node.gate
      ? asFragment(withInner({ ...node, fill: fillGate }, bound(node.inner)))
      : bound(node.inner);
  }
  return foldNest(root, (node) => (isStructural(node) ? insideOf(node) : []), bind);
}
