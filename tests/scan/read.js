import { scan, scanAll } from "typed-format/scan";

/** The values of a text, or the message of its failure. */
export function read(f, text, spaces) {
  const result = scan(f, text, { spaces });
  return result.ok ? result.values : result.error.message;
}

/** The first value of each match. */
export function firsts(f, text) {
  return Array.from(scanAll(f, text), ({ values }) => values[0]);
}
