import { checkFunction, checkObject } from "../../errors/checks.js";
import { describe, refuse } from "../../errors/error.js";
import { entriesOf } from "./groups.js";
import { loadMessages } from "./load.js";
import { type Makers, type TagFunction, taggedNode } from "./tagged-node.js";
import { checkTranslatedTags, tagsOf } from "./tags.js";
import type { SuitedTo } from "./translation-type.js";
import type { MessageOptions, RichMessageSource, RichMessages } from "./types.js";

// An alias, not an interface, so that a user's declarations can spell it out without its name.
type RichOptions<Result, Tags extends string | number> = {
  /** Makes one result of texts and of what the tags gave. Its parameter's type must admit `string`. */
  join: (pieces: Result[]) => NoInfer<Result>;
  /** The function for a tag, in every message. A call may pass another. */
  tags?: { [Tag in Tags]: (content: NoInfer<Result>) => NoInfer<Result> } | undefined;
};

const NAME = "richMessages";

function makersIn(options: RichOptions<unknown, string>): Makers {
  const { join, tags = {} } = checkObject(NAME, options, "an object with join as its options");
  const given = entriesOf(tags) ?? refuse(NAME, "an object of functions as its tags", tags);
  for (const [name, make] of given) checkFunction(`${NAME}: the tag ${describe(name)}`, make);
  return { join: checkFunction(`${NAME}: join`, join), tags: given as ReadonlyMap<string, TagFunction> };
}

/**
 * `messages` for sentences that hold links or emphasis, as `<name>…</name>` or `<name/>`. Each tag
 * needs a function, from `tags` or from the call, and `join` makes one result of the pieces. Nothing
 * is escaped.
 *
 * @example
 * const en = { terms: "Read <link>the <b>terms</b></link>, {name}." } as const;
 * const t = richMessages(en, {
 *   join: (pieces: string[]) => pieces.join(""),
 *   tags: { b: (text) => text.toUpperCase() },
 * });
 * t.terms.render({ name: "Ann", link: (text) => `${text} (p. 2)` }); // => "Read the TERMS (p. 2), Ann."
 * t.terms.render({ name: "Ann" }); // error: 'link' is missing
 */
export function richMessages<
  const S extends object,
  Result = string,
  Tags extends string | number = never,
  const T = unknown,
>(
  source: RichMessageSource<S>,
  options: MessageOptions<T> &
    RichOptions<Result, Tags> &
    NoInfer<
      SuitedTo<S, T, true> &
        (string extends Result ? unknown : { join: { error: "the pieces of join must admit string" } })
    >,
): RichMessages<S, Result, Tags>;
export function richMessages(source: unknown, given: unknown): unknown {
  const options = given as MessageOptions<unknown> & RichOptions<unknown, string>;
  const makers = makersIn(options);
  return loadMessages(NAME, source, options, {
    tagsOf,
    checkTranslation: checkTranslatedTags,
    taggedNode: (...parts) => taggedNode(makers, ...parts),
  });
}
