// The type-level version of tags.ts, which documents the grammar. To stay within the compiler's recursion
// limit, the parser jumps from one "<" to the next and recurses in tail position.
import type { Named, Use, ValueFor } from "../../format-strings/placeholder-type.js";
import type { CharactersOf, Digit, FirstOf, TakeRun } from "../../format-strings/syntax-type.js";
import type { TextsOf, UsesOf } from "./message-type.js";

type Letter = CharactersOf<"abcdefghijklmnopqrstuvwxyz">;
type NameCharacter = Letter | Uppercase<Letter> | Digit | "_";

/** Skips to the end of the current field, including nested fields, and returns the remaining text. */
type AfterField<S> = S extends `${infer Part}}${infer Rest}`
  ? Part extends `${string}{${string}`
    ? AfterField<Rest>
    : Rest
  : "";

/** Replaces each field and each `{{` with a dot, so that the "<" of `{n:<5}` is not parsed as a tag. */
export type WithoutFields<
  S extends string,
  Done extends string = "",
> = S extends `${infer Text}{${infer Rest}`
  ? WithoutFields<Rest extends `{${infer After}` ? After : AfterField<Rest>, `${Done}${Text}.`>
  : `${Done}${S}`;

type IfName<Name, Tag> = Name extends "" ? false : TakeRun<Name, NameCharacter>[1] extends "" ? Tag : false;

/** Parses the text between "<" and ">". Returns `false` if it is not a tag. */
type TagOf<Inside> = Inside extends `/${infer Name}`
  ? IfName<Name, { closes: Name }>
  : Inside extends `${infer Name}/`
    ? IfName<Name, { alone: Name }>
    : IfName<Inside, { opens: Inside }>;

type TagAt<S> = S extends `${infer Inside}>${string}` ? TagOf<Inside> : false;

type NotClosed<Name extends string> = `<${Name}> is not closed`;

type ClosingFault<Name extends string, Open extends string[]> = Name extends Open[number]
  ? `${NotClosed<Open[0]>} before </${Name}>`
  : `</${Name}> has no opening tag (a tag is just a name, as in <${Name}>, with no attributes)`;

/**
 * Collects the tags of `S` and checks their nesting. `Open` is the stack of unclosed tags, innermost first.
 */
type Walk<S, Open extends string[], Found> = S extends `${string}<${infer Rest}`
  ? TagAt<Rest> extends { opens: infer Name extends string }
    ? Open["length"] extends 100
      ? "the depth of tags is limited to 100"
      : Walk<Rest, [Name, ...Open], Found | { tag: Name }>
    : TagAt<Rest> extends { closes: infer Name extends string }
      ? Open extends [Name, ...infer Outer extends string[]]
        ? Walk<Rest, Outer, Found>
        : ClosingFault<Name, Open>
      : Walk<
          Rest,
          Open,
          Found | (TagAt<Rest> extends { alone: infer Name } ? { tag: Name; isSelfClosing: true } : never)
        >
  : Open extends []
    ? Found
    : NotClosed<Open[0]>;

/** The union of `{ tag: Name }` for each tag in `Text`. A malformed text contributes an error message. */
export type TagsIn<Text> = Text extends `${string}<${string}>${string}`
  ? Walk<WithoutFields<Text>, [], never>
  : never;

export type NamesOf<Found> = Found extends { tag: infer Name extends string } ? Name : never;

export type TagNames<Message> = NamesOf<TagsIn<TextsOf<Message>>>;

type TagSyntaxFault<Message> = Extract<TagsIn<TextsOf<Message>>, string>;

type FieldFault<Uses, Tags extends string> = [Tags] extends [never]
  ? never
  : Uses extends Use<[Named, infer Name, ...unknown[]]>
    ? Name extends Tags
      ? `${Name} is the name of both a tag and a value`
      : never
    : "each field needs a name, as a message with tags takes one record";

export type SourceTagFault<Message> = FirstOf<
  [TagSyntaxFault<Message>, FieldFault<UsesOf<Message>, TagNames<Message>>]
>;

type InRecord<Uses> = Uses extends Use<[Named, ...infer Path], infer T> ? Use<Path, T> : never;

/** The type of an omitted property: `undefined`, or the inherited member for a name such as `toString`. */
type Inherited<Name> = Name extends keyof typeof Object.prototype
  ? (typeof Object.prototype)[Name]
  : undefined;

/**
 * The argument of a message with tags: its named values, plus a function for each tag. Tags in `Given` have
 * defaults, so they are optional.
 */
export type RecordFor<Uses, Tags extends string, Result, Given> = ValueFor<InRecord<Uses>> & {
  [Tag in Exclude<Tags, Given>]: (content: Result) => Result;
} & { [Tag in Extract<Tags, Given>]?: ((content: Result) => Result) | Inherited<Tag> } extends infer All
  ? { [Key in keyof All]: All[Key] }
  : never;
