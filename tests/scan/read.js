import { scan, scanAll } from "typed-format/scan";
import { expect, test } from "vitest";

/** The values of a text, or the message of its failure. */
export function read(f, text, spaces) {
  const result = scan(f, text, { spaces });
  return result.ok ? result.values : result.error.message;
}

/** The first value of each match. */
export function firsts(f, text) {
  return Array.from(scanAll(f, text), ({ values }) => values[0]);
}

/** A test for each row of a format, a text and its values. */
export function reads(rows, spaces) {
  test.each(rows.map(([f, text, ...values]) => [text, values, f]))("%j gives %o", (text, values, f) =>
    expect(read(f, text, spaces)).toEqual(values),
  );
}

/** A test for each row of a format and values: the text that it writes gives them back. */
export function readsBack(rows, spaces) {
  reads(
    rows.map(([f, ...values]) => [f, f.render(...values), ...values]),
    spaces,
  );
}

/** A test for each row of a format, a text and some words of its failure. */
export function refuses(rows, spaces) {
  test.each(rows.map(([f, text, words]) => [text, words, f]))("%j: %s", (text, words, f) =>
    expect(scan(f, text, { spaces }).error?.message ?? "a match").toContain(words),
  );
}

/** A test for each row of a format, a text and the first value of each match. */
export function finds(rows) {
  test.each(rows.map(([f, text, ...values]) => [text, values, f]))("%j has %o", (text, values, f) =>
    expect(firsts(f, text)).toEqual(values),
  );
}
