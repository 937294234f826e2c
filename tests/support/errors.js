import { FormatError } from "typed-format";
import { expect } from "vitest";

/** Asserts that `run` throws a FormatError with this code, and these words in its message. */
export function expectError(run, code, words = "") {
  let thrown;
  try {
    run();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(FormatError);
  expect(thrown.message).toContain(words);
  expect(thrown.code).toBe(code);
}
