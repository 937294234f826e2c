// The type-level version of parse.ts, which documents the grammar.
import type { CharactersOf, Digit, IsOpen, TakeRun, Unfinished } from "../syntax-type.js";

type Code = CharactersOf<"aAbBcCdDeFgGhHIjklLmMnopPrRsStTuUVwWxXyYzZ">;

/**
 * The fractional-seconds code at the start of `S`, such as `3N` or `.f`, even with an invalid width;
 * otherwise `""`.
 */
type FractionAt<S> = S extends `f${string}`
  ? "f"
  : S extends `.f${string}`
    ? ".f"
    : TakeRun<S, Digit> extends [infer Width extends string, `N${string}`]
      ? `${Width}N`
      : "";

type Parse<S> = S extends `${string}%${infer AfterMark}`
  ? TakeRun<AfterMark, "-" | "_" | "0" | "^"> extends [infer Flags extends string, infer AfterFlags]
    ? AfterFlags extends `${":z" | "OB" | "Ob"}${string}`
      ? Parse<AfterFlags>
      : AfterFlags extends `${infer First}${infer Rest}`
        ? First extends Code | (Flags extends "" ? "%" : never)
          ? Parse<Rest>
          : First extends "%"
            ? `malformed placeholder %${Flags}%`
            : FractionAt<AfterFlags> extends infer Fraction extends string
              ? `${Flags}${Fraction}` extends "N" | "3N" | "6N" | "f" | ".f"
                ? Parse<Rest>
                : Fraction extends ""
                  ? `unknown conversion %${First}`
                  : `malformed placeholder %${Flags}${Fraction} (a fraction is %N, %6N, %3N, %f or %.f)`
              : never
        : Unfinished<`%${Flags}`>
    : never
  : [];

/** An error message for a pattern in the style of Moment, date-fns or Java; otherwise `[]`. */
type OtherSyntax<S> = S extends `${string}${"YYYY" | "yyyy" | "HH:mm"}${string}`
  ? "this is no strftime pattern; write a date as %Y-%m-%d %H:%M:%S"
  : [];

/**
 * Checks each strftime pattern in the union `S`. Returns `[]` for a valid pattern or a non-literal string,
 * and otherwise an error message.
 */
export type ParseStrftime<S extends string> = S extends unknown
  ? IsOpen<S> extends true
    ? []
    : S extends `${string}%${string}`
      ? Parse<S>
      : OtherSyntax<S>
  : never;
