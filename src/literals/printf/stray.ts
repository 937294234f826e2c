// A translator's bare percent sign, as in "50 % sur le disque", can pass for a placeholder with a flag.
import { FormatError } from "../../errors/error.js";
import { type Parsed, type Placeholder, placeholdersOf } from "../placeholder.js";
import type { Spec } from "./write.js";

/** The flags that prose has after a percent sign: a space, and the hyphen of "50%-ig". */
function proseFlagsOf({ spec, path, counts }: Placeholder<Spec>): string[] {
  const isHyphen = spec.flags.includes("-") && spec.width === 0 && counts.length === 0;
  const flags = [spec.flags.includes(" ") && "space", isHyphen && "-"].filter(Boolean);
  return flags.map((flag) => `${flag} ${path}`);
}

/** Refuses such a flag in a loaded text, unless the literal has it for the same value. */
export function checkNoStrayPercent(text: Parsed<Spec>, literal: Parsed<Spec>): void {
  const meant = new Set(placeholdersOf(literal).flatMap(proseFlagsOf));
  const stray = placeholdersOf(text).find((one) => proseFlagsOf(one).some((flag) => !meant.has(flag)));
  if (!stray) return;
  const cure =
    stray.path.length > 1
      ? "put its conversion right after the name, and write %% for a percent sign"
      : "write %% for a percent sign";
  throw new FormatError("syntax", `fromPrintf: "${stray.name}" has a flag that the literal lacks (${cure})`);
}
