// Rebuilds a format for a binding tag, so that each hole returns a value to bind, or a `Bound`, instead of
// text. The general runner then fetches arguments and names them in errors, just as it does for text.
import { children, isStructural, mapChildren, structuralChildren } from "../core/children.js";
import { refuseForeign } from "../core/foreign.js";
import { valueHole } from "../core/holes.js";
import { compositeNode, groupNode, isWriter, sequenceOf } from "../core/nodes.js";
import type { Args, Filled, Hole, Plan } from "../core/plan.js";
import { type Render, rendererOf } from "../core/render.js";
import { fill, run } from "../core/run.js";
import type { IfElse, Optional } from "../core/structure.js";
import type { Fill, Node, ParsedNode, StructureNode, ValueNode, Write, Writer } from "../core/tree.js";
import { TRUSTED } from "../core/trust.js";
import { valueNode } from "../core/value.js";
import { structureWriter } from "../core/write-structure.js";
import { checkString } from "../errors/checks.js";
import { describe, FormatError } from "../errors/error.js";
import { once } from "../text/once.js";
import { type BindingFacts, bindingFactsOf, isKeyword } from "./binding-facts.js";
import { Bound, bindEach, joinBound, NOTHING } from "./bound.js";
import { type Numbers, valueBinder } from "./bound-values.js";
import { isLazy, NodeGraph } from "./node-graph.js";

export const NAME = "bindingTag";

/** The binding counterpart of `run`: fills the holes, but keeps them apart from the texts. */
export function collect({ texts, raws, holes }: Plan, args: Args, filled?: Filled): Bound {
  const fillings = new Array<unknown>(holes.length);
  for (let at = 0; at < holes.length; at++) fillings[at] = fill(holes[at], args, filled);
  return new Bound(texts, fillings, raws);
}

function collector(node: Node): Render {
  const fill: Fill = ({ inner }, args, filled) => collect(inner, args, filled);
  return rendererOf(groupNode("into", NAME, node, fill));
}

/**
 * Returns what a `maybe` binds for a missing value. Around exactly one value, it binds its fallback, or
 * `null` if none was given. Around anything else it binds nothing, and its fallback must be `""`.
 */
function boundFallback({ inner, fallback, isFallbackGiven }: Optional, facts: BindingFacts): unknown {
  if (facts.isOneValue(inner)) return isFallbackGiven ? fallback : null;
  if (fallback === "") return NOTHING;
  throw new FormatError(
    "argument",
    `${NAME}: maybe around literal text or several values takes "" as its fallback, got ${isFallbackGiven ? describe(fallback) : "none"}: write maybe(…, "")`,
  );
}

/**
 * Checks a side of `ifElse` that is a plain string, which is normally bound as a value. If the other side
 * has literal text, that is almost certainly a mistake: `""` then writes nothing, and any other string is
 * refused. Returns `undefined` if the side should be bound normally.
 */
function boundSide({ yes, no }: IfElse, side: Node, facts: BindingFacts): Node | undefined {
  if (side.kind !== "text" || !facts.mayWriteText(side === yes ? no : yes)) return undefined;
  if (side.text === "") return sequenceOf([]);
  const text = describe(side.text);
  throw new FormatError(
    "argument",
    `${NAME}: ifElse would bind ${text} as a value, though its other side has literal text: write lit(${text}) for text, or constant(${text}) for a value`,
  );
}

