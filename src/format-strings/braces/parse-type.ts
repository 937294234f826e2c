// The type-level version of parse.ts, which documents the grammar. To stay within the compiler's recursion
// limit, the parser jumps from one "{" to the next and recurses in tail position.

import type { Buildable, Formattable } from "../../arguments/buildable.js";
import type { ArgsFor, Labelled, Named, Use, ValueFor } from "../placeholder-type.js";
import type { ParseStrftime } from "../strftime/parse-type.js";
import type {
  Digit,
  FirstOf,
  IsOpen,
  NeedsLiteral,
  OverLimit,
  TakeRun,
  WithoutZeros,
} from "../syntax-type.js";
import type { ParseSpec, Spec } from "./spec-type.js";

/** The argument type for each `Kind` of spec. */
interface ArgumentTypes {
  any: Buildable;
  cut: string | number | Formattable;
  string: string | Formattable;
  integer: number | bigint | Formattable;
  whole: number | bigint | Formattable;
  float: number | Formattable;
}

type Containing<Marks extends string> = `${string}${Marks}${string}`;
type Before<S, Mark extends string> = S extends `${infer Head}${Mark}${string}` ? Head : S;
type NeverInKey = "]" | "{" | "}";
type NeverInWord = NeverInKey | "!" | ":";

type EndsInKey<S> = S extends `${string}[${infer Rest}`
  ? Rest extends `${string}]${infer After}`
    ? EndsInKey<After>
    : true
  : false;

/** Splits `S` at the first `Mark` outside square brackets. Returns `[S]` if there is no such mark. */
type SplitAt<
  S extends string,
  Mark extends string,
  Done extends string = "",
> = S extends `${infer Head}${Mark}${infer Rest}`
  ? EndsInKey<`${Done}${Head}`> extends true
    ? SplitAt<Rest, Mark, `${Done}${Head}${Mark}`>
    : [`${Done}${Head}`, Rest]
  : [`${Done}${S}`];

type TakeWord<S> =
  Before<Before<S, ".">, "["> extends infer Word extends string
    ? S extends `${Word}${infer Rest}`
      ? [Word, Rest]
      : never
    : never;

type TakeKey<S> = S extends `.${infer Rest}`
  ? TakeWord<Rest>
  : S extends `[${infer Key}]${infer Rest}`
    ? [Key, Rest]
    : ["", S];

type Keys<S, Done extends unknown[]> = S extends ""
  ? Done
  : TakeKey<S> extends [infer Key, infer Rest]
    ? Key extends "" | Containing<S extends `[${string}` ? NeverInKey : NeverInWord>
      ? false
      : Keys<Rest, [...Done, Key]>
    : never;

/**
 * Splits a field name: `"a.b[0]"` gives `["a", "b", "0"]`. The first part may be empty. `false` if the name
 * is malformed.
 */
type SplitName<S> =
  TakeWord<S> extends [infer Start, infer Rest]
    ? Start extends Containing<NeverInWord>
      ? false
      : Keys<Rest, [Start]>
    : never;

/**
 * The requirement that `Target` is a `T`: `{ next: type }` for `{}`, `{ numbered: use }` for `{0}`,
 * `{ named: use }` for `{name}`, or an error message.
 */
type Requirement<Name extends string, Target, T> =
  SplitName<Target> extends [infer Start, ...infer Path]
    ? Start extends ""
      ? { next: Path extends [] ? T : ValueFor<Use<Path, T>> }
      : TakeRun<Start, Digit>[1] extends ""
        ? FirstOf<
            [OverLimit<Name, "argument number", Start>, { numbered: Use<[WithoutZeros<Start>, ...Path], T> }]
          >
        : { named: Use<[Named, Start, ...Path], T> }
    : `malformed field ${Name}`;

type CountRequirements<Name extends string, Count> = Count extends `{${infer Target}}`
  ? [Requirement<Name, Target, number>]
  : [];

type CountLimit<Name extends string, What extends string, Count> = Count extends `{${string}`
  ? never
  : OverLimit<Name, What, Count>;

/**
 * The argument type for a spec outside Python's mini-language: a date or a `Formattable` if the spec is a
 * strftime pattern, and otherwise only a `Formattable`.
 */
type CustomSpecArgument<Written extends string> = [Written, ParseStrftime<Written>] extends [
  Containing<"%">,
  [],
]
  ? Date | { readonly epochMilliseconds: number } | Formattable
  : // No value has the second type, which only puts "unknown spec" into the compiler's message.
    Formattable | { error: `unknown spec :${Written}`; impossible: never };

