// What every type-level parser needs. A parser gives its result, or a string that says what is wrong.

/** `S`, or a type that nothing suits and that shows the problem in the compiler's message. */
export type Checked<S, Result> = [Result] extends [unknown[]] ? S : { error: Extract<Result, string> };

/** `string`, and patterns such as `` `a${string}` ``, make index signatures, which `{}` suits. */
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

/** The run of `Allowed` characters that starts `S`, and the rest. */
export type TakeRun<S, Allowed, Run extends string = ""> = S extends `${infer First}${infer Rest}`
  ? First extends Allowed
    ? TakeRun<Rest, Allowed, `${Run}${First}`>
    : [Run, S]
  : [Run, S];

/** One `Allowed` character that starts `S`, or `""`; and the rest. */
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

/** The problem, if any of these numbers is above 10,000; or `never`. */
export type OverLimit<Name extends string, What extends string, Digits> =
  true extends IsOver<WithoutZeros<Digits>> ? `${Name}: ${What} is limited to 10000` : never;

/** The first of these that is not `never`. */
export type FirstOf<Results> = Results extends [infer First, ...infer Rest]
  ? [First] extends [never]
    ? FirstOf<Rest>
    : First
  : never;
