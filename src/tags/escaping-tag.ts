import { changedNode } from "../combinators/inner.js";
import { children, isStructural, mapChildren } from "../core/children.js";
import type { fmt, same } from "../core/compose.js";
import { checkFormat, formatOf, nodeOf } from "../core/format.js";
import { itemNode, writerOf } from "../core/item.js";
import type { Node, Shape } from "../core/model.js";
import { fieldNode, sequenceOf, textNode } from "../core/nodes.js";
import { isCacheable, reusedTag } from "../core/reuse.js";
import { isTemplateText, templateNode } from "../core/tag.js";
import type { ArgsOf, Format, Hint, Joinable, NoFormat, Piece } from "../core/types.js";
import { FormatError, within } from "../errors/error.js";
import { foldNest, isEmptyLiteral } from "./nests.js";

const NAME = "escapingTag";

type Fmt = typeof fmt;

/** A tag like `fmt`, whose own text is markup and whose values are escaped. */
export interface EscapingTag extends Fmt {
  /** The same tag, with every hole getting the same one argument. */
  readonly same: typeof same;
  /** Vouches for all that `f` writes: this tag leaves it as it is. */
  readonly trusted: <F extends Piece>(f: Joinable<NoFormat, F>) => Format<string, [...ArgsOf<F>]>;
}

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

function refuseMarkupIn(node: Node): never {
  const maker = "name" in node ? node.name : "another tag";
  throw new FormatError(
    "argument",
    `${NAME}: a format made by ${maker} holds markup, and could break it: move it inside the markup's holes, use joined, maybe or variant for a list or a choice, or vouch for the whole with trusted`,
  );
}

/** Makes the function that gives what a hole holds with each value in it escaped. */
function escaperOf(through: Node, tag: symbol): (hole: Node) => Node {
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
    // Inside its field, a value keeps its name for `parts`, and stays quick to write.
    if (node.kind === "field" && node.keys.length > 0) return mapChildren(node, asOneValue);
    return changedNode(NAME, node, write, (inner) => shapeOfEscape(through, inner));
  }

  /** `undefined` where there is no markup at any depth. */
  function aroundMarkup(
    node: Node,
    resultOf: (inside: Node) => Node | undefined,
    inside: readonly Node[],
  ): Node | undefined {
    if (isMarkup(node)) return node;
    if (!inside.some(resultOf)) return undefined;
    if (!isStructural(node)) return refuseMarkupIn(node);
    const escaped = (one: Node): Node => resultOf(one) ?? (isEmptyText(one) ? one : asOneValue(one));
    return mapChildren(node, escaped, escapeText);
  }

  const look = (node: Node): readonly Node[] => (isMarkup(node) ? [] : children(node));
  return (hole) => foldNest(hole, look, aroundMarkup) ?? asOneValue(hole);
}

/**
 * Makes a tag like `fmt` that passes each value through the format `through`. What the tag itself
 * made is markup, and is left alone, also inside a list or a choice. So templates nest, and nothing
 * is escaped twice.
 *
 * @example
 * const html = escapingTag(htmlEscaped(s));
 * const page = html`<h1>${s}</h1><ul>${joined("", html`<li>${s}</li>`)}</ul>`;
 * page.render("R&D", ["<a>"]); // => "<h1>R&amp;D</h1><ul><li>&lt;a&gt;</li></ul>"
 */
export function escapingTag(
  through: Format<string, [string]> | Hint<"pass htmlEscaped(s) or the like; wrap a function in makeFormat">,
): EscapingTag {
  checkFormat(NAME, through, "a format, such as htmlEscaped(s) or one from makeFormat");
  const tag = Symbol();
  const escapeHole = escaperOf(itemNode(NAME, through), tag);
  const markup = (inner: Node): Node => ({
    kind: "markup",
    arity: inner.arity,
    size: inner.size,
    tag,
    inner,
  });
  const escaped = (texts: TemplateStringsArray, holes: unknown[]): Node =>
    sequenceOf(
      templateNode(NAME, texts, holes).members.map((member) =>
        isTemplateText(member) ? member : escapeHole(member),
      ),
    );
  const inTurn = reusedTag((texts, holes) => markup(escaped(texts, holes)), isCacheable(through));
  const shared = reusedTag(
    (texts, holes) => markup(fieldNode(escaped(texts, holes), [])),
    isCacheable(through),
  );
  return Object.assign((texts: TemplateStringsArray, ...holes: unknown[]) => inTurn(texts, holes), {
    same: (texts: TemplateStringsArray, ...holes: unknown[]) => shared(texts, holes),
    trusted: (f: unknown) => formatOf(markup(nodeOf("trusted", f))),
  }) as never;
}
