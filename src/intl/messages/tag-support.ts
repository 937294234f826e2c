// Validates the `join` and `tags` options of `richMessages`, and builds the loader's `TagSupport` from
// them.
import { checkFunction, checkObject } from "../../errors/checks.js";
import { describe, refuse } from "../../errors/error.js";
import type { TagSupport } from "./catalogue.js";
import { entriesOf } from "./groups.js";
import { slipCorrectorFor } from "./tag-slips.js";
import { type Markup, taggedNode } from "./tagged-node.js";
import { checkTranslatedTags, tagNamesIn, tagsOf } from "./tags.js";

export function tagSupportFor(name: string, options: { join?: unknown; tags?: unknown }): TagSupport {
  const { join, tags = {} } = checkObject(name, options, "an object with join as its options");
  const given = entriesOf(tags) ?? refuse(name, "an object of functions as its tags", tags);
  for (const [tag, make] of given) checkFunction(`${name}: the tag ${describe(tag)}`, make);
  const markup = { join: checkFunction(`${name}: join`, join), tags: given } as Markup;
  return {
    tagReaderFor(source) {
      const sourceTags = tagsOf(source);
      return {
        hasTags: sourceTags !== undefined,
        correct: sourceTags && slipCorrectorFor(source.message, sourceTags),
        check: (message) => checkTranslatedTags(message, sourceTags?.names),
      };
    },
    tagNamesIn,
    taggedNode: (nodeName, reparse, locale) => taggedNode(nodeName, reparse, locale, markup),
  };
}
