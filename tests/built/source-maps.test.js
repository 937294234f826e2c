// The build adds a statement to the functions of dist/modules, and their maps must allow for that.
import { SourceMap } from "node:module";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesIn, read } from "../support/files.js";

test("the call that follows an added statement maps to the same call in the source", () => {
  const wordAt = (lines, line, column) => /^\w*/.exec(lines[line].slice(column))[0];
  const pairs = filesIn("dist/modules", ".js")
    .filter((path) => !path.includes("third-party") && read(path).includes("{ arguments;"))
    .flatMap((path) => {
      const map = new SourceMap(JSON.parse(read(`${path}.map`)));
      const code = read(path);
      // The first call after the added statement.
      return Array.from(code.matchAll(/\{ arguments;\s+return (?=([a-z]\w*)\()/g), (match) => {
        const before = code.slice(0, match.index + match[0].length).split("\n");
        const found = map.findEntry(before.length - 1, before.at(-1).length);
        const source = read(posix.join(posix.dirname(path), found.originalSource)).split("\n");
        return { path, built: match[1], original: wordAt(source, found.originalLine, found.originalColumn) };
      });
    });
  expect(pairs.length).toBeGreaterThan(100);
  expect(pairs.filter(({ built, original }) => built !== original)).toEqual([]);
});
