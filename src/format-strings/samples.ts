// Sample values: one from each class of values that some placeholder treats differently. The `like` check
// passes them to the real writers, so it needs no separate table of what each placeholder accepts.
import { formatSymbol } from "../arguments/buildable.js";
import { isInteger } from "../digits/integer.js";

export interface Sample {
  readonly value: unknown;
  /** The class of the value, as an error message describes it. */
  readonly kind: string;
}

/** An error names the first sample that is refused, so the most ordinary value of each type comes first. */
export function allSamples(): Sample[] {
  const integers = (kind: string, ...values: number[]): Sample[] =>
    [...values, ...values.map(BigInt)].map((value) => ({ value, kind }));
  return [
    { value: "c", kind: "a string" },
    { value: "text", kind: "a string of any length" },
    { value: 1, kind: "a number" },
    { value: 1n, kind: "a bigint" },
    { value: 0.5, kind: "a fraction" },
    { value: Number.NaN, kind: "NaN" },
    ...integers("a negative number", -1),
    ...integers("a large number", 20_000, 2 ** 40),
    ...integers("a large negative number", -(2 ** 40), -(2 ** 70)),
    { value: true, kind: "a boolean" },
    { value: new Date(0), kind: "a Date" },
    { value: { [formatSymbol]: () => "" }, kind: "a Formattable" },
    { value: undefined, kind: "any value" },
  ];
}

/** The braces type letters that a hint may suggest, and the values that each allows. */
export const NARROWINGS = [
  { type: "s", kind: "a string", allows: (value: unknown): boolean => typeof value === "string" },
  { type: "d", kind: "an integer", allows: (value: unknown): boolean => isInteger(value) },
  { type: "f", kind: "a number", allows: (value: unknown): boolean => typeof value === "number" },
] as const;
