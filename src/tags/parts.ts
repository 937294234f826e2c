// `parts` and `eachHole`, which separate a format's values from its literal text.
import { fieldLabel } from "../arguments/lookup.js";
import { checkFormat, formatOf } from "../core/format.js";
import { itemNode, writerOf } from "../core/item.js";
import { groupNode } from "../core/nodes.js";
import type { Hole } from "../core/plan.js";
import { checkJoinable, fill } from "../core/run.js";
import { blameSource, nameOf } from "../core/source.js";
import type { Fill, Node, PartsNode } from "../core/tree.js";
import type { AnyFormat, ArgsOf, Format } from "../core/types.js";
import { prefixError } from "../errors/error.js";
import { type Part, partsOf, splitOnce, splitter, valuePart } from "./split.js";

export type { Part };

export function partsNode(inner: Node, name: string = "parts"): PartsNode {
  const split = splitter(name, valuePart);
  const fillGroup: Fill = (hole, args, filled) => partsOf(hole.inner, args, filled, split);
  return { ...groupNode("parts", name, inner, fillGroup), through: undefined, split };
}

/**
 * Prefixes an error with the hole's argument number and key. For a hole that takes no argument, only removes
 * an inner format's argument number.
 */
function blameHole(hole: Hole, error: unknown): unknown {
  if (hole.kind === "text" || (hole.kind === "group" && hole.node.arity === 0)) return prefixError("", error);
  const { source } = hole;
  const keyed = source.keys.length > 0 ? prefixError(fieldLabel([nameOf(source)]), error) : error;
  return blameSource({ ...source, keys: [] }, keyed);
}

/**
 * Makes a format that returns the pieces of the text of `f`, each marked as literal text or as a value. Add
 * `into` to build React nodes or a log record from them. A plain string in a template's hole counts as a
 * value.
 *
 * `parts` does not look inside combinators. A list, a choice or padding is one piece, whose `value` is the
 * original argument, before any mapping or cutting. For a query or a command, use `bindingTag`.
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
 * Returns `f` with the text of each value passed through the format `through`. Literal text is unchanged. A
 * plain string in a template's hole counts as a value, unless it is wrapped in `lit`. For formats that
 * nest, use `escapingTag`.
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
  const split = splitter("eachHole", (hole, args, filled) => {
    const text = checkJoinable(fill(hole, args, filled));
    try {
      return { type: "value", text: write(text), value: undefined };
    } catch (error) {
      throw blameHole(hole, error);
    }
  });
  const fillGroup: Fill = ({ inner: { texts, holes } }, args, filled) => {
    let result = texts[0];
    holes.forEach((hole, at) => {
      const inside = splitOnce(hole, args, filled, split);
      result +=
        (Array.isArray(inside) ? inside.map(({ text }) => text).join("") : inside.text) + texts[at + 1];
    });
    return result;
  };
  const group = groupNode("parts", "eachHole", checkFormat("eachHole", f).node, fillGroup);
  return formatOf({ ...group, size: group.size + item.size, through: item, split });
}
