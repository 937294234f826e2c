import { d, fmt, printable, s } from "typed-format";
import { expect, test } from "vitest";

test("printable shows each control as an escape", () => {
  expect(printable(s).render("\n\r\t\0\x1b[2J\x7f\x9b\u2028\u2029\u202d\u202e")).toBe(
    "\\n\\r\\t\\x00\\x1b[2J\\x7f\\x9b\\u2028\\u2029\\u202d\\u202e",
  );
  expect(printable(fmt`${s}\n${d}`).render("a", 1)).toBe("a\\n1");
});

test("it changes those characters and no others", () => {
  const { render } = printable();
  const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(all.filter((one) => render(one) !== one)).toEqual(
    all.filter((one) => /[\p{Cc}\p{Zl}\p{Zp}\u202d\u202e]/u.test(one)),
  );
});
