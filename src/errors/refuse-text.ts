import { describe, FormatError, tagOf } from "./error.js";

/**
 * Like `refuse`, for specifiers that take a string. They are often passed a caught error by mistake,
 * so in that case the message suggests `errorText`.
 */
export function refuseText(name: string, expected: string, value: unknown): never {
  const isError = value instanceof Error || tagOf(value) === "Error";
  const hint = isError ? ": write an error with errorText" : "";
  throw new FormatError("argument", `${name} takes ${expected}, got ${describe(value)}${hint}`);
}
