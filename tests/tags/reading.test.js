// What the tags make reads back where that is sure, and is refused where it is not.
import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const { dedent, escapingTag, field, fixed, s, urlEncoded } = t;

test("only an escape of the bare string reads back", () => {
  const bare = escapingTag(urlEncoded(s));
  expect(scan(bare`q=${s}`, "q=a%20b")).toEqual({ ok: true, values: ["a b"] });
  expect(scan(escapingTag(t.quoted(s))`${s} ${t.d}`, '"a b" "3"')).toEqual({ ok: true, values: ["a b", 3] });
  for (const through of [urlEncoded(t.padLeft(5, s)), urlEncoded(t.fmt`<${s}>`), s.into(encodeURI)])
    expectError(() => scan(escapingTag(through)`q=${s}`, "q=a"), "unreadable");
});

test("dedent leaves a number as it is, also in a field", () => {
  const f = dedent`
    total:
      ${field("sum", fixed(2))}
  `;
  expect(scan(f, "total:\n  1.50")).toEqual({ ok: true, values: [{ sum: 1.5 }] });
});
