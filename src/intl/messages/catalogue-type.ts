// The type-level version of catalogue.ts. Walks the groups of a source and its translations, and marks each
// key that has an error.
import type { Intersected } from "../../core/merge.js";
import type { FirstOf } from "../../format-strings/syntax-type.js";
import type { IsGroup } from "./groups-type.js";
import type { SourceFault } from "./message-type.js";
import type { SourceTagFault } from "./tags-type.js";
import type { IsLiteral, MessageTextFault } from "./translation-type.js";
import type { Problem } from "./types.js";

// Not exported, so that the compiler inlines `Marked` in a user's declaration files instead of naming it.
/**
 * Maps each key with an error to a type that no message satisfies, and that shows the error in the
 * compiler's output. A nested group keeps its own marks. Keys without errors are dropped.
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

/**
 * The members of the union `Texts` whose keys the compiler knows. `{}` is known to have no keys, but
 * `object` may have any.
 */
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

// Tests for the key with `Record`, because `keyof Source` would make the compiler list every key again for
// each key.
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

/** Marks the errors in `Texts`. If `Texts` is a union of catalogues, every member is checked. */
type MarkedTexts<Source, Texts, ReadsTags> = Intersected<
  Texts extends unknown
    ? [Marked<{ [Key in keyof Texts]-?: KeyFault<Source, Key, Texts[Key], ReadsTags> }>]
    : never
>;

/** The marked translations, plus the source's keys so that an editor can suggest them. */
type CheckedTexts<Source, Texts, ReadsTags> = { [Key in keyof Source]?: unknown } & MarkedTexts<
  Source,
  Texts,
  ReadsTags
>;

/** The keys of a group as strings, because `404` and `"404"` are the same key. */
type KeysOf<Group> = `${keyof Group & (string | number)}`;

/**
 * The keys of `Group` that its counterpart, the source or the translation, must also have. Numeric keys at
 * the top level are checked only at run time, for compatibility: in earlier releases, a mismatch in those
 * keys compiled.
 */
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

/** The errors that require `onProblem` even if `fallbacks` is given: all except a key that `texts` lacks. */
type DespiteFallbacks = `the source has no key ${string}` | `texts lacks the group ${string}`;

/**
 * Requires `onProblem` if the keys of the translations differ from the source's. If keys are only missing,
 * `fallbacks` is accepted instead. The `because` property only shows the reason in the compiler's message.
 */
type WithEveryKey<Faults> = [Faults] extends [never]
  ? unknown
  : [Extract<Faults, DespiteFallbacks>] extends [never]
    ?
        | { because?: Faults; onProblem: (problem: Problem) => void }
        | { because?: Faults; fallbacks: readonly unknown[] }
    : { because?: Faults; onProblem: (problem: Problem) => void };

/** The extra constraints on the options that check the translations `Texts` against `Source`. */
export type SuitedTo<Source, Texts, ReadsTags = false> = unknown extends Texts
  ? unknown
  : [Extract<Texts, NotRecord>] extends [never]
    ? [WithKnownKeys<Texts>] extends [never]
      ? unknown
      : { texts?: CheckedTexts<Source, WithKnownKeys<Texts>, ReadsTags> | undefined } & WithEveryKey<
          KeyFaults<Source, WithKnownKeys<Texts>>
        >
    : { texts?: { error: "texts is an object: parse or await it first" } };
