// The compiler's side of `messages`: what each message takes, and the twins of the checks on loading.
import type { Intersected } from "../../core/merge.js";
import type { Format } from "../../core/types.js";
import type { BracesUses } from "../../format-strings/braces/parse-type.js";
import type { ArgsFor, Named, Use } from "../../format-strings/placeholder-type.js";
import type { FirstOf, IsOpen } from "../../format-strings/syntax-type.js";

/** A bad translation. `message` starts with its key. */
export type Problem = { key: string; message: string };

// An alias, not an interface, so that a user's declarations can spell it out without its name.
export type MessageOptions<Texts> = {
  /** The reader's locale, for numbers, dates and the plural forms of `texts`. By default `sourceLocale`. */
  locale?: Intl.LocalesArgument;
  /** The translations, by key: what `JSON.parse` gives for a file. */
  texts?: Texts | undefined;
  /** The language of the source, for its plural forms. By default `"en"`. */
  sourceLocale?: Intl.LocalesArgument;
  /** `"UTC"` (the default), an IANA name, an offset such as `"+05:30"`, or `"local"`. */
  timeZone?: string | undefined;
  /** Hears of each bad translation, for which the source then stands in. Without it, they throw. */
  onProblem?: ((problem: { key: string; message: string }) => void) | undefined;
};

type Form = "zero" | "one" | "two" | "few" | "many" | "other" | `=${number}`;
type CountPath = [Named, "count"];
type CountUse = Use<CountPath, number | bigint>;

type TextsOf<Message> = Message extends string ? Message : Extract<Message[keyof Message], string>;

/** The uses of each text that is a literal, among them a string for each that is malformed. */
type UsesIn<Text> = Text extends string ? (IsOpen<Text> extends true ? never : BracesUses<Text>) : never;

type Counted<Uses> = Uses extends Use<CountPath> ? CountUse : Uses;

/** What a message reads, with `count` as a number or a bigint. */
type UsesOf<Message> = Counted<UsesIn<TextsOf<Message>>> | (Message extends string ? never : CountUse);

/** After a fault any arguments will do, so that the fault is what is reported. */
type FormatOf<Message, Uses = UsesOf<Message> | OpenFault<TextsOf<Message>>> = [Uses] extends [Use]
  ? Format<string, ArgsFor<Uses>>
  : Format<string, unknown[]>;

/**
 * What `messages` gives for a source: a format for each key.
 *
 * @example
 * const en = { hi: "Hi, {name}!" } as const;
 * const greet = (t: Messages<typeof en>) => t.hi.render({ name: "Ann" });
 * greet(messages(en)); // => "Hi, Ann!"
 */
export type Messages<Source> = { readonly [Key in keyof Source]: FormatOf<Source[Key]> };

// Each fault is a string that says what is wrong, or `never`.

type Joined<Keys> = Keys extends [infer First extends string, ...infer Rest]
  ? Rest extends []
    ? First
    : `${First}.${Joined<Rest>}`
  : "";

type FieldName<Path> = `{${Joined<Path extends [Named, ...infer Keys] ? Keys : Path>}}`;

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
      ? `${Key} is no plural form (those are zero, one, two, few, many, other and =N; keys don't nest)`
      : never,
    "other" extends keyof Forms ? never : "the form other is missing",
    Forms[keyof Forms] extends string | undefined ? never : "a plural form is a string",
    UnnamedFault<UsesIn<TextsOf<Forms>>>,
  ]
>;

type SyntaxFault<Problem> = Problem extends `malformed field {${string},${"" | " "}plural,${string}`
  ? "ICU's syntax is not read: write plural forms as an object, with one and other"
  : Problem;

type MessageFault<Message, Uses = UsesIn<TextsOf<Message>>> = FirstOf<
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

type SourceFault<Message> = FirstOf<[OpenFault<TextsOf<Message>>, MessageFault<Message>]>;

/** For each key that has a fault, a type that nothing suits and that shows it in the compiler's message. */
type Marked<Faults> = {
  [Key in keyof Faults as [Faults[Key]] extends [never] ? never : Key]?: { error: Faults[Key] };
};

/**
 * A well-formed source. With `Messages`, it types a function of your own around `messages`.
 *
 * @example
 * function inGerman<const S extends object>(source: MessageSource<S>): Messages<S> {
 *   return messages<S>(source, { locale: "de" });
 * }
 * inGerman({ size: "{:,.1f} km" }).size.render(1234.5); // => "1.234,5 km"
 * inGerman({ size: "{:,.1f km" }); // error: { is not closed
 */
