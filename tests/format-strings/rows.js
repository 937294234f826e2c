import { expect, test } from "vitest";

/** Makes a test of each row: a format string, its arguments, and the text that is due. */
export const writtenBy = (write) => (rows) =>
  test.each(rows.map((row) => [row[0], row.slice(1, -1), row.at(-1)]))("%j of %o", (text, args, due) =>
    expect(write(text, ...args)).toBe(due),
  );
