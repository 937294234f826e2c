import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { base64, base64Url, hex } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe.each([
  ["hex", hex, (buffer) => buffer.toString("hex")],
  ["base64", base64, (buffer) => buffer.toString("base64")],
  [
    "base64Url",
    base64Url,
    (buffer) => buffer.toString("base64url").padEnd(Math.ceil(buffer.length / 3) * 4, "="),
  ],
])("%s", (name, specifier, byNode) => {
  test("agrees with Buffer", () => {
    fc.assert(fc.property(fc.uint8Array(), (data) => specifier.render(data) === byNode(Buffer.from(data))));
  });

  test.each([3071, 3072, 3073, 200_000])("%i bytes are padded only at the end", (length) => {
    const data = Uint8Array.from({ length }, (_, at) => at * 7);
    expect(specifier.render(data)).toBe(byNode(Buffer.from(data)));
  });

  test("takes a Buffer, a view and another realm's bytes", () => {
    const view = Uint8Array.of(1, 251, 255, 2).subarray(1, 3);
    for (const data of [Buffer.from(view), view, runInNewContext("Uint8Array.of(251, 255)")]) {
      expect(specifier.render(data)).toBe(byNode(Buffer.of(251, 255)));
    }
  });

  test("refuses what is not bytes", () => {
    for (const value of ["ab", [1], new ArrayBuffer(1), Uint16Array.of(1), null]) {
      expectError(() => specifier.render(value), "argument", `${name} takes`);
    }
  });
});
