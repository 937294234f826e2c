import type { fmt, same } from "../core/compose.js";
import { checkFormat, formatOf, nodeOf } from "../core/format.js";
import { itemNode } from "../core/item.js";
import { fieldNode, sequenceOf } from "../core/nodes.js";
import { isCacheable, reusedTag } from "../core/reuse.js";
import { isTemplateText, templateNode } from "../core/tag.js";
import type { Node } from "../core/tree.js";
import type { ArgsOf, Format, Hint, Joinable, NoFormat, Piece } from "../core/types.js";
import { escapedHole } from "./escaped-hole.js";
import { escaperOf, NAME } from "./escaper.js";

type Fmt = typeof fmt;

/** A tag like `fmt`, whose own text is markup and whose values are escaped. */
export interface EscapingTag extends Fmt {
  /** Like this tag, but the format takes one argument and passes it to every hole. */
  readonly same: typeof same;
  /** Marks everything that `f` writes as safe markup, which this tag does not escape. */
  readonly trusted: <F extends Piece>(f: Joinable<NoFormat, F>) => Format<string, [...ArgsOf<F>]>;
}

/**
 * Makes a tag like `fmt` that escapes each value by passing its text through the format `through`. Formats
 * made by the same tag count as markup and are not escaped, even inside a list or a choice. So templates
 * can be nested, and nothing is escaped twice.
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
  const escaper = escaperOf(itemNode(NAME, through), tag);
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
        isTemplateText(member) ? member : escapedHole(escaper, member),
      ),
    );
  const sequentialTag = reusedTag((texts, holes) => markup(escaped(texts, holes)), isCacheable(through));
  const sameTag = reusedTag(
    (texts, holes) => markup(fieldNode(escaped(texts, holes), [])),
    isCacheable(through),
  );
  return Object.assign((texts: TemplateStringsArray, ...holes: unknown[]) => sequentialTag(texts, holes), {
    same: (texts: TemplateStringsArray, ...holes: unknown[]) => sameTag(texts, holes),
    trusted: (f: unknown) => formatOf(markup(nodeOf("trusted", f))),
  }) as never;
}
