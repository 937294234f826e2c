// Rebuilds a format so that each hole gives what it binds, and not a text: one value, or a `Bound`.
// The one runner then finds each hole's argument and names it in errors, as it does for text.
import { children, mapChildren, structuralChildren } from "../core/children.js";
import { refuseForeign } from "../core/foreign.js";
import { valueHole } from "../core/holes.js";
import type {
  Args,
  Fill,
  Filled,
  Hole,
  Node,
  ParsedNode,
  Plan,
  StructureNode,
  ValueNode,
  Write,
} from "../core/model.js";
import { compositeNode, groupNode, isWriter, sequenceOf } from "../core/nodes.js";
import { planOf } from "../core/plan.js";
import { type Render, rendererOf } from "../core/render.js";
import { fill, run } from "../core/run.js";
import { TRUSTED } from "../core/trust.js";
import { valueNode } from "../core/value.js";
import { type Output, structureWriter } from "../core/write-structure.js";
import { checkString } from "../errors/checks.js";
import { describe, FormatError } from "../errors/error.js";
import { Bound, bindEach, joinBound, NOTHING } from "./bound.js";
import { type Numbers, valueBinder } from "./bound-values.js";
import { foldNest } from "./nests.js";

export const NAME = "bindingTag";

export function collect({ texts, holes }: Plan, args: Args, filled?: Filled): Bound {
  return new Bound(
    texts,
    holes.map((hole) => fill(hole, args, filled)),
  );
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

function collector(node: Node): Render {
  const fill: Fill = ({ inner }, args, filled) => collect(inner, args, filled);
  return rendererOf(groupNode("into", NAME, node, fill));
}

const AS_BOUND: Output<unknown> = {
  item: (node) => (isWriter(node) ? node.write : collector(node)),
  all: collector,
  each: bindEach,
  join: joinBound,
  nothing: NOTHING,
  absent({ inner, fallback, isFallbackGiven }) {
    if (isOneValue(inner)) return isFallbackGiven ? fallback : null;
    if (fallback === "") return NOTHING;
    throw new FormatError(
      "argument",
      `${NAME}: maybe around literal text or several values takes "" as its fallback, got ${isFallbackGiven ? describe(fallback) : "none"}: write maybe(…, "")`,
    );
  },
};

function boundStructure(structure: StructureNode): Node {
  const inside = children(structure);
  const node = compositeNode(
    structure.name,
    inside,
    structureWriter(structure.name, structure, AS_BOUND) as Write,
  );
  return structure.kind !== "list" && inside.every(isOneValue) ? node : asFragment(node);
}

function boundSpecifier(writer: ValueNode, numbers: Numbers): ValueNode {
  const bind = valueBinder(writer, numbers) as Write;
  return valueNode(writer.name, bind, undefined, { keepsStrings: writer.keepsStrings });
}

function boundFormatString(node: ParsedNode, numbers: Numbers): ParsedNode {
  const { texts, holes } = node.items();
  const bound = holes.map((hole) =>
    hole.kind === "value" ? valueHole(boundSpecifier(hole.node, numbers), hole.source) : hole,
  );
  return { ...node, items: () => ({ texts, holes: bound }) };
}

const fillWhen: Fill = ({ condition, inner }, args, filled) =>
  fill(condition as Hole, args, filled) ? collect(inner, args, filled) : NOTHING;

const fillWithText: Fill = ({ inner }, args, filled) =>
  checkString(
    NAME,
    run(inner, args, filled),
    "holes that give strings (to pass another result on, use value())",
  );

function plainString(text: string): Node {
  return groupNode("into", NAME, sequenceOf([]), () => text);
}

function asOneText(node: Node): Node {
  return isWriter(node) ? node : groupNode("into", NAME, node, fillWithText);
}

function refuseCall(): never {
  throw new FormatError(
    "argument",
    `${NAME}: a hole holds a binding tag's template: write a fragment with fmt, not with the tag, or bind its text with into(String)`,
  );
}

export function boundNode(root: Node, numbers: Numbers): Node {
  function bind(node: Node, bound: (child: Node) => Node): Node {
    switch (node.kind) {
      case "text":
        return TRUSTED[node.origin].byBindingTag ? node : plainString(node.text);
      case "value":
        return boundSpecifier(node, numbers);
      case "parsed":
        return TRUSTED[node.origin].byBindingTag ? boundFormatString(node, numbers) : asOneText(node);
      case "sequence":
      case "field":
        return mapChildren(node, bound);
      case "when":
        return asFragment(mapChildren({ ...node, fill: fillWhen }, bound));
      // Indentation is the template's layout, and no part of a value.
      case "indent":
        return bound(node.inner);
      case "list":
      case "optional":
      case "variant":
      case "tuple":
      case "mapped":
        return boundStructure(mapChildren(node, bound) as StructureNode);
      case "markup":
      case "composite":
      case "plural":
      case "transform":
      case "into":
      case "parts":
        return asOneText(node);
      case "call":
        return refuseCall();
      case "foreign":
        return refuseForeign(NAME);
    }
  }
  return foldNest(root, structuralChildren, bind);
}
