import { describe, FormatError, tagOf } from "./error.js";

/** As `refuse`, for what writes a text. It is often given what `catch` gave, so it names the way out. */
export function refuseText(name: string, expected: string, value: unknown): never {
  const isError = value instanceof Error || tagOf(value) === "Error";
  const hint = isError ? ": write an error with errorText" : "";
  throw new FormatError("argument", `${name} takes ${expected}, got ${describe(value)}${hint}`);
}
