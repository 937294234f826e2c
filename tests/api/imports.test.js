import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, read } from "../support/files.js";

// A folder may import from itself, and from the rows above its own.
const LAYERS = [
  ["text", "digits"],
  ["errors"],
  ["arguments", "calendar"],
  ["core"],
  ["specifiers"],
  ["combinators"],
  ["format-strings", "tags"],
  ["print", "table"],
  ["time", "intl", "scan", "compile"],
  ["index.ts", "inferred.ts"],
];
const folderOf = (path) => path.split(/[\\/]/)[1];
const layerOf = (path) => LAYERS.findIndex((folders) => folders.includes(folderOf(path)));

const imports = filesIn("src", ".ts").flatMap((file) =>
  Array.from(read(file).matchAll(/^(?:import|export) [^;=]* from "(.*)";/gm), ([, target]) => ({
    file,
    target,
  })),
);

test("imports go one way", () => {
  const own = imports.filter(({ target }) => target.startsWith("."));
  const wrongWay = own.filter(({ file, target }) => {
    const to = join(dirname(file), target);
    return folderOf(to) !== folderOf(file) && layerOf(to) >= layerOf(file);
  });
  expect(own.length).toBeGreaterThan(100);
  expect(wrongWay).toEqual([]);
});

test("the source imports no module of Node's, only the two packages that are bundled", () => {
  const packages = imports.map(({ target }) => target.split("/")[0]).filter((name) => !name.startsWith("."));
  expect(new Set(packages)).toEqual(new Set(["get-east-asian-width", "unicode-segmenter"]));
});
