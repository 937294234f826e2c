// Hints for format strings that are valid but probably mistakes, such as "100% done". Without a hint, the
// compiler would report only a wrong number of arguments.
import type { ParseBraces } from "./braces/parse-type.js";
import type { Letter, ParsePrintf } from "./printf/parse-type.js";
import type { Digit } from "./syntax-type.js";

/**
 * `Args`, with `Hint` added to the compiler's error messages. The type accepts exactly the values that
 * `Args` does. `Hint` is intersected with `Args` because generic code could not spread `Args | Hint`.
 */
export type Hinted<Args, Hint> = [Hint] extends [never] ? Args : Args | (Hint & Args);

/**
 * A hint if `S` has "%", a space and a letter, as in "100% done". The character after each "%" is consumed,
 * so the second half of "%%" does not start a placeholder.
 */
type StrayPercentHint<S> = S extends `${string}%${infer First}${infer Rest}`
  ? [First, Rest] extends [" ", `${Letter}${string}`]
    ? { hint: "write %% for a percent sign" }
    : StrayPercentHint<Rest>
  : never;

/** `Hint`, if the literal takes no arguments but contains `Mark`, a placeholder of the other syntax. */
type OtherSyntaxHint<S, Args, Mark extends string, Hint> = S extends `${string}${Mark}${string}`
  ? [Args] extends [[]]
    ? { hint: Hint }
    : never
  : never;

/** The hint for a printf literal that has a stray percent sign or uses `{}` fields; otherwise `never`. */
export type PrintfHint<S extends string> = S extends `${string}${"% " | "{"}${string}`
  ?
      | StrayPercentHint<S>
      | OtherSyntaxHint<S, ParsePrintf<S>, `{${string}}`, "sprintf fills %s and %d; for {} use braces">
  : never;

/** The hint for a braces literal that uses printf placeholders in place of fields; otherwise `never`. */
export type BracesHint<S extends string> = S extends `${string}%${string}`
  ? OtherSyntaxHint<
      S,
      ParseBraces<S>,
      `%${Letter | Digit | "." | "-" | "+" | "#" | "'" | "(" | "*"}`,
      "braces fills {}; for %s and %d use sprintf"
    >
  : never;
