// Imports inside scan/ go one way, those of types too, so that it can be read from the bottom up.
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { filesIn, read } from "../support/files.js";

const ROOT = join("src", "scan");

/** Each file, with those of scan/ that it imports. */
const graph = new Map(
  filesIn(ROOT, ".ts").map((file) => {
    const targets = Array.from(read(file).matchAll(/ from "(\..*)\.js";/g), ([, target]) =>
      relative(ROOT, join(dirname(file), `${target}.ts`)),
    );
    return [relative(ROOT, file), targets.filter((target) => !target.startsWith(".."))];
  }),
);

test("no file is in a circle of imports", () => {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" > "));
    else if (!done.has(file)) for (const target of graph.get(file)) visit(target, [...path, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  expect([...graph.values()].flat().length).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});

test("a folder imports only from those before it", () => {
  const layerOf = (file) => ["readers", "grammar", "engine", ".", "streams"].indexOf(dirname(file));
  const wrongWay = [...graph].flatMap(([file, targets]) =>
    targets
      .filter((target) => file !== "index.ts" && layerOf(target) > layerOf(file))
      .map((target) => [file, target]),
  );
  expect(wrongWay).toEqual([]);
});
