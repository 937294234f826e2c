import { Readable } from "node:stream";
import fc from "fast-check";
import { f, fmt, s } from "typed-format";
import { scanLines } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";

const row = fmt`${f}\t${s}`;

/** Each line's number with its values or its message, and then the error that ended the file, if any. */
async function outcomes(source, options) {
  const all = [];
  try {
    for await (const result of scanLines(row, source, options)) {
      all.push([result.line, ...(result.ok ? result.values : [result.error.message])]);
    }
  } catch (error) {
    all.push([error.code, error.message]);
  }
  return all;
}

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "a string with a mark": (text) => `\ufeff${text}`,
};

const CLEAN = "1.5\tcafé\n20\t𝟘 €\n";
const READ = [
  [1, 1.5, "café"],
  [2, 20, "𝟘 €"],
];

describe("files as people save them", () => {
  test.each(Object.entries(ENCODINGS))("%s, with any line end and no last one", async (_, encode) => {
    for (const end of ["\n", "\r\n", "\r"]) {
      expect(await outcomes(encode(CLEAN.replaceAll("\n", end)))).toEqual(READ);
      expect(await outcomes(encode(CLEAN.trimEnd().replaceAll("\n", end)))).toEqual(READ);
    }
  });

  test("blank and skipped lines give nothing, but are counted", async () => {
    expect(await outcomes("Title\n\n \t\n1\ta\n\n", { skip: 1 })).toEqual([[4, 1, "a"]]);
    expect([await outcomes(""), await outcomes([]), await outcomes(new Uint8Array())]).toEqual([[], [], []]);
  });

  test("a bad line does not end the file", async () => {
    expect(await outcomes("x\ta\n1\n2\tb")).toEqual([
      [1, 'line 1, column 1: expected a number, found "x\\ta"; if this is a header, set skip to 1'],
      [2, 'line 2, column 2: expected "\\t", found the end of the line'],
      [3, 2, "b"],
    ]);
  });

  test.each([
    ["price\tq1", true],
    ["Prices of 2024", true],
    ["1.5x\ta", false],
    ["ten\t20 kg", false],
  ])("whether %j may be a header: %s", async (line, mayBe) => {
    const [[, message]] = await outcomes(line);
    expect(message.includes("if this is a header")).toBe(mayBe);
  });

  test("a legacy code page is read through encoding, and is named as the cause without it", async () => {
    const bytes = Buffer.from("1\ta\n2\t\x80\xe9\n", "latin1");
    expect((await outcomes(bytes, { encoding: "windows-1252" }))[1]).toEqual([2, 2, "€é"]);
    expect(await outcomes(bytes)).toEqual([
      [1, 1, "a"],
      ["argument", expect.stringContaining("line 2 is not valid utf-8; set encoding")],
    ]);
  });

  test("a mark wins over encoding", async () => {
    expect(await outcomes(ENCODINGS["UTF-16BE"](CLEAN), { encoding: "latin1" })).toEqual(READ);
  });

  test.each([
    [Buffer.from(CLEAN, "utf16le"), '"utf-16le"'],
    [Buffer.from("1\ta\n2\tb\n", "utf16le"), "line 1 looks like UTF-16"],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0), "UTF-32"],
    [Buffer.from("1\té").subarray(0, -1), "line 1 is not valid utf-8"],
  ])("unreadable bytes %# name their cause", async (bytes, words) => {
    expect(await outcomes(bytes)).toEqual([["argument", expect.stringContaining(words)]]);
  });
});

test("how the input is cut into chunks never changes a result", async () => {
  const unit = fc.constantFrom("12.5\t", "1", "\t", "\r", "\n", "\r\n", "é", "𝟘", "€", "\ufeff", " ", "\0");
  const text = fc.string({ unit, maxLength: 12, size: "max" });
  const encoded = fc
    .tuple(text, fc.constantFrom(String, ...Object.values(ENCODINGS)))
    .map(([one, encode]) => encode(one));
  const broken = fc
    .tuple(text, fc.uint8Array({ maxLength: 4 }), text)
    .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))));
  const sizes = fc.array(fc.nat(3), { maxLength: 60, size: "max" });
  await fc.assert(
    fc.asyncProperty(fc.oneof(encoded, encoded, broken), sizes, async (whole, lengths) => {
      const cuts = [0];
      for (const length of lengths) cuts.push(cuts.at(-1) + length);
      const chunks = cuts.map((cut, index) => whole.slice(cut, cuts[index + 1]));
      expect(await outcomes(chunks)).toEqual(await outcomes(whole));
    }),
    { numRuns: runs(1000) },
  );
});

describe("sources", () => {
  const bytes = () => new TextEncoder().encode(CLEAN);

  test.each([
    ["an ArrayBuffer", () => bytes().buffer],
    ["a Node stream", () => Readable.from([bytes()])],
    ["a web stream", () => new Blob([bytes()]).stream()],
    [
      "a web stream that can't be iterated",
      () => ({ getReader: () => new Blob([CLEAN]).stream().getReader() }),
    ],
    ["strings and bytes by turns", () => ["1.5\tca", Buffer.from("fé\n2"), "0\t𝟘 €"]],
    [
      "one buffer, filled again and again",
      function* () {
        const buffer = new Uint8Array(1);
        for (const byte of bytes()) yield buffer.fill(byte);
      },
    ],
  ])("%s", async (_, open) => {
    expect(await outcomes(open())).toEqual(READ);
  });

  test("an endless source is read only as far as asked, and is closed", async () => {
    const stream = new Readable({ read: () => stream.push("1\ta\n") });
    for await (const { line } of scanLines(row, stream)) if (line === 3) break;
    expect(stream.destroyed).toBe(true);
  });

  test("the source's own error passes through", async () => {
    const stream = new Readable({
      read: () => stream.destroy(Object.assign(new Error("gone"), { code: "EIO" })),
    });
    expect(await outcomes(stream)).toEqual([["EIO", "gone"]]);
  });

  test("a bad source or option is refused", async () => {
    expectError(() => scanLines(row, 5), "argument", "a string, bytes, or an iterable");
    expectError(() => scanLines(row, "", { skip: -1 }), "argument", "skip");
    expectError(() => scanLines(row, "", { encoding: "utf-9" }), "argument", '"utf-9"');
    expect(await outcomes([1])).toEqual([["argument", expect.stringContaining("strings or bytes, got 1")]]);
  });
});
