// Detects an unescaped percent sign that parses as a placeholder: "50 % sur le disque" contains `% s`.
import { FormatError } from "../../errors/error.js";
import { lazyPattern } from "../../text/once.js";
import { type Parsed, type Placeholder, placeholdersOf } from "../placeholder.js";
import { PERCENT_HINT } from "../syntax.js";
import type { Spec } from "./write.js";

/**
 * The flags of a placeholder that may really be prose: a space, or the hyphen of German "50%-ig". A
 * placeholder with a width or precision is taken to be intended.
 */
function proseFlagsOf({ spec, counts }: Placeholder<Spec>): string[] {
  const hasCount = spec.width > 0 || spec.precision !== undefined || counts.length > 0;
  return hasCount ? [] : [" ", "-"].filter((flag) => spec.flags.includes(flag));
}

function flagUsesOf(placeholder: Placeholder<Spec>, flags: string[]): string[] {
  return flags.map((flag) => `${flag}${placeholder.path}`);
}

/** Matches the rest of a word such as "sur" or "d'espace", whose first letter was parsed as a conversion. */
const restOfWord = /* @__PURE__ */ lazyPattern("^['’]?\\p{L}");

/**
 * Throws if a placeholder has a space or hyphen flag and runs into a word, as in "% sur". The flag is
 * allowed if `literal` uses it for the same value.
 */
export function checkNoStrayPercent({ items }: Parsed<Spec>, literal: Parsed<Spec>): void {
  const intended = new Set(
    placeholdersOf(literal).flatMap((placeholder) => flagUsesOf(placeholder, [...placeholder.spec.flags])),
  );
  items.forEach((item, at) => {
    if (typeof item === "string" || flagUsesOf(item, proseFlagsOf(item)).every((use) => intended.has(use)))
      return;
    if (!restOfWord().test(items[at + 1] as string)) return;
    const hint =
      item.path.length > 1 ? `put its conversion right after the name, and ${PERCENT_HINT}` : PERCENT_HINT;
    throw new FormatError("syntax", `fromPrintf: "${item.name}" has a flag that the literal lacks (${hint})`);
  });
}

/**
 * The hint to add to a "missing argument" error for a text such as "100% done", which is valid and requires
 * a number for `% d`.
 */
export function strayPercentHint({ items }: Parsed<Spec>): string | undefined {
  const stray = items.find((item) => typeof item !== "string" && /^% [a-z]/i.test(item.written));
  return typeof stray === "object" ? `"${stray.name}" is a placeholder (${PERCENT_HINT})` : undefined;
}
