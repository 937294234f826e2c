// A bare percent sign, as in "50 % sur le disque", can pass for a placeholder with a flag.
import { FormatError } from "../../errors/error.js";
import { lazyPattern } from "../../text/once.js";
import { type Parsed, type Placeholder, placeholdersOf } from "../placeholder.js";
import { PERCENT_HINT } from "../syntax.js";
import type { Spec } from "./write.js";

/** The flags that prose has after a percent sign: a space, and the hyphen of "50%-ig". */
function proseFlagsOf({ spec, counts }: Placeholder<Spec>): string[] {
  const hasCount = spec.width > 0 || spec.precision !== undefined || counts.length > 0;
  return hasCount ? [] : [" ", "-"].filter((flag) => spec.flags.includes(flag));
}

function flagUsesOf(placeholder: Placeholder<Spec>, flags: string[]): string[] {
  return flags.map((flag) => `${flag}${placeholder.path}`);
}

/** What is left of "sur" or "d'espace" when the first letter is taken for a conversion. */
const restOfWord = /* @__PURE__ */ lazyPattern("^['’]?\\p{L}");

/** Refuses such a flag at the start of a word, unless the literal has it for the same value. */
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

/** "100% done" is well formed, and asks for a number. The error for too few arguments then says so. */
export function strayPercentHint({ items }: Parsed<Spec>): string | undefined {
  const stray = items.find((item) => typeof item !== "string" && /^% [a-z]/i.test(item.written));
  return typeof stray === "object" ? `"${stray.name}" is a placeholder (${PERCENT_HINT})` : undefined;
}
