// The compiler's errors for the model-written mistakes of bench/mistakes.js stay short enough to read.
import { describe, expect, test } from "vitest";
import { errorsOf, LONG } from "../../bench/error-lengths.js";

const UNSEEN = ["d.render(2.5)", 'printfLn(fmt`${s} has ${d}`)("Ann")'];

// 5.9 repeats an error for each overload of `%` and `printf`.
describe.each([
  ["7", 0],
  ["5.9", 7],
])("TypeScript %s", (version, mostLong) => {
  test(`catches all that types can see, with at most ${mostLong} long errors`, async () => {
    const errors = await errorsOf(version);
    const codesOf = (isOne) => errors.filter(({ text }) => isOne(text)).map(({ code }) => code);
    expect(codesOf((text) => text === "")).toEqual(UNSEEN);
    // A name that is not found would be no test of the library.
    expect(codesOf((text) => /TS(2304|2552):/.test(text))).toEqual([]);
    const long = codesOf((text) => text.length > LONG);
    expect(long.length, long.join("\n")).toBeLessThanOrEqual(mostLong);
  });
});
