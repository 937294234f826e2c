import type { Common } from "../core/common.js";
import { formatOf } from "../core/format.js";
import { fieldNode, groupNode } from "../core/nodes.js";
import type { IfKnown } from "../core/parameter-types.js";
import { cacheable, reusedTag } from "../core/reuse.js";
import { templateNode } from "../core/tag.js";
import type { Node } from "../core/tree.js";
import type { AllJoinable, Format, Hint, JoinedArgs } from "../core/types.js";
import { valueNode } from "../core/value.js";
import { checkChoice, checkObject } from "../errors/checks.js";
import { callUserFunction, FormatError, refuse } from "../errors/error.js";
import { wordSpecifier } from "../specifiers/words.js";
import { once } from "../text/once.js";
import { boundTemplate, collect, NAME } from "./binding.js";
import { flatten } from "./bound.js";
import type { TagFunction, TagResult } from "./tag-types.js";
import { TemplateCache } from "./templates.js";

type NoHole = "a hole takes a format, such as d or sql.value(); write a fragment with fmt, not with the tag";

/**
 * The members of `W` that are not string literals: `string`, a branded string or a template pattern. As a
 * key, each of those makes an index signature, to which an empty object is assignable.
 */
type OpenMembers<W extends string> = W extends unknown
  ? Record<never, 1> extends Record<W, 1>
    ? W
    : never
  : never;

/** Accepts a string literal type or a type parameter, and refuses a type that could be any text. */
export type Keyword<W extends string> = W &
  IfKnown<
    [OpenMembers<W>] extends [never] ? false : true,
    Hint<"a keyword must be written in the program: a string could be any text">,
    unknown
  >;

/** A tag like `fmt`. Its formats pass their texts and values to a tag function, which returns an `R`. */
export interface BindingTag<R> {
  <P extends unknown[]>(
    texts: TemplateStringsArray,
    ...holes: AllJoinable<P, NoHole>
  ): Format<R, JoinedArgs<P>>;
  /** Like this tag, but the format takes one argument and passes it to every hole. */
  readonly same: <P extends unknown[]>(
    texts: TemplateStringsArray,
    ...holes: AllJoinable<P, NoHole>
  ) => Format<R, [value: Common<JoinedArgs<P>>]>;
  /**
   * A hole that binds its argument unchanged, such as a `Date`, bytes or a handler. It can't be written as
   * text.
   */
  readonly value: <T = unknown>() => Format<string, [value: T]>;
  /**
   * A hole that takes one of `words` and adds it to the literal text instead of binding it. Use it for a
   * column to sort by, or for `asc` and `desc`. Outside a binding tag, it behaves as `oneOf`.
   *
   * @example
   * const sql = bindingTag((texts, ...values) => [texts.join("?"), ...values]);
   * sql`order by ${sql.keyword("name", "age")} limit ${d}`.render("age", 5); // => ["order by age limit ?", 5]
   */
  readonly keyword: <W extends string>(...words: Keyword<W>[]) => Format<string, [word: W]>;
}

function refuseAsText(): never {
  throw new FormatError(
    "argument",
    "value() has no text: put it in a binding tag's template, with no padding, escaping or the like around it",
  );
}

const rawValueNode = /* @__PURE__ */ once(
  (): Node => valueNode("value", refuseAsText, undefined, { binds: "argument" }),
);

/**
 * Turns a tag function, such as a database driver's, zx's or lit's, into a tag that makes typed, reusable
 * formats. Rendering one calls `tag` with the literal texts and the values separately, including those
 * inside lists and optional clauses. Write fragments with `fmt`. With `numbers: "text"`, numbers are passed
 * as text.
 *
 * If the tag function is a method, bind it first: `bindingTag(db.sql.bind(db))`. `oneOf` is passed as a
 * value, so use the returned tag's `keyword` for a column to sort by.
 *
 * @example
 * const sql = bindingTag((texts, ...values) => ({ text: texts.join("?"), values }));
 * const find = sql`select * from t where id in (${joined(", ", d)})${when(fmt` and name = ${s}`)}`;
 * find.render([1, 2], true, "O'Neil"); // => { text: "select * from t where id in (?, ?) and name = ?", values: [1, 2, "O'Neil"] }
 */
export function bindingTag<Tag extends TagFunction>(
  tag: Tag,
  options: { numbers?: "number" | "text" | undefined } = {},
): BindingTag<TagResult<Tag>> {
  if (typeof tag !== "function") refuse(NAME, "a function, such as (texts, ...values) => …", tag);
  const { numbers = "number" } = checkObject(NAME, options, "an object as its options");
  checkChoice(NAME, "numbers", numbers, ["number", "text"]);

  const templates = new TemplateCache();

  function callNode(template: Node): Node {
    const { node, resolve } = boundTemplate(template, numbers);
    // A template whose texts never vary keeps its own array, even after the cache has dropped it.
    let fixedTexts: TemplateStringsArray | undefined;
    return groupNode("call", NAME, node, ({ inner }, args, filled) => {
      const { hasFixedTexts } = resolve();
      const bound = collect(inner, args, filled);
      const { texts, values } = flatten(bound, "texts");
      const array =
        fixedTexts ?? templates.arrayFor(texts, bound.hasRaw ? flatten(bound, "raws").texts : texts);
      if (hasFixedTexts) fixedTexts = array;
      return callUserFunction((given) => tag(given, ...values), array);
    });
  }

  const sequentialTag = reusedTag((texts, holes) => callNode(templateNode(NAME, texts, holes)), false);
  const sameTag = reusedTag(
    (texts, holes) => callNode(fieldNode(templateNode(NAME, texts, holes), [])),
    false,
  );
  return Object.assign((texts: TemplateStringsArray, ...holes: unknown[]) => sequentialTag(texts, holes), {
    same: (texts: TemplateStringsArray, ...holes: unknown[]) => sameTag(texts, holes),
    value: () => cacheable(formatOf(rawValueNode())),
    keyword: (...words: string[]) => wordSpecifier("keyword", words, { binds: "keyword" }),
  }) as never;
}
