import { describe, FormatError } from "./error.js";

/**
 * Calls `build` to create an `Intl` object. If `Intl` rejects the input, throws a `FormatError` that
 * names `given`.
 */
export function intlObject<T>(name: string, given: unknown, build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    throw new FormatError(
      "argument",
      `${name}: Intl refuses ${describe(given)} or its options: ${error.message.slice(0, 100)}`,
    );
  }
}
