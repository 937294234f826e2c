import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import type { Traits } from "../core/value.js";
import { checkString } from "../errors/checks.js";
import { describeChoices, FormatError, refuse } from "../errors/error.js";

/** Creates a specifier that accepts only `words`. Shared by `oneOf` and a binding tag's `keyword`. */
export function wordSpecifier<W extends string>(
  name: string,
  words: W[],
  traits?: Traits,
): Format<string, [W]> {
  if (words.length === 0) throw new FormatError("argument", `${name} takes at least one word, got none`);
  const known = new Set<unknown>(words.map((word) => checkString(name, word)));
  const write = (value: unknown): string =>
    known.has(value) ? (value as string) : refuse(name, describeChoices(words), value);
  return specifier(name, write, { kind: "words", words }, traits);
}
