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

/** `string`, a brand of it and a pattern each make an index signature, which an empty object suits. */
type OpenMembers<W extends string> = W extends unknown
  ? Record<never, 1> extends Record<W, 1>
    ? W
    : never
  : never;

/** A word that the compiler knows, or a type parameter that stands for one. */
export type Keyword<W extends string> = W &
  IfKnown<
    [OpenMembers<W>] extends [never] ? false : true,
    Hint<"a keyword must be written in the program: a string could be any text">,
    unknown
  >;

/** A tag like `fmt`, whose formats hand their texts and values to a tag function, which gives an `R`. */
export interface BindingTag<R> {
  <P extends unknown[]>(
    texts: TemplateStringsArray,
    ...holes: AllJoinable<P, NoHole>
  ): Format<R, JoinedArgs<P>>;
  /** The same tag, with every hole getting the same one argument. */
  readonly same: <P extends unknown[]>(
    texts: TemplateStringsArray,
    ...holes: AllJoinable<P, NoHole>
  ) => Format<R, [Common<JoinedArgs<P>>]>;
  /** A hole whose argument is passed on untouched: a `Date`, bytes, a handler. It has no text. */
  readonly value: <T = unknown>() => Format<string, [T]>;
  /**
   * One of a few words, which goes into the literal texts and is not bound: a column to sort by, or
   * `asc` or `desc`. Outside a binding tag it is `oneOf`.
   *
   * @example
   * const sql = bindingTag((texts, ...values) => [texts.join("?"), ...values]);
   * sql`order by ${sql.keyword("name", "age")} limit ${d}`.render("age", 5); // => ["order by age limit ?", 5]
   */
  readonly keyword: <W extends string>(...words: Keyword<W>[]) => Format<string, [W]>;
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
 * Makes typed, reusable formats of any tag function: a database driver's, zx's, lit's. The tag gets
 * the literal texts and the values apart, also those inside a list or an optional clause. Write a
 * fragment with `fmt`. With `numbers: "text"`, a number is passed as its text.
 *
 * A tag that is a method must be bound: `bindingTag(db.sql.bind(db))`. `oneOf` is bound as a value,
 * so for a column to sort by, use the result's `keyword`.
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
    // A format with no choice keeps its array, even when the cache does not.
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
