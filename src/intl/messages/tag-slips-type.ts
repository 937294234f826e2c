// The type-level version of tag-slips.ts, and the check of a translation's tags that depends on it.
import type { FirstOf } from "../../format-strings/syntax-type.js";
import type { TextsOf } from "./message-type.js";
import type { NamesOf, TagNames, TagsIn, WithoutFields } from "./tags-type.js";

type Space = " " | "\u00a0" | "\u202f" | "\u3000";

type Trimmed<S> = S extends `${Space}${infer Rest}`
  ? Trimmed<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trimmed<Rest>
    : S;

/** Removes the spaces from the text between "<" and ">". Gives `never` unless it names one of `Names`. */
type Unspaced<Inside, Names extends string, Bare = Trimmed<Inside>> = Bare extends `/${infer Name}`
  ? `/${Extract<Names, Trimmed<Name>>}`
  : Bare extends `${infer Name}/`
    ? `${Extract<Names, Trimmed<Name>>}/`
    : Extract<Names, Bare>;

/** Removes the spaces from each tag of `S` that is in `Names`, unless `SourceText` has the same spelling. */
type WithoutSpacedTags<
  S extends string,
  Names extends string,
  SourceText,
  Done extends string = "",
> = S extends `${infer Before}<${infer Rest}`
  ? Rest extends `${infer Inside}>${infer After}`
    ? [Unspaced<Inside, Names>] extends [never]
      ? WithoutSpacedTags<Rest, Names, SourceText, `${Done}${Before}<`>
      : [Extract<SourceText, `${string}<${Inside}>${string}`>] extends [never]
        ? WithoutSpacedTags<After, Names, SourceText, `${Done}${Before}<${Unspaced<Inside, Names>}>`>
        : WithoutSpacedTags<Rest, Names, SourceText, `${Done}${Before}<`>
    : `${Done}${S}`
  : `${Done}${S}`;

type IsBalanced<Found> = [Extract<Found, string>] extends [never] ? true : false;

/**
 * The tags in each text of a translation. A tag with spaces inside its brackets, such as `</ b>`, is
 * recognized only if the text's tags are unbalanced without it and balanced with it.
 */
type TranslatedTags<Text, Original> = Text extends string
  ? IsBalanced<TagsIn<Text>> extends true
    ? TagsIn<Text>
    : TagsIn<
          WithoutSpacedTags<WithoutFields<Text>, TagNames<Original>, WithoutFields<TextsOf<Original>>>
        > extends infer Found
      ? IsBalanced<Found> extends true
        ? Found
        : TagsIn<Text>
      : never
  : never;

export type TranslatedTagFault<
  Message,
  Original,
  Found = TranslatedTags<TextsOf<Message>, Original>,
> = FirstOf<
  [Extract<Found, string>, `<${Exclude<NamesOf<Found>, TagNames<Original>>}> is not in the source`]
>;

/** Replaces `{who}` with `<who/>` for each of `Names`. */
type FieldsAsTags<S, Names, Done extends string = ""> = S extends `${infer Before}{${infer Rest}`
  ? Rest extends `{${infer After}`
    ? FieldsAsTags<After, Names, `${Done}${Before}{{`>
    : Rest extends `${infer Field}}${infer After}`
      ? FieldsAsTags<After, Names, `${Done}${Before}${Field extends Names ? `<${Field}/>` : `{${Field}}`}`>
      : `${Done}${S}`
  : S extends string
    ? `${Done}${S}`
    : S;

/** The translation `Message`, with `{who}` replaced by `<who/>` for each self-closing tag in `Original`. */
export type WithFieldsAsTags<
  Message,
  Original,
  Names = NamesOf<Extract<TagsIn<TextsOf<Original>>, { isSelfClosing: true }>>,
> = [Names] extends [never]
  ? Message
  : Message extends object
    ? { [Form in keyof Message]: FieldsAsTags<Message[Form], Names> }
    : FieldsAsTags<Message, Names>;
