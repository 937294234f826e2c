// The twin of catalogue.ts: it goes through the groups of a source and of its texts, and marks each fault.
import type { Intersected } from "../../core/merge.js";
import type { FirstOf } from "../../format-strings/syntax-type.js";
import type { IsGroup } from "./groups-type.js";
import type { SourceFault } from "./message-type.js";
import type { SourceTagFault } from "./tags-type.js";
import type { IsLiteral, MessageTextFault } from "./translation-type.js";
import type { Problem } from "./types.js";

// Not exported, so that a user's declarations can spell it out without its name.
/**
 * For each key that has a fault, a type that nothing suits and that shows it in the compiler's message.
 * A group has its own marks in place of a fault.
 */
type Marked<Faults> = {
  [Key in keyof Faults as [Faults[Key]] extends [never] ? never : Key]?: [Faults[Key]] extends [string]
    ? { error: Faults[Key] }
    : Faults[Key];
};

export type SourceMarks<Source, ReadsTags> = Marked<{
  [Key in keyof Source]-?: IsGroup<Source[Key]> extends true
    ? SourceMarks<Source[Key], ReadsTags>
    : ReadsTags extends true
      ? FirstOf<[SourceFault<Source[Key]>, SourceTagFault<Source[Key]>]>
      : SourceFault<Source[Key]>;
}>;

type NotRecord = string | PromiseLike<unknown>;

/** The members of `Texts` whose keys the compiler knows: `{}` has none, but `object` may have any. */
type WithKnownKeys<Texts> = Texts extends NotRecord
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
    : [WithKnownKeys<Texts>] extends [never]
      ? never
      : CheckedTexts<Group, WithKnownKeys<Texts>, ReadsTags>;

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

/** The keys that the other side must have. Numbers at the top are left to the check on loading, as released. */
type NeededKeys<Group, Prefix> = Prefix extends ""
  ? keyof Group & string
  : number extends keyof Group
    ? keyof Group & string
    : KeysOf<Group>;

type KeyFaultsUnder<Source, Key extends PropertyKey, Text, Prefix extends string> =
  Source extends Record<Key, infer Original>
    ? IsGroup<Original> extends true
      ? [Text] extends [string]
        ? unknown extends Text
          ? never
          : `texts lacks the group ${Prefix}${Key & (string | number)}`
        : KeyFaults<Original, WithKnownKeys<Text>, `${Prefix}${Key & (string | number)}.`>
      : never
    : never;

type KeyFaults<Source, Texts, Prefix extends string = ""> = Texts extends unknown
  ?
      | `texts lacks ${Prefix}${Exclude<NeededKeys<Source, Prefix>, KeysOf<Texts>>}`
      | `the source has no key ${Prefix}${Exclude<NeededKeys<Texts, Prefix>, KeysOf<Source>>}`
      | { [Key in keyof Texts]-?: KeyFaultsUnder<Source, Key, Texts[Key], Prefix> }[keyof Texts]
  : never;

/** Texts that are not all there yet need `onProblem`. `because` puts the reason in the compiler's message. */
type WithEveryKey<Faults> = [Faults] extends [never]
  ? unknown
  : { because?: Faults; onProblem: (problem: Problem) => void };

/** What the options must be besides, for these texts. */
export type SuitedTo<Source, Texts, ReadsTags = false> = unknown extends Texts
  ? unknown
  : [Extract<Texts, NotRecord>] extends [never]
    ? [WithKnownKeys<Texts>] extends [never]
      ? unknown
      : { texts?: CheckedTexts<Source, WithKnownKeys<Texts>, ReadsTags> | undefined } & WithEveryKey<
          KeyFaults<Source, WithKnownKeys<Texts>>
        >
    : { texts?: { error: "texts is an object: parse or await it first" } };
