// Helpers shared by the type-level parsers. Each parser returns its result, or an error message as a string
// literal type.

/**
 * `S` if it parsed. Otherwise a type that no string satisfies, and that shows the syntax error in the
 * compiler's message.
 */
export type Checked<S, Result> = [Result] extends [unknown[]] ? S : { error: Extract<Result, string> };

/**
 * Whether `S` is `string` or a pattern such as `` `a${string}` ``, and not a literal. As the key of a
 * `Record`, such a type makes an index signature, which `{}` satisfies.
 */
// biome-ignore lint/complexity/noBannedTypes: the empty object type is the test
export type IsOpen<S extends string> = {} extends Record<S, 1> ? true : false;

export type NeedsLiteral<
  Unchecked extends string,
  From extends string,
> = `a string literal is needed; for other text use ${Unchecked}, or ${From} with like`;

export type Unfinished<Name extends string> = `unfinished placeholder ${Name} (write %% for a percent sign)`;

export type CharactersOf<S, Found = never> = S extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** Splits `S` into its longest prefix of `Allowed` characters and the rest. */
export type TakeRun<S, Allowed, Run extends string = ""> = S extends `${infer First}${infer Rest}`
  ? First extends Allowed
    ? TakeRun<Rest, Allowed, `${Run}${First}`>
    : [Run, S]
  : [Run, S];

/** Splits off the first character of `S` if it is `Allowed`; otherwise returns `["", S]`. */
export type TakeOne<S, Allowed> = S extends `${infer First}${infer Rest}`
  ? First extends Allowed
    ? [First, Rest]
    : ["", S]
  : ["", S];

export type WithoutZeros<Digits> = Digits extends `0${infer Rest}`
  ? Rest extends ""
    ? "0"
    : WithoutZeros<Rest>
  : Digits;

type IsOver<Digits> = Digits extends `${infer _A}${infer _B}${infer _C}${infer _D}${infer _E}${string}`
  ? Digits extends "10000"
    ? never
    : true
  : never;

/** An error message if any number in the union `Digits` exceeds 10,000; otherwise `never`. */
export type OverLimit<Name extends string, What extends string, Digits> =
  true extends IsOver<WithoutZeros<Digits>> ? `${Name}: ${What} is limited to 10000` : never;

/** The first element of the tuple `Results` that is not `never`. */
export type FirstOf<Results> = Results extends [infer First, ...infer Rest]
  ? [First] extends [never]
    ? FirstOf<Rest>
    : First
  : never;
