// Where a text came from, and who trusts it. docs/tags.md has the same table.
import type { Node } from "./tree.js";

export type Origin =
  /** Written in the program: the text of a template, of `lit` or of a format string. */
  | "template"
  /** A plain string after `%`, or given to a combinator in place of a format. */
  | "chain"
  /** A plain string in a hole of a template. It comes from a variable. */
  | "hole"
  /** A format string that was loaded with `like`, or a message. It may come from outside. */
  | "loaded";

/**
 * Whether a reader takes a text of each origin as literal. What it does not trust, it takes as a value.
 * `parts` answers for `eachHole` and a table's cells too. An escaping tag has no column, as it trusts
 * only its own templates.
 */
export const TRUSTED: Record<Origin, { readonly byParts: boolean; readonly byBindingTag: boolean }> = {
  template: { byParts: true, byBindingTag: true },
  chain: { byParts: true, byBindingTag: false },
  hole: { byParts: false, byBindingTag: false },
  loaded: { byParts: true, byBindingTag: false },
};

/** An empty text that is no value. */
export function isEmptyLiteral(node: Node): boolean {
  return node.kind === "text" && node.text === "" && TRUSTED[node.origin].byParts;
}
