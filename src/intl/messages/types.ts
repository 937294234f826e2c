// The public types of `messages` and `richMessages`.
import type { Format } from "../../core/types.js";
import type { SourceMarks } from "./catalogue-type.js";
import type { IsGroup } from "./groups-type.js";
import type { FormatOf, UsesOf } from "./message-type.js";
import type { RecordFor, TagNames } from "./tags-type.js";

/** A bad translation. `message` starts with its key. */
export type Problem = { key: string; message: string };

// Where the source is a type parameter, the compiler goes by the union of the two kinds, which is
// `string`. So generic code, which can't know of a group, takes each member for a format.
type KindOf<Value> = [IsGroup<Value>] extends [true] ? "group" : string;

type MemberOf<Value, Kind = KindOf<Value>> = Kind extends unknown
  ? string extends Kind
    ? FormatOf<Value>
    : Messages<Value>
  : never;

/**
 * What `messages` gives for a source: a format for each message, in the same groups.
 *
 * @example
 * const en = { hi: "Hi, {name}!" } as const;
 * const greet = (t: Messages<typeof en>) => t.hi.render({ name: "Ann" });
 * greet(messages(en)); // => "Hi, Ann!"
 */
export type Messages<Source> = { readonly [Key in keyof Source]: MemberOf<Source[Key]> };

type RichFormatOf<Message, Result, Given> = [TagNames<Message>] extends [never]
  ? FormatOf<Message>
  : Format<Result, [RecordFor<UsesOf<Message>, TagNames<Message>, Result, Given>]>;

/**
 * What `richMessages` gives for a source. `Result` is what its `join` makes, and `Tags` has the keys
 * of its `tags`.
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
 * A well-formed source. With `Messages`, it types a function of your own around `messages`.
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
 * A source whose tags are well-formed too. With `RichMessages`, it types a function of your own around
 * `richMessages`.
 *
 * @example
 * function asText<const S extends object>(source: RichMessageSource<S>): RichMessages<S, string> {
 *   return richMessages<S, string>(source, { join: (pieces) => pieces.join("") });
 * }
 * asText({ two: "a<br/>b" }).two.render({ br: () => "\n" }); // => "a\nb"
 * asText({ two: "a<br>b" }); // error: <br> is not closed
 */
export type RichMessageSource<Source> = Source & NoInfer<SourceMarks<Source, true>>;