function boundStructure(node: StructureNode, bound: (child: Node) => Node, facts: BindingFacts): Node {
  const bind = structureWriter<unknown>(node.name, node, {
    item(child) {
      const item = bound(child);
      return isWriter(item) ? item.write : collector(item);
    },
    all: (child) => collector(bound(child)),
    each: bindEach,
    join: joinBound,
    nothing: NOTHING,
    absent: (optional) => boundFallback(optional, facts),
  });
  return compositeNode(node.name, children(node).map(bound), bind as Write);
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

/** Returns a node that binds `text` as a value. */
function plainString(text: string): Node {
  return groupNode("into", NAME, sequenceOf([]), () => text);
}

/** Returns a node that binds the whole text of `node` as one value. */
function asOneText(node: Node): Node {
  return isWriter(node) ? node : groupNode("into", NAME, node, fillWithText);
}

function refuseCall(): never {
  throw new FormatError(
    "argument",
    `${NAME}: a hole holds a binding tag's template: write a fragment with fmt, not with the tag, or bind its text with into(String)`,
  );
}

/** Rebuilds one node. `bound` returns the rebuilt version of a child. */
type Bind = (node: Node, bound: (child: Node) => Node) => Node;

function binderOf(facts: BindingFacts, numbers: Numbers): Bind {
  return (node, bound) => {
    switch (node.kind) {
      case "text":
        return TRUSTED[node.origin].byBindingTag ? node : plainString(node.text);
      case "value":
        return boundSpecifier(node, numbers);
      case "parsed":
        return TRUSTED[node.origin].byBindingTag ? boundFormatString(node, numbers) : asOneText(node);
      case "when":
        return mapChildren({ ...node, fill: fillWhen }, bound);
      // Indentation belongs to the template's layout, so a bound value is not indented.
      case "indent":
        return bound(node.inner);
      case "ifElse":
        return boundStructure(node, (side) => boundSide(node, side, facts) ?? bound(side), facts);
      case "call":
        return refuseCall();
      case "foreign":
        return refuseForeign(NAME);
      default:
        if (!isStructural(node)) return asOneText(node);
        return isWriter(node) ? boundStructure(node, bound, facts) : mapChildren(node, bound);
    }
  };
}

/**
 * Refuses a keyword inside a node that is bound as one text, such as padding. The keyword would be bound as a
 * value, and an `order by` on a bound value silently sorts nothing.
 */
function checkKeywords(fullGraph: NodeGraph): void {
  const withKeyword = fullGraph.nodesContaining(isKeyword);
  const around = fullGraph.nodes.find(
    (node) => withKeyword.has(node) && !isKeyword(node) && !isStructural(node),
  );
  if (!around) return;
  const maker = "name" in around ? around.name : "an escaping tag";
  throw new FormatError(
    "argument",
    `${NAME}: a format made by ${maker} holds a keyword, and is bound as one value: move the keyword out of it, or use oneOf for a value`,
  );
}

export interface BoundTemplate {
  readonly node: Node;
  /**
   * Call this when the format runs. The first call opens each `lazy`, and runs the checks that depend on
   * one.
   */
  readonly resolve: () => { readonly hasFixedTexts: boolean };
}

/**
 * Rebuilds a binding tag's template, in these steps:
 *
 * 1. Collect the nodes. `graph` follows only structural nodes, as any other node binds one value.
 *    `fullGraph` also follows the others, to find a keyword or a `lazy` hidden inside them.
 * 2. Rebuild each node from the inside out, with `binderOf`, and refuse what can't be bound.
 * 3. A `lazy` can't be opened yet, because its target may not be defined. So a writer that contains one is
 *    replaced by a stub. At first use, `opened` repeats steps 1 and 2 with each `lazy` opened, and the
 *    stubs call the writers that it built.
 */
export function boundTemplate(root: Node, numbers: Numbers): BoundTemplate {
  const graph = new NodeGraph(root, structuralChildren);
  const hasOpaqueNodes = graph.nodes.some((node) => !isStructural(node) && children(node).length > 0);
  const fullGraph = hasOpaqueNodes ? new NodeGraph(root, children) : graph;
  const facts = bindingFactsOf(graph);
  const bind = binderOf(facts, numbers);
  const withLazy = graph.nodesContaining(isLazy);
  const opened = once(() => {
    const all = new NodeGraph(root, structuralChildren).open(NAME);
    const allFacts = bindingFactsOf(all);
    const boundOf = all.fold(binderOf(allFacts, numbers));
    checkKeywords(new NodeGraph(root, children).open(NAME));
    return { boundOf, hasFixedTexts: allFacts.hasFixedTexts() };
  });
  const boundOf = graph.fold<Node>((node, resultOf) => {
    // Rebuilt even if a stub replaces it, so that mistakes that don't depend on a `lazy` throw right away.
    const eagerlyBound = bind(node, resultOf);
    if (!withLazy.has(node) || !isWriter(node)) return eagerlyBound;
    return valueNode(node.name, (value) => (opened().boundOf(node) as Writer).write(value));
  });
  checkKeywords(fullGraph);
  if (fullGraph.nodes.some(isLazy)) return { node: boundOf(root), resolve: opened };
  const resolved = { hasFixedTexts: facts.hasFixedTexts() };
  return { node: boundOf(root), resolve: () => resolved };
}
