import { structureNode } from "../core/children.js";
import { formatOf } from "../core/format.js";
import type { Scanned } from "../core/scanned.js";
import type { Mapped } from "../core/structure.js";
import type { Format } from "../core/types.js";
import { checkFunction, checkObject } from "../errors/checks.js";
import { type Item, type ItemValue, itemOf } from "./inner.js";

/**
 * Converts the argument with `fn`, and writes the result with `inner`. To let `scan` read the format back,
 * pass `inverse`, which undoes `fn`: it receives the value that was scanned for `inner`, and returns the
 * argument.
 *
 * @example
 * contramap((text: string) => text.length, d).render("four"); // => "4"
 * const cents = contramap((n: number) => n / 100, fixed(2), { inverse: (n) => Math.round(n * 100) });
 * scan(cents, "19.99"); // => { ok: true, values: [1999] }
 */
export function contramap<T, F extends Item = undefined>(
  fn: (value: T) => ItemValue<F>,
  inner?: F,
  options: { inverse?: ((read: Scanned<[ItemValue<F>]>[0]) => NoInfer<T>) | undefined } = {},
): Format<string, [value: T]> {
  checkFunction("contramap", fn);
  const { inverse } = checkObject("contramap", options, "an object as its options");
  if (inverse !== undefined) checkFunction("contramap", inverse);
  const mapping = { kind: "mapped", map: fn, inverse, inner: itemOf("contramap", inner) };
  return formatOf(structureNode("contramap", mapping as Mapped));
}
