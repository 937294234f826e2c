// A well-formed literal may still be a mistake, which shows only as a wrong number of arguments.
import type { ParseBraces } from "./braces/parse-type.js";
import type { Letter, ParsePrintf } from "./printf/parse-type.js";
import type { Digit } from "./syntax-type.js";

/**
 * It takes and gives just what `Args` does, but the compiler's message then has the hint. A bare
 * union would not do: generic code could not spread it.
 */
export type Hinted<Args, Hint> = [Hint] extends [never] ? Args : Args | (Hint & Args);

/** It steps from one "%" to the next, so that the second of "%%" starts nothing. */
type StrayPercentHint<S> = S extends `${string}%${infer First}${infer Rest}`
  ? [First, Rest] extends [" ", `${Letter}${string}`]
    ? { hint: "write %% for a percent sign" }
    : StrayPercentHint<Rest>
  : never;

/** The hint, if the literal takes nothing, and looks as if it were in the other syntax. */
type OtherSyntaxHint<S, Args, Mark extends string, Hint> = S extends `${string}${Mark}${string}`
  ? [Args] extends [[]]
    ? { hint: Hint }
    : never
  : never;

export type PrintfHint<S extends string> = S extends `${string}${"% " | "{"}${string}`
  ?
      | StrayPercentHint<S>
      | OtherSyntaxHint<S, ParsePrintf<S>, `{${string}}`, "sprintf fills %s and %d; for {} use braces">
  : never;

export type BracesHint<S extends string> = S extends `${string}%${string}`
  ? OtherSyntaxHint<
      S,
      ParseBraces<S>,
      `%${Letter | Digit | "." | "-" | "+" | "#" | "'" | "(" | "*"}`,
      "braces fills {}; for %s and %d use sprintf"
    >
  : never;
