// The type-level version of groups.ts.
import type { Form } from "./message-type.js";

type NotGroup =
  string | readonly unknown[] | ((...args: never) => unknown) | { render(...args: never): unknown };

/** Distinguishes two types whose `keyof` is `never`: `{}` is empty, but `object` may have any keys. */
type IsEmpty<Value> = "" extends Value ? true : false;

/**
 * Whether a source value is a group of messages. `any`, and an object with unknown keys, count as messages.
 */
export type IsGroup<Value> = [Value] extends [object]
  ? [Value] extends [NotGroup]
    ? false
    : string extends keyof Value
      ? false
      : [keyof Value] extends [never]
        ? IsEmpty<Value>
        : [keyof Value] extends [Form | symbol]
          ? false
          : true
  : false;