type SpecRequirements<Name extends string, Target, Conversion, Written extends string> =
  ParseSpec<Written> extends Spec<infer K extends keyof ArgumentTypes, infer Width, infer Precision>
    ? [Conversion, K] extends ["s" | "r", "integer" | "whole" | "float"]
      ? [`unknown spec :${Written}`]
      : [
          FirstOf<
            [
              CountLimit<Name, "width", Width>,
              CountLimit<Name, "precision", Precision>,
              Requirement<
                Name,
                Target,
                Conversion extends "r" ? unknown : Conversion extends "s" ? Buildable : ArgumentTypes[K]
              >,
            ]
          >,
          ...CountRequirements<Name, Width>,
          ...CountRequirements<Name, Precision>,
        ]
    : [Conversion, Written] extends ["", Exclude<Written, Containing<"{">>]
      ? [Requirement<Name, Target, CustomSpecArgument<Written>>]
      : [`unknown spec :${Written}`];

type HeadRequirements<Name extends string, Head extends string, Written extends string> =
  SplitAt<Head, "!"> extends [infer Target, infer Conversion extends string]
    ? Conversion extends "s" | "r"
      ? SpecRequirements<Name, Target, Conversion, Written>
      : [`unknown conversion !${Conversion}`]
    : SpecRequirements<Name, Head, "", Written>;

// Parses one field. The text after it is not a parameter, so the compiler can cache the result for each
// distinct field.
type FieldRequirements<Field extends string> =
  SplitAt<Field, ":"> extends [infer Head extends string, infer Written extends string]
    ? HeadRequirements<`{${Field}}`, Head, Written>
    : HeadRequirements<`{${Field}}`, Field, "">;

/**
 * Parses the field after a "{". Returns its requirements and the remaining text. A "}" that closes a nested
 * field, as in `{:{width}}`, is skipped.
 */
type Read<S, Done extends string = ""> = S extends `${infer Part}}${infer Rest}`
  ? Part extends Containing<"{">
    ? Read<Rest, `${Done}${Part}}`>
    : [FieldRequirements<`${Done}${Part}`>, Rest]
  : [["{ is not closed (write {{ for a brace)"], ""];

/**
 * The parser's state: the argument types of the `{}` fields so far, the uses of numbered and named fields,
 * and whether a numbered field has been seen.
 */
type State<Args extends unknown[] = unknown[], Uses = unknown, Numbered = boolean> = [Args, Uses, Numbered];

type AddRequirements<Found, Args extends unknown[], Uses, Numbered> = Found extends [
  infer First,
  ...infer Rest,
]
  ? First extends { next: infer T }
    ? Numbered extends true
      ? "{} can't follow a numbered field"
      : AddRequirements<Rest, [...Args, ...Labelled<T>], Uses, Numbered>
    : First extends { numbered: infer More }
      ? AddRequirements<Rest, Args, Uses | More, true>
      : First extends { named: infer More }
        ? AddRequirements<Rest, Args, Uses | More, Numbered>
        : First
  : State<Args, Uses, Numbered>;

type HasLoneClose<Text> = Text extends `${string}}${infer Rest}`
  ? Rest extends `}${infer After}`
    ? HasLoneClose<After>
    : true
  : false;

type LoneClose = "} is not opened (write }} for a brace)";

type Parse<S, Args extends unknown[], Uses, Numbered> = S extends `${infer Text}{${infer Rest}`
  ? HasLoneClose<Text> extends true
    ? LoneClose
    : Rest extends `{${infer After}`
      ? Parse<After, Args, Uses, Numbered>
      : Read<Rest> extends [infer Found, infer After]
        ? AddRequirements<Found, Args, Uses, Numbered> extends infer Added
          ? Added extends State
            ? Parse<After, Added[0], Added[1], Added[2]>
            : Added
          : never
        : never
  : HasLoneClose<S> extends true
    ? LoneClose
    : [Args, Uses];

type AllUses<Args extends unknown[], Uses> =
  Uses | { [Index in keyof Args]: Use<[Index], Args[Index]> }[number];

/** The union of a `Use` for each field of one literal, or an error message. */
export type BracesUses<S extends string> =
  Parse<S, [], never, false> extends infer Found
    ? Found extends [infer Args extends unknown[], infer Uses]
      ? AllUses<Args, Uses>
      : Found
    : never;

type ArgsIn<Found> = Found extends [infer Args extends unknown[], infer Uses]
  ? [Uses] extends [never]
    ? Args
    : ArgsFor<AllUses<Args, Uses>>
  : Found;

/** The argument types of each braces literal in the union `S`, or an error message for a malformed one. */
export type ParseBraces<S extends string> = S extends unknown
  ? IsOpen<S> extends true
    ? NeedsLiteral<"vbraces", "fromBraces">
    : ArgsIn<Parse<S, [], never, false>>
  : never;
