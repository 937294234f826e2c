import { checkFunction } from "../core/checks.js";
import { describe, FormatError, refuse, within } from "../core/error.js";
import { ABSENT, lookup } from "../core/lookup.js";
import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { tupleBlock } from "../text/blocks.js";
import { type Item, type ItemValue, innerOf, itemWriter } from "./inner.js";
import { writeEach } from "./members.js";

type Values<F extends Item[]> = F extends unknown ? { readonly [K in keyof F]: ItemValue<F[K]> } : never;

/**
 * A tuple in parentheses, each item with its own format.
 *
 * @example
 * tuple(d, s).render([1, "hi"]); // => "(1, hi)"
 */
export function tuple<F extends Item[]>(...items: F): Format<string, [Values<F>]> {
  const writers = items.map((item) => itemWriter("tuple", item));
  return specifier("tuple", (value) => {
    const wanted = `an array of ${writers.length}`;
    if (!Array.isArray(value)) return refuse("tuple", wanted, value);
    if (value.length !== writers.length) {
      throw new FormatError("argument", `tuple takes ${wanted}, got one of ${value.length}`);
    }
    return tupleBlock(writeEach(value, (member, index) => writers[index](member)));
  });
}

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
  if (!["string", "number", "symbol"].includes(typeof key) || key === "constructor" || key === "__proto__") {
    refuse("field", "a property key other than constructor and __proto__", key);
  }
  const name = `field ${describe(key)}`;
  const writeValue = itemWriter("field", inner);
  const write = (record: unknown): string => {
    const value = lookup(record, key);
    // A string has a length, which its type lets through.
    if (value === ABSENT && Object(record) !== record) refuse(name, "an object", record);
    try {
      return writeValue(value === ABSENT ? undefined : value);
    } catch (error) {
      if (value === ABSENT && error instanceof FormatError)
        throw new FormatError("missing", `${name} is missing`);
      throw within(name, error);
    }
  };
  return specifier(name, write, { kind: "shared", inner: innerOf("field", inner).node, keys: [key] });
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
  const write = itemWriter("contramap", inner);
  return specifier("contramap", (value) => write(fn(value as T)));
}
