// Rebuilds what a hole of an escaping tag holds, so that each value in it is escaped and no markup is.
import { changedNode } from "../combinators/inner.js";
import { children, isStructural, mapChildren } from "../core/children.js";
import { writerOf } from "../core/item.js";
import type { FieldNode, Key, Node, Shape } from "../core/model.js";
import { textNode } from "../core/nodes.js";
import { isEmptyLiteral } from "../core/trust.js";
import { FormatError, within } from "../errors/error.js";
import { lazy } from "../text/lazy.js";
import { isLazy, Nest } from "./nest.js";

export const NAME = "escapingTag";

type Escape = (node: Node) => Node;

function isEmptyText(node: Node): boolean {
  if (node.kind === "text") return node.text === "";
  return node.kind === "sequence" && node.members.every(isEmptyLiteral);
}

/** An escape of a bare string that can be read back, as `urlEncoded(s)` can, reads back around any format. */
function shapeOfEscape(through: Node, inner: Node): Shape {
  const shape = through.kind === "transform" ? through.shape : undefined;
  const isEscape = shape?.kind === "escaped" || shape?.kind === "quoted";
  const isOfString = isEscape && shape.inner.kind === "value" && shape.inner.shape?.kind === "text";
  return isOfString ? { ...shape, inner } : { kind: "unreadable", inner };
}

/** Escaped inside its field, a value keeps its name for `parts`, and stays quick to write. */
function isNamedField(node: Node): node is FieldNode & { keys: [Key] } {
  return node.kind === "field" && node.keys.length > 0;
}

/** A format of one argument that is made at first use. It is no level of a value, so it is not counted. */
function deferred(make: () => Node): Node {
  const open = lazy(make);
  const write = lazy(() => writerOf(open()));
  return { kind: "lazy", arity: 1, size: 1, name: "lazy", open, write: (value) => write()(value) };
}

function refuseMarkupIn(node: Node): never {
  const maker = "name" in node ? node.name : "another tag";
  throw new FormatError(
    "argument",
    `${NAME}: a format made by ${maker} holds markup, and could break it: move it inside the markup's holes, use joined, maybe or variant for a list or a choice, or vouch for the whole with trusted`,
  );
}

/** Makes the function that gives what a hole holds with each value in it escaped. */
export function escaperOf(through: Node, tag: symbol): Escape {
  const write = writerOf(through);
  const isMarkup = (node: Node): boolean => node.kind === "markup" && node.tag === tag;

  function escapeText(text: string): string {
    try {
      return write(text);
    } catch (error) {
      throw within("", error);
    }
  }

  function asOneValue(node: Node): Node {
    if (node.kind === "text") return textNode(escapeText(node.text), "hole");
    if (isNamedField(node)) return mapChildren(node, asOneValue);
    return changedNode(NAME, node, write, (inner) => shapeOfEscape(through, inner));
  }

  /** Looks into all that holds markup. `escapeRest` gets each part that holds none. */
  function aroundMarkup(nest: Nest, holders: ReadonlySet<Node>, escapeRest: Escape): Escape {
    const rebuilt = nest.fold<Node>((node, resultOf) => {
      if (!holders.has(node) || isMarkup(node)) return node;
      if (!isStructural(node)) return refuseMarkupIn(node);
      const escaped: Escape = (child) =>
        holders.has(child) || isEmptyText(child) ? resultOf(child) : escapeRest(child);
      return mapChildren(node, escaped, escapeText);
    });
    return (node) => (holders.has(node) ? rebuilt(node) : escapeRest(node));
  }

  const look = (node: Node): readonly Node[] => (isMarkup(node) ? [] : children(node));

  /**
   * Whether a `lazy` stands for markup is known only at first use. So what holds one is rebuilt to
   * go either way: escaped as a whole, or looked into.
   */
  function undecided(hole: Node, nest: Nest, withLazy: ReadonlySet<Node>): Escape {
    const decided = lazy(() => {
      const opened = new Nest(hole, look).open(NAME);
      const holders = opened.holders(isMarkup);
      return { holders, escape: aroundMarkup(opened, holders, asOneValue) };
    });
    const holdsMarkup = (node: Node): boolean => decided().holders.has(node);

    /** `isDue` is false where what is around `node` turns out to be escaped as a whole. */
    function ifDue(node: Node, lookedInto: Escape, isDue: () => boolean): Node {
      if (isNamedField(node)) return mapChildren(node, (inner) => ifDue(inner, lookedInto, isDue));
      if (node.arity === 1) return deferred(() => (isDue() ? decided().escape(node) : node));
      return changedNode(NAME, lookedInto(node), (text) =>
        isDue() && !holdsMarkup(node) ? write(text) : text,
      );
    }

    // A format of several arguments can't wait, as each is written when it is given.
    const lookedInto = nest.fold<Node>((node, resultOf) => {
      if (node.arity === 1 || !withLazy.has(node) || !isStructural(node)) return node;
      return mapChildren(node, (child) =>
        isEmptyText(child) ? child : ifDue(child, resultOf, () => holdsMarkup(node)),
      );
    });
    return (node) => (withLazy.has(node) ? ifDue(node, lookedInto, () => true) : asOneValue(node));
  }

  return (hole) => {
    const nest = new Nest(hole, look);
    const withLazy = nest.holders(isLazy);
    const escapeRest = withLazy.size > 0 ? undecided(hole, nest, withLazy) : asOneValue;
    return aroundMarkup(nest, nest.holders(isMarkup), escapeRest)(hole);
  };
}
