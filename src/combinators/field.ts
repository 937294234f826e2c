import type { Buildable } from "../arguments/buildable.js";
import { ABSENT, fieldLabel, isObject, lookup, missingField } from "../arguments/lookup.js";
import type { Absent } from "../arguments/strictness.js";
import { formatOf } from "../core/format.js";
import { fieldNode } from "../core/nodes.js";
import { reused } from "../core/reuse.js";
import type { Key } from "../core/tree.js";
import type { Format, Hint } from "../core/types.js";
import { NO_PASS_THROUGH, passesThrough } from "../core/value.js";
import { FormatError, prefixError, refuse } from "../errors/error.js";
import { type Item, type ItemValue, itemOf } from "./inner.js";

/**
 * Creates the key for `field`. An absent property is passed on as `undefined`, and is reported as
 * missing only if the inner format rejects that.
 */
function fieldKey(name: PropertyKey): Key {
  const names = [name];
  return {
    names,
    reach:
      (use, passThrough = NO_PASS_THROUGH) =>
      (record) => {
        const value = lookup(record, name);
        if (passesThrough(passThrough, value)) return `${value}` as never;
        // Check for an object only after the lookup, because the types allow `field("length")` on a
        // string.
        if (value === ABSENT && !isObject(record)) refuse(fieldLabel(names), "an object", record);
        try {
          return use(value === ABSENT ? undefined : value);
        } catch (error) {
          throw value === ABSENT && error instanceof FormatError
            ? missingField(names)
            : prefixError(fieldLabel(names), error);
        }
      },
  };
}

const fieldFormat = /* @__PURE__ */ reused((key: PropertyKey, inner: unknown): Format<string, never> => {
  if (!["string", "number", "symbol"].includes(typeof key) || key === "constructor" || key === "__proto__") {
    refuse("field", "a property key other than constructor and __proto__", key);
  }
  return formatOf(fieldNode(itemOf("field", inner), [fieldKey(key)]));
});

type WithField<K extends PropertyKey, T> = Absent extends T ? { [Key in K]?: T } : { [Key in K]: T };

/**
 * Takes an object, and writes its `key` property with `inner`. The property is optional if `inner`
 * accepts `undefined`. Several fields inside `same` take one object, whose type has all their
 * properties.
 *
 * @example
 * same`${field("name", s)} is ${field("age", d)}`.render({ name: "Ann", age: 3 }); // => "Ann is 3"
 */
export function field<K extends PropertyKey, F extends Item = undefined>(
  key: K,
  inner?: F,
): Format<string, [record: WithField<K, ItemValue<F>>]> {
  return fieldFormat(key, inner);
}

/** The keys of `Row` whose values are `Buildable`, and so can be written without an explicit format. */
export type PlainKeys<Row> = { [K in keyof Row]-?: Row[K] extends Buildable ? K : never }[keyof Row];

/**
 * Returns a version of `field` that is typed for `Row`. The editor completes the key, the inner format
 * must accept that property's type, and the result is a format of the whole `Row`.
 *
 * Prefer plain `field` for a format that `scan` reads back. `scan` types its result as the format's
 * argument, here the whole `Row`, which can be wrong: `at("id")` with no specifier reads the string
 * `"7"` where `Row` says `number`, and a key that the format omits is still typed as present.
 *
 * @example
 * type Item = { name: string; price?: number };
 * const at = fieldOf<Item>();
 * const line = same`${at("name")}: ${at("price", maybe(fixed(2), "free"))}`; // type: Format<string, [Item]>
 * line.render({ name: "tea" }); // => "tea: free"
 * at("prize", fixed(2)); // error: prize
 */
export function fieldOf<Row>(): {
  <K extends keyof Row>(key: K, inner: Format<string, [Row[K]]>): Format<string, [record: Row]>;
  (
    key:
      | PlainKeys<Row>
      | Hint<"a property that is no string, number, boolean or Date needs a format, such as list()">,
  ): Format<string, [record: Row]>;
} {
  return field as never;
}
