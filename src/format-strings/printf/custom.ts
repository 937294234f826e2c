// The custom conversions of `printfWith`: checks them, and tells the parser, the tags and `scan` about them.
import { ABSENT, lookup } from "../../arguments/lookup.js";
import { itemNode, writerOf } from "../../core/item.js";
import { compositeNode, sizeAround } from "../../core/nodes.js";
import type { CompositeNode, ParsedNode, Shape } from "../../core/tree.js";
import { refuse, tagOf } from "../../errors/error.js";
import { type Parsed, type Placeholder, placeholdersOf } from "../placeholder.js";
import { toNode } from "../to-node.js";
import { type Dialect, MODIFIER_LETTERS, placeholderPattern } from "./parse.js";
import { printfShape } from "./shape.js";
import { fitterFor, type Spec, writerFor } from "./write.js";

const NAME = "printfWith";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/**
 * The conversion for each letter. The user's format is wrapped in a composite node, so that escaping and
 * binding tags treat it as one value, as they treat a padded format. If it contains a keyword or markup,
 * those tags throw an error that names `printfWith`.
 */
export type CustomConversions = ReadonlyMap<string, CompositeNode>;

/**
 * Validates and copies the conversions. Inherited properties are included, because the compiler sees them
 * too.
 */
export function customConversionsOf(given: unknown): CustomConversions {
  if (!["Object", "Module"].includes(tagOf(given))) refuse(NAME, "an object, such as { j: json }", given);
  for (const key of Object.keys(given as object))
    if (key.length !== 1 || !LETTERS.includes(key)) refuse(NAME, "one ASCII letter as each key", key);
  const conversions = new Map<string, CompositeNode>();
  for (const letter of LETTERS) {
    const format = lookup(given, letter);
    if (format === ABSENT) continue;
    const inner = itemNode(`${NAME}: %${letter}`, format);
    conversions.set(letter, compositeNode(NAME, [inner], writerOf(inner), { kind: "delegated", inner }));
  }
  return conversions;
}

/**
 * Matches the modifiers that a custom conversion does not accept: a length such as `l`, or a flag other
 * than `-`. Assumes well-formed modifiers, in which `0` is a flag unless it is part of a number.
 */
const NOT_FOR_CUSTOM = /[^-\d.*$]|(?:^|[-$])0/;

export function dialectOf(conversions: CustomConversions): Dialect {
  return {
    pattern: placeholderPattern([...MODIFIER_LETTERS].filter((letter) => !conversions.has(letter)).join("")),
    customLetters: [...conversions.keys()].join(""),
    problemIn: (name, modifiers, conversion) =>
      conversions.has(conversion) && NOT_FOR_CUSTOM.test(modifiers)
        ? `${name}: a custom conversion takes no length, and no flag except -`
        : undefined,
    writerFor(spec) {
      const write = conversions.get(spec.conversion)?.write;
      if (!write) return writerFor(spec);
      const fit = fitterFor(spec, spec.precision);
      return (value) => fit(write(value));
    },
  };
}

/** `toNode` for a format string that may use custom conversions. */
export function dialectNode(parsed: Parsed<Spec>, conversions: CustomConversions): ParsedNode {
  const shapeOf = (placeholder: Placeholder<Spec>): Shape =>
    printfShape(placeholder, conversions.get(placeholder.spec.conversion)?.shape);
  const node = toNode(parsed, shapeOf);
  const used = placeholdersOf(parsed).flatMap(({ spec }) => conversions.get(spec.conversion) ?? []);
  return { ...node, conversions: used, size: node.size + sizeAround(used) };
}
