// Texts from outside: any of them gives a string or a FormatError, and nothing else.
import fc from "fast-check";
import {
  FormatError,
  format,
  fromBraces,
  fromPrintf,
  fromTemplate,
  vbraces,
  vsprintf,
  vtemplate,
} from "typed-format";
import { strftime } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { runs } from "../support/runs.js";
import { bracesTexts, printfTexts, strftimeTexts, templateTexts } from "./texts.js";

const marks = fc.string({ unit: fc.constantFrom(..."%{}$*.:![]()019-+#,_<=^sdfxa \n\ud83d🙂") });
const textsLike = (likely) => fc.oneof(likely, likely, marks, fc.string({ unit: "binary" }));

const leaf = fc.oneof(
  fc.nat(20),
  fc.nat(20),
  fc.double(),
  fc.string(),
  fc.bigInt(),
  fc.date(),
  fc.constant(Symbol()),
);
const record = fc.dictionary(
  fc.constantFrom("a", "b", "w", "0"),
  fc.oneof(leaf, fc.anything({ maxDepth: 2 })),
);
const args = fc.array(fc.oneof(leaf, leaf, record), { maxLength: 5 });

/** What `run` gives, or `undefined` for a FormatError. Any other error fails the test. */
function attempt(run) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    expect(error.message.length).toBeLessThan(600);
    return undefined;
  }
}

describe.each([
  ["printf", printfTexts, vsprintf, fromPrintf],
  ["braces", bracesTexts, vbraces, fromBraces],
  ["template", templateTexts, (text, [values]) => vtemplate(text, values), fromTemplate],
])("%s", (_, likely, atOnce, from) => {
  const texts = textsLike(likely);

  test("gives one text at once, by render and curried, or a FormatError", () => {
    fc.assert(
      fc.property(texts, args, (text, all) => {
        for (let count = 0; count <= all.length; count++) {
          const given = all.slice(0, count);
          const written = attempt(() => atOnce(text, given));
          if (written === undefined) continue;
          expect(written).toBeTypeOf("string");
          expect(from(text).render(...given)).toBe(written);
          const curried = given.reduce((next, value) => next.call?.(null, value) ?? next, format(from(text)));
          expect(curried).toBe(written);
        }
      }),
      { numRuns: runs(2000) },
    );
  });

  test("a text is like itself, and is like another or gives a FormatError", () => {
    fc.assert(
      fc.property(texts, texts, (text, like) => {
        attempt(() => from(text, { like }));
        if (attempt(() => from(text))) expect(from(text, { like: text }).render).toBeTypeOf("function");
      }),
    );
  });
});

test("strftime gives a string or a FormatError", () => {
  fc.assert(
    fc.property(textsLike(strftimeTexts), fc.date(), (pattern, date) => {
      expect(attempt(() => strftime(pattern, date)) ?? "").toBeTypeOf("string");
    }),
  );
});
