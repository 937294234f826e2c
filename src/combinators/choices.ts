import { ABSENT, lookup } from "../arguments/lookup.js";
import type { Absent } from "../arguments/strictness.js";
import { structureNode } from "../core/children.js";
import { formatOf, nodeOf } from "../core/format.js";
import { compositeFormat, writerOf } from "../core/item.js";
import { reused } from "../core/reuse.js";
import type { ArgsOf, Format, Hint } from "../core/types.js";
import { checkObject, checkString } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { type Item, type ItemValue, itemOf, type NoItem } from "./inner.js";
import type { OneArgumentFormat } from "./inner-types.js";

const maybeFormat = /* @__PURE__ */ reused((item: unknown, given: string | undefined) => {
  const inner = itemOf("maybe", item);
  const isFallbackGiven = given !== undefined;
  const fallback = isFallbackGiven ? checkString("maybe", given, "a string as its fallback") : "<Nothing>";
  return formatOf(structureNode("maybe", { kind: "optional", fallback, isFallbackGiven, inner }));
});

/**
 * Writes the value with `inner`, or writes `fallback` if the value is `null` or `undefined`.
 * `fallback` defaults to `<Nothing>`.
 *
 * @example
 * [1, null].map((value) => maybe(d, "-").render(value)); // => ["1", "-"]
 */
export function maybe<F extends Item = undefined>(
  inner?: F,
  fallback?: string,
): Format<string, [value: ItemValue<F> | null | Absent]> {
  return maybeFormat(inner, fallback);
}

/**
 * Takes `{ left }` or `{ right }`, and writes the value with the matching format, as `<Left: …>` or
 * `<Right: …>`.
 *
 * @example
 * either(s, d).render({ right: 1 }); // => "<Right: 1>"
 */
export function either<L extends Item = undefined, R extends Item = undefined>(
  left?: L,
  right?: R,
): Format<string, [value: { left: ItemValue<L> } | { right: ItemValue<R> }]> {
  const items = [itemOf("either", left), itemOf("either", right)];
  const [writeLeft, writeRight] = items.map(writerOf);
  return compositeFormat("either", items, (value) => {
    const sides = [lookup(value, "left"), lookup(value, "right")];
    // Some types include both keys, with the unused side set to `undefined`.
    const unusedMarker = sides.includes(ABSENT) ? ABSENT : undefined;
    if ((sides[0] === unusedMarker) === (sides[1] === unusedMarker))
      refuse("either", "just one of { left } and { right }", value);
    return sides[0] === unusedMarker ? `<Right: ${writeRight(sides[1])}>` : `<Left: ${writeLeft(sides[0])}>`;
  });
}

type Case = [OneArgumentFormat | Format<string, []> | Hint<NoItem> | string][0];

type Tag<Key> = Key extends `${infer Flag extends boolean}` ? Flag | Key : Key;

type Covered<TagKey extends string, Cases, Key = keyof Cases> = Key extends keyof Cases
  ? { [K in TagKey]: Tag<Key> } & (ArgsOf<Cases[Key]> extends [infer Value] ? Value : unknown)
  : never;

/**
 * Writes a discriminated union, choosing the case by the value's `tagKey` property. Each case is a
 * format that receives the whole value, or plain text. Passing a union with a member that no case
 * covers is a compile error.
 *
 * @example
 * const status = variant("kind", { ok: field("n", d), bad: "failed" });
 * status.render({ kind: "ok", n: 3 }); // => "3"
 * status.render({ kind: "bad" }); // => "failed"
 */
export function variant<TagKey extends string, Cases extends { [Key in keyof Cases]: Case }>(
  tagKey: TagKey,
  cases: Cases,
): Format<string, [value: Covered<TagKey, Cases>]> {
  checkString("variant", tagKey, "a string as its tag key");
  const nodes = new Map(
    Object.entries(checkObject("variant", cases, "an object as its cases")).map(([tag, format]) => {
      const node = nodeOf("variant", format);
      return [tag, node.arity === 0 ? node : itemOf("variant", format)];
    }),
  );
  return formatOf(structureNode("variant", { kind: "variant", tagKey, cases: nodes }));
}
