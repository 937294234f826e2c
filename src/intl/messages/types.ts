// The public types of `messages` and `richMessages`.
import type { Format } from "../../core/types.js";
import type { SourceMarks } from "./catalogue-type.js";
import type { IsGroup } from "./groups-type.js";
import type { FormatOf, UsesOf } from "./message-type.js";
import type { RecordFor, TagNames } from "./tags-type.js";

/** An invalid, missing or unused translation, as passed to `onProblem`. `message` starts with the key. */
export type Problem = {
  key: string;
  kind: "missing" | "missingForm" | "unused" | "invalid";
  message: string;
};

/** A probable mistake in a message that loads, as passed to `onWarning`. `message` starts with the key. */
export type Warning = { key: string; kind: "dropped" | "unusedForm" | "missingForm"; message: string };

// When the source is a type parameter, the compiler uses the union of both branches, which is `string`. So
// generic code, which can't know whether a member is a group, sees every member as a format.
type KindOf<Value> = [IsGroup<Value>] extends [true] ? "group" : string;

type MemberOf<Value, Kind = KindOf<Value>> = Kind extends unknown
  ? string extends Kind
    ? FormatOf<Value>
    : Messages<Value>
  : never;

/**
 * The return type of `messages`: a format for each message in `Source`, nested in the same groups.
 *
 * @example
 * const en = { hi: "Hi, {name}!" } as const;
 * const greet = (t: Messages<typeof en>) => t.hi.render({ name: "Ann" });
 * greet(messages(en)); // => "Hi, Ann!"
 */
export type Messages<Source> = { readonly [Key in keyof Source]: MemberOf<Source[Key]> };

type RichFormatOf<Message, Result, Given> = [TagNames<Message>] extends [never]
  ? FormatOf<Message>
  : Format<Result, [values: RecordFor<UsesOf<Message>, TagNames<Message>, Result, Given>]>;

/**
 * The return type of `richMessages`. `Result` is the return type of the `join` option, and `Tags` is the
 * union of the keys of the `tags` option.
 *
 * @example
 * const en = { hi: "Hi, <b>{name}</b>!" } as const;
 * const greet = (t: RichMessages<typeof en, string>) => t.hi.render({ name: "Ann", b: (text) => `*${text}*` });
 * greet(richMessages(en, { join: (pieces: string[]) => pieces.join("") })); // => "Hi, *Ann*!"
 */
export type RichMessages<Source, Result, Tags extends string | number = never> = {
  readonly [Key in keyof Source]: IsGroup<Source[Key]> extends true
    ? RichMessages<Source[Key], Result, Tags>
    : RichFormatOf<Source[Key], Result, `${Tags}`>;
};

/**
 * A catalogue of source messages that the compiler checks for errors. Use it with `Messages` to type your
 * own wrapper around `messages`.
 *
 * @example
 * function inGerman<const S extends object>(source: MessageSource<S>): Messages<S> {
 *   return messages<S>(source, { locale: "de" });
 * }
 * inGerman({ size: "{:,.1f} km" }).size.render(1234.5); // => "1.234,5 km"
 * inGerman({ size: "{:,.1f km" }); // error: { is not closed
 */
export type MessageSource<Source> = Source & NoInfer<SourceMarks<Source, false>>;

/**
 * A catalogue of source messages that the compiler checks for errors, including errors in tags. Use it with
 * `RichMessages` to type your own wrapper around `richMessages`.
 *
 * @example
 * function asText<const S extends object>(source: RichMessageSource<S>): RichMessages<S, string> {
 *   return richMessages<S, string>(source, { join: (pieces) => pieces.join("") });
 * }
 * asText({ two: "a<br/>b" }).two.render({ br: () => "\n" }); // => "a\nb"
 * asText({ two: "a<br>b" }); // error: <br> is not closed
 */
export type RichMessageSource<Source> = Source & NoInfer<SourceMarks<Source, true>>;
