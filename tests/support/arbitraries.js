import fc from "fast-check";

export const oneOf = (...choices) => fc.constantFrom(...choices);

/** A text from each part, one after another. */
export const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
