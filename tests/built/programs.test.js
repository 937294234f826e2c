// The programs of examples/. After a change that is meant: `npx vitest run tests/built/programs -u`.
import { describe, expect, test } from "vitest";
import { compileExamples, exampleNames, runExample } from "../../scripts/examples.mjs";
import { compilers } from "../../scripts/project.mjs";
import { read } from "../support/files.js";

const commands = [...exampleNames, "report csv", "report markdown", "debug db"];

describe.each(Object.keys(compilers))("under TypeScript %s", (version) => {
  test("the examples compile", () => expect(() => compileExamples(version)).not.toThrow());

  test.each(commands)("%s prints what is on record", async (command) => {
    const printed = runExample(...command.split(" ")).replaceAll("\r", "␍");
    await expect(printed).toMatchFileSnapshot(`example-output/${command.replace(" ", "-")}.txt`);
  });
});

test("the examples' README lists each of them", () => {
  expect(exampleNames.filter((name) => !read("examples/README.md").includes(`(${name}.ts)`))).toEqual([]);
});
