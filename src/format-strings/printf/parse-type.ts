// The twin of parse.ts, which has the grammar. It jumps from one "%" to the next, in tail position.
import type { Formattable } from "../../arguments/buildable.js";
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

type ArgumentTypes = Record<"d" | "i" | "u" | "o" | "x" | "X" | "b", number | bigint | Formattable> &
  Record<"e" | "E" | "f" | "F" | "g" | "G" | "a" | "A", number | Formattable> & {
    c: number | string | Formattable;
    s: string | Formattable;
    r: unknown;
  };

type Conversion = keyof ArgumentTypes;
type Flag = "-" | "+" | " " | "#" | "0" | "'";
type Length = "hh" | "ll" | "h" | "l" | "L" | "j" | "z" | "t";
type Modifier = Flag | Digit | "." | "*" | "$" | Length;

type MixedStyles = "plain, numbered and named placeholders don't mix";

/** The `2` of `2$`, or `""`; and the rest. */
type TakeNumber<S> =
  TakeRun<S, Digit> extends [infer Digits, `$${infer Rest}`]
    ? Digits extends "" | `0${string}`
      ? ["", S]
      : [Digits, Rest]
    : ["", S];

/** A count's digits, its star as `[number]` or `[]`, and the rest. */
type TakeCount<S> = S extends `*${infer Rest}`
  ? TakeNumber<Rest> extends [infer Number, infer After]
    ? ["", [Number], After]
    : never
  : TakeRun<S, Digit> extends [infer Digits, infer After]
    ? [Digits, [], After]
    : never;

type TakePrecision<S> = S extends `.${infer Rest}` ? TakeCount<Rest> : ["", [], S];

type ZeroBasedIndex<
  Number,
  Before extends unknown[] = [],
> = Number extends `${[...Before, 0]["length"] & number}`
  ? `${Before["length"]}`
  : ZeroBasedIndex<Number, [...Before, 0]>;

type NumberedUse<Number, T> = Number extends unknown ? Use<[ZeroBasedIndex<Number>], T> : never;

/** The types that a plain placeholder takes, in order; the uses of any other; or a problem. */
type Requirements<Name extends string, Key, Number, Stars extends unknown[], T> = [
  OverLimit<Name, "argument number", Number | Stars[number]>,
] extends [never]
  ? [Key] extends [never]
    ? Number | Stars[number] extends ""
      ? [...{ [At in keyof Stars]: number }, T]
      : "" extends Number | Stars[number]
        ? MixedStyles
        : { style: "numbered"; uses: NumberedUse<Stars[number], number> | NumberedUse<Number, T> }
    : [Number, Stars] extends ["", []]
      ? { style: "named"; uses: Use<[Named, Key], T> }
      : MixedStyles
  : `${Name}: argument number is limited to 10000`;

type PlaceholderText<Key extends string, Rest extends string> = [Key] extends [never]
  ? `%${Rest}`
  : `%(${Key})${Rest}`;

type Lower = CharactersOf<"abcdefghijklmnopqrstuvwxyz">;
export type Letter = Lower | Uppercase<Lower>;

/** A space or punctuation says that this was meant as prose, as in "100% new" and "(50%)". */
type WithPercentHint<Problem extends string, Modifiers, Last> = [
  Last,
  Extract<Modifiers, `${string} ${string}`>,
] extends [Letter, never]
  ? Problem
  : `${Problem} (write %% for a percent sign)`;

// It is not given the text that follows, so the compiler works each placeholder out only once.
type Placeholder<Key extends string, Modifiers extends string, Last extends string> =
  PlaceholderText<Key, `${Modifiers}${Last}`> extends infer Name extends string
    ? Name extends "%%"
      ? []
      : Last extends ""
        ? Unfinished<Name>
        : Last extends Conversion | "%"
          ? TakeNumber<Modifiers> extends [infer Number, infer AfterNumber]
            ? TakeCount<TakeRun<AfterNumber, Flag>[1]> extends [
                infer Width,
                [...infer WidthStar],
                infer AfterWidth,
              ]
              ? [TakePrecision<AfterWidth>, Last, "" extends Key ? "unnamed" : ""] extends [
                  [infer Precision, [...infer PrecisionStar], Length | ""],
                  Conversion,
                  "",
                ]
                ? FirstOf<
                    [
                      OverLimit<Name, "width", Width>,
                      OverLimit<Name, "precision", Precision>,
                      Requirements<
                        Name,
                        Key,
                        Number,
                        [...WidthStar, ...PrecisionStar],
                        ArgumentTypes[Last & Conversion]
                      >,
                    ]
                  >
                : WithPercentHint<`malformed placeholder ${Name}`, Modifiers, Last>
              : never
            : never
          : WithPercentHint<`unknown conversion %${Last}`, Modifiers, Last>
    : never;

type NoJson = "%j is a length in C, and no conversion (for JSON, use the json specifier)";

/** `Placeholder`, but for two mistakes that have words of their own. */
type CheckedPlaceholder<Key extends string, Modifiers extends string, Last extends string> = (
  Modifiers extends ` ${string}`
    ? ""
    : Modifiers
) extends `${string}j${infer After}`
  ? [After, Last] extends ["", Conversion]
    ? UnlessStrayPercent<Key, Modifiers, Last>
    : NoJson
  : UnlessStrayPercent<Key, Modifiers, Last>;

type UnlessStrayPercent<Key extends string, Modifiers extends string, Last extends string> = [
  Modifiers,
  Last,
] extends [`${string} ${string}`, "r"]
  ? Unfinished<"%">
  : Placeholder<Key, Modifiers, Last>;

type ReadModifiers<S, Key extends string, Modifiers extends string> = S extends `${infer First}${infer Rest}`
  ? First extends Modifier
    ? ReadModifiers<Rest, Key, `${Modifiers}${First}`>
    : [CheckedPlaceholder<Key, Modifiers, First>, Rest]
  : [CheckedPlaceholder<Key, Modifiers, "">, ""];

/** What the placeholder after a "%" needs, and the text that follows it. */
type Read<S> = S extends `(${infer Rest}`
  ? Rest extends `${infer Key})${infer After}`
    ? ReadModifiers<After, Key, "">
    : ["%( is not closed", ""]
  : ReadModifiers<S, never, "">;

type ParseNumberedOrNamed<S, Style = string, Uses = never> = S extends `${string}%${infer Rest}`
  ? Read<Rest> extends [infer Found, infer After]
    ? Found extends []
      ? ParseNumberedOrNamed<After, Style, Uses>
      : Found extends { style: infer Own extends Style; uses: infer More }
        ? ParseNumberedOrNamed<After, Own, Uses | More>
        : Found extends string
          ? Found
          : MixedStyles
    : never
  : ArgsFor<Uses>;

type ParsePlain<S, Args extends unknown[]> = S extends `${string}%${infer First}${infer Rest}`
  ? First extends Conversion
    ? ParsePlain<Rest, [...Args, ArgumentTypes[First]]>
    : Read<`${First}${Rest}`> extends [infer Found, infer After]
      ? Found extends unknown[]
        ? ParsePlain<After, [...Args, ...Found]>
        : Found extends string
          ? Found
          : Args extends []
            ? ParseNumberedOrNamed<S>
            : MixedStyles
      : never
  : S extends `${string}%`
    ? Unfinished<"%">
    : Args;

/** The arguments of each literal in `S`, or what is wrong with it. */
export type ParsePrintf<S extends string> = S extends unknown
  ? IsOpen<S> extends true
    ? NeedsLiteral<"vsprintf", "fromPrintf">
    : ParsePlain<S, []>
  : never;
