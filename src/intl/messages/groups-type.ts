// The twin of groups.ts.
import type { Form } from "./message-type.js";

type NotGroup =
  string | readonly unknown[] | ((...args: never) => unknown) | { render(...args: never): unknown };

/** Of the types that show no keys, `{}` has none, but `object` may have any. */
type IsEmpty<Value> = "" extends Value ? true : false;

/** An object whose keys are not known is taken for a message, and so is `any`. */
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
