import { d, padLeft, vbraces, vsprintf, vtemplate } from "typed-format";
import { beforeAll, describe, expect, test } from "vitest";
import { workloads } from "../../bench/workloads.js";
import { runCapped } from "../../scripts/project.mjs";
import { edges } from "./edges.js";
import { ordinary, refused } from "./huge.js";

describe("under a heap of 64 MB, at the limit works and one more is refused", () => {
  let outcomes;
  beforeAll(() => {
    outcomes = runCapped(64, "tests/built/edges.js");
  });

  test.each(edges)("$name: $limit", ({ name, limit }) => {
    expect(outcomes[name]).toEqual([
      { gave: "string" },
      { name: "FormatError", code: "limit", message: expect.stringContaining(`is limited to ${limit}`) },
    ]);
  });
});

describe("under a heap of 1 GB", () => {
  let outcomes;
  beforeAll(() => {
    outcomes = runCapped(1024, "tests/built/huge.js");
  });

  test.each(Object.keys(refused))("%s is refused", (name) =>
    expect(outcomes[name]).toBe("FormatError limit"),
  );
  test.each(Object.keys(ordinary))("%s is written", (name) => expect(outcomes[name]).toBeGreaterThan(3e6));
});

// At these sizes quadratic memory, a deep stack or a cache without a bound would end the process.
test.each(Object.entries(workloads))(
  "ten times the usual size fits in 128 MB: %s",
  (name, { usual, each }) => {
    expect(runCapped(128, "bench/workload.js", name, "10").count).toBe(10 * usual * each);
  },
);

test("a message quotes only the start of a long value", () => {
  const long = "7".repeat(900_000);
  for (const run of [
    () => d.render(long),
    () => padLeft(1, d, long),
    () => vsprintf("%f", [BigInt(long.slice(0, 9000))]),
    () => vsprintf(`%${long}d`, []),
    () => vsprintf(`%${long}..d`, []),
    () => vsprintf(`%(${long})d`, [{}]),
    () => vbraces(`{:${long}?}`, [1]),
    () => vbraces(`{!${long}}`, [1]),
    () => vbraces(`{a${".a".repeat(400_000)}}`, [{}]),
    () => vtemplate(`\${${long}}`, {}),
  ]) {
    expect(run).toThrow(/^.{10,200}$/);
  }
});
