import { once } from "node:events";
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { d, s } from "typed-format";
import { scanLines } from "typed-format/scan";
import { describe, expect, test, vi } from "vitest";

async function read(...args) {
  const all = [];
  for await (const { line, values } of scanLines(...args)) all.push([line, values?.[0]]);
  return all;
}

describe("a source of whole lines", () => {
  test("a readline interface is one, also when it is read later", async () => {
    const results = scanLines(d, createInterface({ input: Readable.from(["1\n2", "\n\n3"]) }));
    await new Promise((resolve) => setTimeout(resolve, 5));
    const values = [];
    for await (const result of results) values.push([result.line, ...result.values]);
    expect(values.join(" ")).toBe("1,1 2,2 4,3");
  });

  test("its items may be bytes, and may keep their line ends", async () => {
    const items = ["\ufeffa\r\n", Buffer.from("é"), "", "b\nc\n", Buffer.from("d\n")];
    expect((await read(s, items, { lines: true })).join(" ")).toBe("1,a 2,é 4,b\nc 5,d");
    await expect(read(s, ["a", Uint8Array.of(0xe9)], { lines: true })).rejects.toThrow("line 2 is not valid");
  });
});

describe("UTF-16 without a mark is named", () => {
  const texts = ["a\nb", "1\r\n", "1\r2", "Имя\n1\n2\n"];
  test.each(texts)("%j", async (text) => {
    const little = Buffer.from(text, "utf16le");
    for (const [bytes, encoding] of [
      [little, "utf-16le"],
      [Buffer.from(little).swap16(), "utf-16be"],
    ]) {
      for (const source of [bytes, Array.from(bytes, (byte) => Uint8Array.of(byte))]) {
        await expect(read(s, source)).rejects.toThrow('set encoding to "utf-16le" or "utf-16be"');
      }
      expect((await read(s, bytes, { encoding }))[0]).toEqual([1, text.split(/\s/)[0]]);
    }
  });

  test.each([
    "1\0\n2\n",
    "ab\0\ncd\n",
    "ab\0\nc\n",
    "abc\n\0de\n",
    "1\n22\0\n",
    "ab\0\r\nc",
    "\0abc\n",
    "abc\0\0\nd\n",
    "abcd\0\néf\0\n",
  ])("a stray NUL is no sign of it: %j", async (text) => {
    const bytes = Buffer.from(text);
    for (const source of [bytes, Array.from(bytes, (byte) => Uint8Array.of(byte))])
      expect(await read(s, source)).toEqual(await read(s, text));
  });

  test.each([
    [1023, false],
    [1024, true],
  ])("only the start is checked: after %i characters, the file is read: %s", async (length, isRead) => {
    const bytes = Buffer.from(`${"a".repeat(length)}\0\n\0b`);
    for (const source of [bytes, Array.from(bytes, (byte) => Uint8Array.of(byte))])
      expect(await read(s, source).then(Boolean, () => false)).toBe(isRead);
  });

  test("a stated encoding is not doubted", async () => {
    expect(await read(s, Buffer.from("a\0\n\0b"), { encoding: "utf-8" })).toHaveLength(2);
  });

  test("the first line of a live stream does not wait for the second", async () => {
    async function* live() {
      yield Buffer.from("ab\n");
      await new Promise(() => {});
    }
    expect((await scanLines(s, live()).next()).value.values).toEqual(["ab"]);
  });
});

test("GBK is decoded as gb18030", async () => {
  expect(await read(s, Uint8Array.of(0xa2, 0xe3, 0x80), { encoding: "gb2312" })).toEqual([[1, "€€"]]);
});

describe("what a runtime's table lacks is refused, and never misread", () => {
  test.each([
    ["windows-949", [0xb0, 0xa1], "가", [0x8c, 0x63], "똠"],
    ["windows-949", [0xb0, 0xa1], "가", [0xc1, 0x64], "햏"],
    ["big5", [0xa4, 0x40], "一", [0x9d, 0xef], "嘅"],
  ])("%s", async (encoding, common, first, rare, second) => {
    const lines = scanLines(s, Uint8Array.of(...common, 10, ...rare, 10), { encoding });
    expect((await lines.next()).value.values).toEqual([first]);
    const outcome = await lines.next().then(
      ({ value }) => value.values[0],
      ({ message }) => message,
    );
    expect(outcome).toMatch(new RegExp(`^${second}$|line 2 .* convert the file to UTF-8`));
  });
});

describe("a source is let go", () => {
  const onlyReader = (stream) => ({ getReader: () => stream.getReader() });

  test("a reader needs no cancel", async () => {
    const steps = [{ done: false, value: "1" }, { done: true }];
    expect(await read(d, { getReader: () => ({ read: async () => steps.shift() }) })).toEqual([[1, 1]]);
  });

  test.each([0, 1])("a web stream is cancelled and unlocked after %i lines", async (count) => {
    let isCancelled = false;
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue("1\n"),
      cancel() {
        isCancelled = true;
      },
    });
    const results = scanLines(d, onlyReader(stream));
    if (count > 0) await results.next();
    await results.return();
    expect([isCancelled, stream.locked]).toEqual([true, false]);
  });

  test.each([0, 1])("a readline interface and its stream are closed after %i lines", async (count) => {
    const input = new Readable({ read: () => {} });
    input.push("1\n2\n");
    const lines = createInterface({ input });
    const closed = vi.fn();
    lines.on("close", closed);
    const results = scanLines(d, lines);
    if (count > 0) await results.next();
    await results.return();
    expect([closed.mock.calls.length, input.destroyed]).toEqual([1, true]);
  });

  test.each([0, 1])("an interface with an output still takes a question after %i lines", async (count) => {
    const input = new PassThrough();
    const lines = createInterface({ input, output: new PassThrough() });
    const results = scanLines(d, lines);
    input.write("1\n");
    if (count > 0) await results.next();
    await results.return();
    await new Promise(setImmediate);
    const answer = new Promise((resolve) => lines.question("Name? ", resolve));
    input.write("Ann\n");
    expect(await answer).toBe("Ann");
    lines.close();
  });

  test("the file under readLines is closed", async () => {
    const handle = await open(new URL(import.meta.url));
    const closed = once(handle, "close");
    for await (const _ of scanLines(s, handle.readLines())) break;
    await closed;
    expect(handle.fd).toBe(-1);
  });

  test("a file is closed when the loop ends before its first line", async () => {
    const file = createReadStream(new URL(import.meta.url));
    await Promise.all([once(file, "close"), scanLines(s, file).return()]);
    expect(file.closed).toBe(true);
  });
});