export type MessageSource<Source> = Source &
  NoInfer<Marked<{ [Key in keyof Source]-?: SourceFault<Source[Key]> }>>;

/** Any field of a translation that takes a `Date` takes an instant in its place. */
type WithoutInstants<T> = Exclude<T, { readonly epochMilliseconds: number }>;

type Offered<Uses, Path> = Uses extends [Path, infer T] ? [WithoutInstants<T>] : never;

/** `{.name}` and `{0.name}` have other paths here, so such keys are left to the check on loading. */
type UnknownFault<Path, Own> = Path extends [infer Index extends string, ...unknown[]]
  ? [Offered<Own, [Index, ...unknown[]]>] extends [never]
    ? `${FieldName<Path>} is not in the source`
    : never
  : `${FieldName<Path>} is not in the source`;

type UnlikeFault<Uses, Own> =
  Uses extends Use<infer Path, infer Taken>
    ? [Offered<Own, Path>] extends [never]
      ? UnknownFault<Path, Own>
      : [Intersected<Offered<Own, Path>>] extends [Taken]
        ? never
        : `${FieldName<Path>} takes less than in the source`
    : never;

type DoubledFault<Text, Original, Own> =
  Own extends Use<infer Path>
    ? FieldName<Path> extends infer Field extends string
      ? Text extends `${infer Before}{${Field}}${string}`
        ? [Before extends `${string}{` ? true : Extract<Original, `${string}{${Field}}${string}`>] extends [
            never,
          ]
          ? `{${Field}} shows no value: write ${Field}, with single braces`
          : never
        : never
      : never
    : never;

type TextFault<Message, Original, Own = UsesOf<Original>> = FirstOf<
  [
    MessageFault<Message>,
    [Extract<TextsOf<Message>, "">, Extract<TextsOf<Original>, "">] extends [infer Empty, never]
      ? Empty extends ""
        ? "the text is empty"
        : never
      : never,
    DoubledFault<TextsOf<Message>, TextsOf<Original>, Own>,
    Message extends string
      ? never
      : CountUse extends Own
        ? never
        : "plural forms need a {count} in the source",
    UnlikeFault<Counted<UsesIn<TextsOf<Message>>>, Own>,
  ]
>;

/** Whether the compiler knows any text of a message. It does not for an imported JSON file. */
type IsLiteral<Message> = Message extends string | object
  ? TextsOf<Message> extends infer Text extends string
    ? IsOpen<Text> extends true
      ? false
      : true
    : false
  : Message extends number | boolean
    ? true
    : false;

// No `keyof` for each key: the compiler would list all the keys again every time.
type KeyFault<Source, Key extends PropertyKey, Message> =
  true extends IsLiteral<Message>
    ? Source extends Record<Key, infer Original>
      ? TextFault<Exclude<Message, undefined>, Original>
      : "the source has no such key"
    : never;

type NoRecord = string | PromiseLike<unknown>;

/** The members of `Texts` whose keys the compiler knows: `{}` has none, but `object` may have any. */
type Known<Texts> = Texts extends NoRecord
  ? never
  : Texts extends object
    ? string extends keyof Texts
      ? never
      : [keyof Texts, Extract<"", Texts>] extends [never, never]
        ? never
        : Texts
    : never;

/** Each of a union of catalogues is checked. */
type MarkedTexts<Source, Texts> = Intersected<
  Texts extends unknown ? [Marked<{ [Key in keyof Texts]-?: KeyFault<Source, Key, Texts[Key]> }>] : never
>;

/** It has the source's keys too, so that an editor offers them. */
type CheckedTexts<Source, Texts> = { [Key in keyof Source]?: unknown } & MarkedTexts<Source, Texts>;

type KeyFaults<Source, Texts> = Texts extends unknown
  ?
      | `texts lacks ${Exclude<keyof Source, keyof Texts> & string}`
      | `the source has no key ${Exclude<keyof Texts, keyof Source> & string}`
  : never;

/** Texts that are not all there yet need `onProblem`. `because` puts the reason in the compiler's message. */
type WithEveryKey<Faults> = [Faults] extends [never]
  ? unknown
  : { because?: Faults; onProblem: (problem: Problem) => void };

/** What the options must be besides, for these texts. */
export type SuitedTo<Source, Texts> = unknown extends Texts
  ? unknown
  : [Extract<Texts, NoRecord>] extends [never]
    ? [Known<Texts>] extends [never]
      ? unknown
      : { texts?: CheckedTexts<Source, Known<Texts>> | undefined } & WithEveryKey<
          KeyFaults<Source, Known<Texts>>
        >
    : { texts?: { error: "texts is an object: parse or await it first" } };
