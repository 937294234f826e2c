import { format } from "node:util";
import { afterAll, describe, expect, test, vi } from "vitest";
import { compile, compilers, scratch } from "../../scripts/project.mjs";
import { findExamples, toProgram } from "../support/examples.js";

const examples = findExamples()
  // That page is one program, which needs a server: see postgresql.test.js.
  .filter(({ place }) => !place.startsWith("docs/postgresql.md"))
  .map(({ place, code }, index) => ({ place, index, ...toProgram(code) }));
const filesOf = (ending, key) => Object.fromEntries(examples.map((one) => [one.index + ending, one[key]]));

test.each(Object.keys(compilers))(
  "every example compiles, or fails as it says, under TypeScript %s",
  (version) => {
    const { errors } = compile(version, filesOf(".ts", "source"), { types: ["node"] });
    const covers = (part, error) => error.line >= part.first && error.line <= part.last;
    const surprises = errors.flatMap((error) => {
      const example = examples[Number.parseInt(error.file, 10)];
      return example?.errors.some((part) => covers(part, error)) ? [] : `${example?.place}: ${error.text}`;
    });
    for (const { place, index, errors: parts } of examples) {
      for (const part of parts) {
        const found = errors.filter((error) => error.file === `${index}.ts` && covers(part, error));
        const text = found.map((error) => error.text).join("\n");
        if (!text.includes(part.error)) surprises.push(`${place}: wanted "${part.error}", got "${text}"`);
      }
    }
    expect(surprises).toEqual([]);
  },
);

describe("every example runs as it says", () => {
  const { folder, remove } = scratch(filesOf(".mjs", "script"));
  afterAll(remove);
  vi.stubGlobal("examined", {
    gives: (actual, expected) => expect(actual).toEqual(expected),
    throws: (run, text) => expect(run).rejects.toThrow(text),
  });

  test.each(examples.map((one) => [one.place, one]))("%s", async (_, { index, prints }) => {
    let printed = "";
    const keep = (text) => {
      printed += text;
      return true;
    };
    for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, "write").mockImplementation(keep);
    for (const method of ["log", "error"]) {
      vi.spyOn(console, method).mockImplementation((...values) => keep(`${format(...values)}\n`));
    }
    try {
      await import(`${folder}/${index}.mjs`);
    } finally {
      vi.restoreAllMocks();
    }
    expect(printed.trimEnd()).toBe(prints.trimEnd());
  });
});
