import fc from "fast-check";
import { d, fmt, format, lit, makeFormat, padLeft, s, same, unless, when } from "typed-format";
import { expect, test } from "vitest";

// A sample is a format, arguments for it, and the text that is due, worked out without the library.
const word = fc.stringMatching(/^[a-c %$]{0,3}$/);
const angled = makeFormat((value) => `<${value}>`);

const join = (a, b) => ({ f: a.f["%"](b.f), args: [...a.args, ...b.args], text: a.text + b.text });

const { sample } = fc.letrec((tie) => ({
  sample: fc.oneof(
    { maxDepth: 5, depthSize: "xlarge" },
    fc.oneof(
      word.map((text) => ({ f: lit(text), args: [], text })),
      word.map((text) => ({ f: s, args: [text], text })),
      word.map((text) => ({ f: angled, args: [text], text: `<${text}>` })),
      fc.integer().map((n) => ({ f: same`${d}~${d}`, args: [n], text: `${n}~${n}` })),
    ),
    { weight: 3, arbitrary: fc.tuple(tie("sample"), tie("sample")).map(([a, b]) => join(a, b)) },
    tie("sample").map((a) => ({ ...a, f: a.f.into((text) => `(${text})`), text: `(${a.text})` })),
    tie("sample").map((a) => ({ ...a, f: padLeft(9, a.f, "."), text: a.text.padStart(9, ".") })),
    fc.tuple(tie("sample"), fc.boolean(), fc.boolean()).map(([a, flag, isWhen]) => ({
      f: (isWhen ? when : unless)(a.f),
      args: [flag, ...a.args],
      text: flag === isWhen ? a.text : "",
    })),
  ),
}));

const feed = (start, args) => args.reduce((next, arg) => next(arg), start);

function expectBothWays(f, args, text) {
  expect(f.render(...args)).toBe(text);
  expect(feed(format(f), args)).toBe(text);
}

test("curried equals render, and both give what is due", () => {
  fc.assert(fc.property(sample, ({ f, args, text }) => expectBothWays(f, args, text)));
});

test("% is associative, and fmt is a % chain", () => {
  fc.assert(
    fc.property(sample, sample, sample, (a, b, c) => {
      const { args, text } = join(join(a, b), c);
      expectBothWays(a.f["%"](b.f)["%"](c.f), args, text);
      expectBothWays(a.f["%"](b.f["%"](c.f)), args, text);
      expectBothWays(fmt`${a.f}${b.f}${c.f}`, args, text);
    }),
  );
});

test('lit("") is the identity of %', () => {
  fc.assert(
    fc.property(sample, ({ f, args, text }) => {
      expectBothWays(lit("")["%"](f), args, text);
      expectBothWays(f["%"](lit("")), args, text);
    }),
  );
});

test("a partial application is not changed by going on with other arguments", () => {
  const other = (arg) => ({ string: `${arg}?`, number: 5, boolean: !arg })[typeof arg];
  fc.assert(
    fc.property(sample, fc.nat(), ({ f, args, text }, cut) => {
      const given = args.slice(0, cut % (args.length + 1));
      const rest = args.slice(given.length);
      const partial = feed(format(f), given);
      expect(feed(partial, rest.map(other))).toBe(f.render(...given, ...rest.map(other)));
      expect(feed(partial, rest)).toBe(text);
    }),
  );
});
