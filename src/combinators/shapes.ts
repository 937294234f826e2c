import { sharedNode } from "../core/compose.js";
import { formatOf } from "../core/format.js";
import { specifierOver, writerOf } from "../core/item.js";
import type { Format } from "../core/types.js";
import { tupleBlock } from "../text/blocks.js";
import { reused } from "../values/cache.js";
import { checkFunction } from "../values/checks.js";
import { FormatError, refuse } from "../values/error.js";
import { type Item, type ItemValue, itemOf } from "./inner.js";
import { writeEach } from "./members.js";

type Values<F extends Item[]> = F extends unknown ? { readonly [K in keyof F]: ItemValue<F[K]> } : never;

/**
 * A tuple in parentheses, each item with its own format.
 *
 * @example
 * tuple(d, s).render([1, "hi"]); // => "(1, hi)"
 */
export function tuple<F extends Item[]>(...items: F): Format<string, [Values<F>]> {
  const nodes = items.map((item) => itemOf("tuple", item));
  const writers = nodes.map(writerOf);
  return specifierOver("tuple", nodes, (value) => {
    const wanted = `an array of ${writers.length}`;
    if (!Array.isArray(value)) return refuse("tuple", wanted, value);
    if (value.length !== writers.length) {
      throw new FormatError("argument", `tuple takes ${wanted}, got one of ${value.length}`);
    }
    return tupleBlock(writeEach(value, (member, index) => writers[index](member)));
  });
}

const fieldFormat = /* @__PURE__ */ reused((key: PropertyKey, inner: unknown): Format<string, never> => {
  if (!["string", "number", "symbol"].includes(typeof key) || key === "constructor" || key === "__proto__") {
    refuse("field", "a property key other than constructor and __proto__", key);
  }
  return formatOf(sharedNode(itemOf("field", inner), [{ kind: "field", name: key }]));
});

type WithField<K extends PropertyKey, T> = undefined extends T ? { [Key in K]?: T } : { [Key in K]: T };

/**
 * One property of a record. The key is optional where `inner` takes `undefined`. Under `same`,
 * fields add up to just the record that is needed.
 *
 * @example
 * same`${field("name", s)} is ${field("age", d)}`.render({ name: "Ann", age: 3 }); // => "Ann is 3"
 */
export function field<K extends PropertyKey, F extends Item = undefined>(
  key: K,
  inner?: F,
): Format<string, [WithField<K, ItemValue<F>>]> {
  return fieldFormat(key, inner) as never;
}

/**
 * Passes the argument through `fn` before `inner` writes it.
 *
 * @example
 * contramap((text: string) => text.length, d).render("four"); // => "4"
 */
export function contramap<T, F extends Item = undefined>(
  fn: (value: T) => ItemValue<F>,
  inner?: F,
): Format<string, [T]> {
  checkFunction("contramap", fn);
  const item = itemOf("contramap", inner);
  const write = writerOf(item);
  return specifierOver("contramap", [item], (value) => write(fn(value as T)));
}
