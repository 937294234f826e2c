// The type-level version of translation.ts, for translations that are string literal types.
import type { Intersected } from "../../core/merge.js";
import type { Named, Use } from "../../format-strings/placeholder-type.js";
import type { FirstOf, IsOpen } from "../../format-strings/syntax-type.js";
import type { Counted, CountUse, MessageFault, TextsOf, UsesIn, UsesOf } from "./message-type.js";
import type { TranslatedTagFault, WithFieldsAsTags } from "./tag-slips-type.js";

type Joined<Keys> = Keys extends [infer First extends string, ...infer Rest]
  ? Rest extends []
    ? First
    : `${First}.${Joined<Rest>}`
  : "";

type FieldName<Path> = `{${Joined<Path extends [Named, ...infer Keys] ? Keys : Path>}}`;

/**
 * Leaves instants out of the comparison: at run time, a translated field that accepts a `Date` is adapted
 * to accept an instant too.
 */
type WithoutInstants<T> = Exclude<T, { readonly epochMilliseconds: number }>;

type TypesAtPath<Uses, Path> = Uses extends [Path, infer T] ? [WithoutInstants<T>] : never;

/**
 * The error for a field that the source lacks. `{.name}` and `{0.name}` read the same value but have
 * different paths in these types, so properties of positional arguments are checked only at run time.
 */
type UnknownFieldFault<Path, SourceUses> = Path extends [infer Index extends string, ...unknown[]]
  ? [TypesAtPath<SourceUses, [Index, ...unknown[]]>] extends [never]
    ? `${FieldName<Path>} is not in the source`
    : never
  : `${FieldName<Path>} is not in the source`;

type NarrowerTypeFault<Uses, SourceUses> =
  Uses extends Use<infer Path, infer Taken>
    ? [TypesAtPath<SourceUses, Path>] extends [never]
      ? UnknownFieldFault<Path, SourceUses>
      : [Intersected<TypesAtPath<SourceUses, Path>>] extends [Taken]
        ? never
        : `${FieldName<Path>} takes less than in the source`
    : never;

type DoubledBracesFault<Text, Original, SourceUses> =
  SourceUses extends Use<infer Path>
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

type TextFault<Message, Original, SourceUses = UsesOf<Original>> = FirstOf<
  [
    MessageFault<Message>,
    [Extract<TextsOf<Message>, "">, Extract<TextsOf<Original>, "">] extends [infer Empty, never]
      ? Empty extends ""
        ? "the text is empty"
        : never
      : never,
    DoubledBracesFault<TextsOf<Message>, TextsOf<Original>, SourceUses>,
    Message extends string
      ? never
      : CountUse extends SourceUses
        ? never
        : "plural forms need a {count} in the source",
    NarrowerTypeFault<Counted<UsesIn<TextsOf<Message>>>, SourceUses>,
  ]
>;

/**
 * Whether a message has literal types that the compiler can check. The strings of an imported JSON file
 * don't.
 */
export type IsLiteral<Message> = Message extends string | object
  ? TextsOf<Message> extends infer Text extends string
    ? IsOpen<Text> extends true
      ? false
      : true
    : false
  : Message extends number | boolean
    ? true
    : false;

export type MessageTextFault<Message, Original, ReadsTags> = ReadsTags extends true
  ? FirstOf<[TextFault<WithFieldsAsTags<Message, Original>, Original>, TranslatedTagFault<Message, Original>]>
  : TextFault<Message, Original>;
