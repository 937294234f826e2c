// Where a text came from, and which functions trust it as literal text. The manual has the same table.
import type { Node } from "./tree.js";

export type Origin =
  /** Written in the program: the text of a template, of `lit` or of a format string. */
  | "template"
  /** A plain string after `%`, or given to a combinator in place of a format. */
  | "chain"
  /** A plain string in a hole of a template, which usually comes from a variable. */
  | "hole"
  /** A format string loaded with `like`, or a message. Either may come from outside the program. */
  | "loaded";

/**
 * Whether a text of each origin is trusted as literal text. An untrusted text is treated as a value.
 * `byParts` also applies to `eachHole` and to a table's cells. There is no flag for an escaping tag, which
 * trusts only its own templates.
 */
export const TRUSTED: Record<Origin, { readonly byParts: boolean; readonly byBindingTag: boolean }> = {
  template: { byParts: true, byBindingTag: true },
  chain: { byParts: true, byBindingTag: false },
  hole: { byParts: false, byBindingTag: false },
  loaded: { byParts: true, byBindingTag: false },
};

/**
 * Whether a node is an empty literal text. An empty string from a variable is a value, and does not count.
 */
export function isEmptyLiteral(node: Node): boolean {
  return node.kind === "text" && node.text === "" && TRUSTED[node.origin].byParts;
}
