// The two combinators that tell a format's values from its literal text.

import { fieldLabel } from "../arguments/lookup.js";
import { checkFormat, formatOf, groupNode } from "../core/format.js";
import { itemNode, writerOf } from "../core/item.js";
import type { Args, Filled, Group, Hole, Node, Variable } from "../core/model.js";
import { textOf } from "../core/run.js";
import { argumentOf, nameOf, withValue } from "../core/source.js";
import type { AnyFormat, ArgsOf, Format } from "../core/types.js";
import { inArgument, within } from "../errors/error.js";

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
function valueIn(hole: Exclude<Hole, Variable>, args: Args, text: string): unknown {
  const { source, node } = hole;
  if (hole.kind === "group" && hole.node.arity === 0) return text;
  if (hole.kind !== "group" || hole.node.arity === 1 || hole.source.isShared)
    return withValue(source, args, node.name, (value) => value);
  return Array.from({ length: hole.node.arity }, (_, at) =>
    argumentOf({ argument: source.argument + at, keys: [] }, args, node.name),
  );
}

function valuePart(hole: Hole, args: Args, filled?: Filled): ValuePart {
  if (hole.kind === "variable") return { type: "value", text: hole.text, value: hole.text };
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
  if (hole.kind === "variable" || (hole.kind === "group" && hole.node.arity === 0)) return within("", error);
  const { source } = hole;
  return inArgument(
    source.argument,
    source.keys.length > 0 ? within(fieldLabel([nameOf(source)]), error) : error,
  );
}

const fillParts: Group["fill"] = ({ inner: { texts, holes } }, args, filled) => {
  const found: Part[] = [];
  texts.forEach((text, at) => {
    if (text !== "") found.push({ type: "literal", text });
    if (at < holes.length) found.push(valuePart(holes[at], args, filled));
  });
  return found;
};

export function partsNode(inner: Node): Group {
  return { ...groupNode("parts", inner, fillParts), showsVariables: true };
}

/**
 * Gives the pieces of the text, and not one string. With `into`, that builds a query with
 * parameters, React nodes or a log record. A plain string in a hole of a tag counts as a value.
 *
 * @example
 * const query = parts(fmt`select * from t where name = ${s}`).into((pieces) => ({
 *   sql: pieces.map((part) => (part.type === "value" ? "?" : part.text)).join(""),
 *   values: pieces.flatMap((part) => (part.type === "value" ? [part.value] : [])),
 * }));
 * query.render("O'Neil"); // => { sql: "select * from t where name = ?", values: ["O'Neil"] }
 */
export function parts<F extends AnyFormat>(f: F): Format<Part[], ArgsOf<F>> {
  return formatOf(partsNode(checkFormat("parts", f).node));
}

/**
 * `f`, with the text of each value passed through the format `through`. Literal text is left alone.
 * A plain string in a hole of a tag counts as a value; `lit` vouches for one.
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
  const fill: Group["fill"] = ({ inner: { texts, holes } }, args, filled) => {
    let result = texts[0];
    holes.forEach((hole, at) => {
      const text = textOf(hole, args, filled);
      try {
        result += write(text) + texts[at + 1];
      } catch (error) {
        throw blameHole(hole, error);
      }
    });
    return result;
  };
  const group = groupNode("eachHole", checkFormat("eachHole", f).node, fill);
  return formatOf({ ...group, size: group.size + item.size, showsVariables: true });
}
