// The type-level version of message.ts and source.ts: the arguments that a message takes, and its errors.
import type { Format } from "../../core/types.js";
import type { BracesUses } from "../../format-strings/braces/parse-type.js";
import type { ArgsFor, Named, Use } from "../../format-strings/placeholder-type.js";
import type { FirstOf, IsOpen } from "../../format-strings/syntax-type.js";

export type Form = "zero" | "one" | "two" | "few" | "many" | "other" | `=${number}`;
type CountPath = [Named, "count"];
export type CountUse = Use<CountPath, number | bigint>;

export type TextsOf<Message> = Message extends string ? Message : Extract<Message[keyof Message], string>;

/** The union of the uses in each literal of `Text`. A malformed literal contributes an error message. */
export type UsesIn<Text> = Text extends string
  ? IsOpen<Text> extends true
    ? never
    : BracesUses<Text>
  : never;

/** Replaces each use of `count` with `CountUse`. */
export type Counted<Uses> = Uses extends Use<CountPath> ? CountUse : Uses;

/**
 * The uses in all forms of a message. `count` is a number or a bigint, and plural forms always require it.
 */
export type UsesOf<Message> = Counted<UsesIn<TextsOf<Message>>> | (Message extends string ? never : CountUse);

/**
 * The `Format` for a message. An invalid message accepts any arguments, so that the compiler reports the
 * message's error and not its calls.
 */
export type FormatOf<Message, Uses = UsesOf<Message> | OpenFault<TextsOf<Message>>> = [Uses] extends [Use]
  ? Format<string, ArgsFor<Uses>>
  : Format<string, unknown[]>;

// Each `…Fault` type below is an error message, or `never` if the check passes.

type CountFault<Uses> =
  Uses extends Use<[...CountPath, ...infer Keys], infer Taken>
    ? [Keys, number] extends [[], Taken]
      ? never
      : "count is a number or a bigint"
    : never;

type UnnamedFault<Uses> =
  Uses extends Use<[string, ...unknown[]]>
    ? "each field needs a name, as plural forms take one record"
    : never;

type DigitsFault<Key> = Key extends number | `${number}`
  ? `${Key} is no plural form: write '=${Key}'`
  : never;

type FormsFault<Forms> = FirstOf<
  [
    Forms extends { render(...args: never): unknown }
      ? "a message is a string such as 'Hi, {name}', not a format"
      : never,
    DigitsFault<keyof Forms>,
    Exclude<keyof Forms, Form> extends infer Key extends string | number
      ? `${Key} is no plural form (those are zero, one, two, few, many, other and =N)`
      : never,
    "other" extends keyof Forms ? never : "the form other is missing",
    Forms[keyof Forms] extends string | undefined ? never : "a plural form is a string",
    UnnamedFault<UsesIn<TextsOf<Forms>>>,
  ]
>;

type SyntaxFault<Problem> = Problem extends `malformed field {${string},${"" | " "}plural,${string}`
  ? "ICU's syntax is not read: write plural forms as an object, with one and other"
  : Problem;

export type MessageFault<Message, Uses = UsesIn<TextsOf<Message>>> = FirstOf<
  [
    Message extends string
      ? never
      : Message extends object
        ? FormsFault<Message>
        : "a message is a string or an object of plural forms",
    SyntaxFault<Extract<Uses, string>>,
    CountFault<Uses>,
  ]
>;

type OpenFault<Text> = Text extends string
  ? IsOpen<Text> extends true
    ? "the source needs string literals: write as const after it, in a .ts file"
    : never
  : never;

export type SourceFault<Message> = FirstOf<[OpenFault<TextsOf<Message>>, MessageFault<Message>]>;
