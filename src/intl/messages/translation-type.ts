// The twin of translation.ts, for texts that the compiler can read.
import type { Intersected } from "../../core/merge.js";
import type { Named, Use } from "../../format-strings/placeholder-type.js";
import type { FirstOf, IsOpen } from "../../format-strings/syntax-type.js";
import type { IsGroup } from "./groups-type.js";
import type { Counted, CountUse, Marked, MessageFault, TextsOf, UsesIn, UsesOf } from "./message-type.js";
import type { TranslatedTagFault } from "./tags-type.js";
import type { Problem } from "./types.js";

type Joined<Keys> = Keys extends [infer First extends string, ...infer Rest]
  ? Rest extends []
    ? First
    : `${First}.${Joined<Rest>}`
  : "";

type FieldName<Path> = `{${Joined<Path extends [Named, ...infer Keys] ? Keys : Path>}}`;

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

type MessageTextFault<Message, Original, ReadsTags> = ReadsTags extends true
  ? FirstOf<[TextFault<Message, Original>, TranslatedTagFault<Message, Original>]>
  : TextFault<Message, Original>;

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

type GroupTextFault<Group, Texts, ReadsTags> =
  true extends IsLiteral<Exclude<Texts, object>>
    ? "the source has a group here"
    : [Known<Texts>] extends [never]
      ? never
      : CheckedTexts<Group, Known<Texts>, ReadsTags>;

// No `keyof` for each key: the compiler would list all the keys again every time.
type KeyFault<Source, Key extends PropertyKey, Text, ReadsTags> =
  Source extends Record<Key, infer Original>
    ? IsGroup<Original> extends true
      ? GroupTextFault<Original, Text, ReadsTags>
      : true extends IsLiteral<Text>
        ? MessageTextFault<Exclude<Text, undefined>, Original, ReadsTags>
        : never
    : true extends IsLiteral<Text>
      ? "the source has no such key"
      : never;

/** Each of a union of catalogues is checked. */
type MarkedTexts<Source, Texts, ReadsTags> = Intersected<
  Texts extends unknown
    ? [Marked<{ [Key in keyof Texts]-?: KeyFault<Source, Key, Texts[Key], ReadsTags> }>]
    : never
>;

/** It has the source's keys too, so that an editor offers them. */
type CheckedTexts<Source, Texts, ReadsTags> = { [Key in keyof Source]?: unknown } & MarkedTexts<
  Source,
  Texts,
  ReadsTags
>;

/** As strings, since `404` and `"404"` are one key. */
type KeysOf<Group> = `${keyof Group & (string | number)}`;

type KeyFaultsUnder<Source, Key extends PropertyKey, Text, Prefix extends string> =
  Source extends Record<Key, infer Original>
    ? IsGroup<Original> extends true
      ? [Text] extends [string]
        ? unknown extends Text
          ? never
          : `texts lacks the group ${Prefix}${Key & (string | number)}`
        : KeyFaults<Original, Known<Text>, `${Prefix}${Key & (string | number)}.`>
      : never
    : never;

type KeyFaults<Source, Texts, Prefix extends string = ""> = Texts extends unknown
  ?
      | `texts lacks ${Prefix}${Exclude<KeysOf<Source>, KeysOf<Texts>>}`
      | `the source has no key ${Prefix}${Exclude<KeysOf<Texts>, KeysOf<Source>>}`
      | { [Key in keyof Texts]-?: KeyFaultsUnder<Source, Key, Texts[Key], Prefix> }[keyof Texts]
  : never;

/** Texts that are not all there yet need `onProblem`. `because` puts the reason in the compiler's message. */
type WithEveryKey<Faults> = [Faults] extends [never]
  ? unknown
  : { because?: Faults; onProblem: (problem: Problem) => void };

/** What the options must be besides, for these texts. */
export type SuitedTo<Source, Texts, ReadsTags = false> = unknown extends Texts
  ? unknown
  : [Extract<Texts, NoRecord>] extends [never]
    ? [Known<Texts>] extends [never]
      ? unknown
      : { texts?: CheckedTexts<Source, Known<Texts>, ReadsTags> | undefined } & WithEveryKey<
          KeyFaults<Source, Known<Texts>>
        >
    : { texts?: { error: "texts is an object: parse or await it first" } };
