// The type-level version of parse.ts, which documents the grammar. To stay within the compiler's recursion
// limit, the parser jumps from one "%" to the next and recurses in tail position.
//
// The parameter `C` is the type of the conversions that were given to `printfWith`. It is `unknown` for the
// built-in functions, so that `keyof C` is `never`.
import type { Formattable } from "../../arguments/buildable.js";
import type { ArgsOf } from "../../core/types.js";
import type { ArgsFor, Named, Use } from "../placeholder-type.js";
import type {
  CharactersOf,
  Digit,
  FirstOf,
  IsOpen,
  NeedsLiteral,
  OverLimit,
  TakeRun,
  Unfinished,
} from "../syntax-type.js";

/** The argument of each conversion, as a tuple, so that it has a label for the editor. */
type Arguments = Record<"d" | "i" | "u" | "o" | "x" | "X" | "b", [integer: number | bigint | Formattable]> &
  Record<"e" | "E" | "f" | "F" | "g" | "G" | "a" | "A", [number: number | Formattable]> & {
    c: [character: number | string | Formattable];
    s: [text: string | Formattable];
    r: [value: unknown];
  };

type Conversion = keyof Arguments;

type Flag = "-" | "+" | " " | "#" | "0" | "'";
type Length = "hh" | "ll" | "h" | "l" | "L" | "j" | "z" | "t";
type Modifier = Flag | Digit | "." | "*" | "$" | Length;

type MixedStyles = "plain, numbered and named placeholders don't mix";

/** Splits off an argument number: `"2$d"` gives `["2", "d"]`, and `"d"` gives `["", "d"]`. */
type TakeNumber<S> =
  TakeRun<S, Digit> extends [infer Digits, `$${infer Rest}`]
    ? Digits extends "" | `0${string}`
      ? ["", S]
      : [Digits, Rest]
    : ["", S];

/**
 * Parses a width or precision into `[digits, star, rest]`. `star` is `["2"]` for `*2$`, `[""]` for `*`, and
 * `[]` if there is no star.
 */
type TakeCount<S> = S extends `*${infer Rest}`
  ? TakeNumber<Rest> extends [infer Number, infer After]
    ? ["", [width: Number], After]
    : never
  : TakeRun<S, Digit> extends [infer Digits, infer After]
    ? [Digits, [], After]
    : never;

type TakePrecision<S> = S extends `.${infer Rest}`
  ? TakeCount<Rest> extends ["", [infer Number], infer After]
    ? ["", [precision: Number], After]
    : TakeCount<Rest>
  : ["", [], S];

type ZeroBasedIndex<
  Number,
  Before extends unknown[] = [],
> = Number extends `${[...Before, 0]["length"] & number}`
  ? `${Before["length"]}`
  : ZeroBasedIndex<Number, [...Before, 0]>;

/** Turns `any` into `unknown`. An `any` would hide what other placeholders require of the same value. */
type Narrowable<T> = unknown extends T ? unknown : T;

type NumberedUse<Number, T> = Number extends unknown ? Use<[ZeroBasedIndex<Number>], T> : never;

/**
 * The requirements of one placeholder: a tuple of argument types for a plain one, `{ style, uses }` for a
 * numbered or named one, or an error message.
 */
type Requirements<Name extends string, Key, Number, Stars extends unknown[], Argument extends unknown[]> = [
  OverLimit<Name, "argument number", Number | Stars[number]>,
] extends [never]
  ? [Key] extends [never]
    ? Number | Stars[number] extends ""
      ? [...{ [At in keyof Stars]: number }, ...Argument]
      : "" extends Number | Stars[number]
        ? MixedStyles
        : {
            style: "numbered";
            uses: NumberedUse<Stars[number], number> | NumberedUse<Number, Narrowable<Argument[0]>>;
          }
    : [Number, Stars] extends ["", []]
      ? { style: "named"; uses: Use<[Named, Key], Narrowable<Argument[0]>> }
      : MixedStyles
  : `${Name}: argument number is limited to 10000`;

type PlaceholderText<Key extends string, Rest extends string> = [Key] extends [never]
  ? `%${Rest}`
  : `%(${Key})${Rest}`;

type Lower = CharactersOf<"abcdefghijklmnopqrstuvwxyz">;
export type Letter = Lower | Uppercase<Lower>;

/** Adds the hint about `%%` if a space or punctuation suggests prose, as in "100% new" and "(50%)". */
type WithPercentHint<Problem extends string, Modifiers, Last> = [
  Last,
  Extract<Modifiers, `${string} ${string}`>,
] extends [Letter, never]
  ? Problem
  : `${Problem} (write %% for a percent sign)`;

/** An error message if a custom conversion has a length, or a flag other than `-`; otherwise `never`. */
type CustomProblem<Name extends string, Modifiers, Last, C> = Last extends keyof C
  ? TakeCount<TakeRun<TakeNumber<Modifiers>[1], "-">[1]> extends [infer Width, unknown, infer AfterWidth]
    ? [Width extends `0${string}` ? "flag" : "", TakePrecision<AfterWidth>[2]] extends ["", ""]
      ? never
      : WithPercentHint<`${Name}: a custom conversion takes no length, and no flag except -`, Modifiers, Last>
    : never
  : never;

