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

/** An absent property is `undefined`, and is missed only if that is refused. */
function fieldKey(name: PropertyKey): Key {
  const names = [name];
  return {
    names,
    reach:
      (use, passThrough = NO_PASS_THROUGH) =>
      (record) => {
        const value = lookup(record, name);
        if (passesThrough(passThrough, value)) return `${value}` as never;
        // A string has a length, which its type lets through.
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
  return fieldFormat(key, inner);
}

/** The keys whose values need no format of their own. */
export type PlainKeys<Row> = { [K in keyof Row]-?: Row[K] extends Buildable ? K : never }[keyof Row];

/**
 * Gives a `field` that is bound to `Row`: the editor completes its key, its format must take that
 * property's type, and the result is a format of the whole `Row`.
 *
 * To read text back, use `field`. `scan` gives the type that a format is declared to take, so here
 * `at("id")` with no specifier reads `"7"` where the type says `number`, and a key that the format does
 * not show is typed as present.
 *
 * @example
 * type Item = { name: string; price?: number };
 * const at = fieldOf<Item>();
 * const line = same`${at("name")}: ${at("price", maybe(fixed(2), "free"))}`; // type: Format<string, [Item]>
 * line.render({ name: "tea" }); // => "tea: free"
 * at("prize", fixed(2)); // error: prize
 */
export function fieldOf<Row>(): {
  <K extends keyof Row>(key: K, inner: Format<string, [Row[K]]>): Format<string, [Row]>;
  (
    key:
      | PlainKeys<Row>
      | Hint<"a property that is no string, number, boolean or Date needs a format, such as list()">,
  ): Format<string, [Row]>;
} {
  return field as never;
}
