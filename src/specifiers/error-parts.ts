// Finds the errors nested in an error, such as its cause. Shared by `repr` and `errorText`, so that they
// agree.

/** Whether `key` is an own property that is not enumerable, as those that `Error` constructors set are. */
export function isHidden(error: Error, key: string): boolean {
  return Object.getOwnPropertyDescriptor(error, key)?.enumerable === false;
}

/** Returns the descriptor of an own or inherited property, without running its getter. */
export function findProperty(holder: object | null, key: string): PropertyDescriptor | undefined {
  if (holder === null) return undefined;
  return Object.getOwnPropertyDescriptor(holder, key) ?? findProperty(Object.getPrototypeOf(holder), key);
}

/**
 * Returns the keys under which an `AggregateError` or a `SuppressedError` holds its errors. An instance
 * whose `name` was changed is recognized by its non-enumerable properties, and a polyfill by its `name`. On
 * other errors, these keys are ignored, because they may hold user data.
 */
export function heldErrorKeys(error: Error, name: unknown): string[] {
  const isAggregate = name === "AggregateError" || isHidden(error, "errors");
  const isSuppressed = name === "SuppressedError" || isHidden(error, "suppressed");
  const keys = isAggregate ? ["errors"] : isSuppressed ? ["error", "suppressed"] : [];
  return keys.filter((key) => key in error);
}

/**
 * Returns the `cause` method that an error inherits, as in the package verror. A function that is an
 * own property, or that a getter returns, is the cause itself and must not be called.
 */
export function causeMethod(error: Error): (() => unknown) | undefined {
  const inherited: unknown = Object.hasOwn(error, "cause") ? undefined : findProperty(error, "cause")?.value;
  return typeof inherited === "function" ? (inherited as () => unknown) : undefined;
}