// Parses one placeholder. The text after it is not a parameter, so the compiler can cache the result for
// each distinct placeholder.
type Placeholder<Key extends string, Modifiers extends string, Last extends string, C> =
  PlaceholderText<Key, `${Modifiers}${Last}`> extends infer Name extends string
    ? Name extends "%%"
      ? []
      : Last extends ""
        ? Unfinished<Name>
        : Last extends Conversion | keyof C | "%"
          ? TakeNumber<Modifiers> extends [infer Number, infer AfterNumber]
            ? TakeCount<TakeRun<AfterNumber, Flag>[1]> extends [
                infer Width,
                [...infer WidthStar],
                infer AfterWidth,
              ]
              ? [TakePrecision<AfterWidth>, Last, "" extends Key ? "unnamed" : ""] extends [
                  [infer Precision, [...infer PrecisionStar], Length | ""],
                  Conversion | keyof C,
                  "",
                ]
                ? FirstOf<
                    [
                      CustomProblem<Name, Modifiers, Last, C>,
                      OverLimit<Name, "width", Width>,
                      OverLimit<Name, "precision", Precision>,
                      Requirements<
                        Name,
                        Key,
                        Number,
                        [...WidthStar, ...PrecisionStar],
                        Last extends keyof C ? ArgsOf<C[Last]> : Arguments[Last & Conversion]
                      >,
                    ]
                  >
                : WithPercentHint<`malformed placeholder ${Name}`, Modifiers, Last>
              : never
            : never
          : WithPercentHint<`unknown conversion %${Last}`, Modifiers, Last>
    : never;

type NoJson = "%j is a length in C, and no conversion (for JSON, use the json specifier)";

/** `Placeholder`, with specific errors for two common mistakes: `%j` for JSON, and "100% ready". */
type CheckedPlaceholder<Key extends string, Modifiers extends string, Last extends string, C> = (
  Modifiers extends ` ${string}`
    ? ""
    : Modifiers
) extends `${string}j${infer After}`
  ? [After, Last] extends ["", Conversion | keyof C]
    ? UnlessStrayPercent<Key, Modifiers, Last, C>
    : NoJson
  : UnlessStrayPercent<Key, Modifiers, Last, C>;

type UnlessStrayPercent<Key extends string, Modifiers extends string, Last extends string, C> = [
  Modifiers,
  Last,
] extends [`${string} ${string}`, "r"]
  ? Unfinished<"%">
  : Placeholder<Key, Modifiers, Last, C>;

type ReadModifiers<
  S,
  Key extends string,
  Modifiers extends string,
  C,
> = S extends `${infer First}${infer Rest}`
  ? First extends keyof C
    ? [CheckedPlaceholder<Key, Modifiers, First, C>, Rest]
    : First extends Modifier
      ? ReadModifiers<Rest, Key, `${Modifiers}${First}`, C>
      : [CheckedPlaceholder<Key, Modifiers, First, C>, Rest]
  : [CheckedPlaceholder<Key, Modifiers, "", C>, ""];

/** Parses the placeholder after a "%". Returns its requirements and the remaining text. */
type Read<S, C> = S extends `(${infer Rest}`
  ? Rest extends `${infer Key})${infer After}`
    ? ReadModifiers<After, Key, "", C>
    : ["%( is not closed", ""]
  : ReadModifiers<S, never, "", C>;

type ParseNumberedOrNamed<S, C, Style = string, Uses = never> = S extends `${string}%${infer Rest}`
  ? Read<Rest, C> extends [infer Found, infer After]
    ? Found extends []
      ? ParseNumberedOrNamed<After, C, Style, Uses>
      : Found extends { style: infer Own extends Style; uses: infer More }
        ? ParseNumberedOrNamed<After, C, Own, Uses | More>
        : Found extends string
          ? Found
          : MixedStyles
    : never
  : ArgsFor<Uses>;

/** Parses plain placeholders. If the first is numbered or named, `ParseNumberedOrNamed` is used instead. */
type ParsePlain<S, C, Args extends unknown[]> = S extends `${string}%${infer First}${infer Rest}`
  ? First extends keyof C
    ? ParsePlain<Rest, C, [...Args, ...ArgsOf<C[First]>]>
    : First extends Conversion
      ? ParsePlain<Rest, C, [...Args, ...Arguments[First]]>
      : Read<`${First}${Rest}`, C> extends [infer Found, infer After]
        ? Found extends unknown[]
          ? ParsePlain<After, C, [...Args, ...Found]>
          : Found extends string
            ? Found
            : Args extends []
              ? ParseNumberedOrNamed<S, C>
              : MixedStyles
        : never
  : S extends `${string}%`
    ? Unfinished<"%">
    : Args;

/** The argument types of each printf literal in the union `S`, or an error message for a malformed one. */
export type ParsePrintf<S extends string, C = unknown> = S extends unknown
  ? IsOpen<S> extends true
    ? unknown extends C
      ? NeedsLiteral<"vsprintf", "fromPrintf">
      : "a string literal is needed; for other text use vsprintf"
    : ParsePlain<S, C, []>
  : never;
