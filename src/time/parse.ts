// placeholder = "%" {"-" | "_" | "0" | "^"} (letter | ":z" | "OB" | "Ob"), or "%%"
// parse-type.ts is this parser's twin: the two change together.

import type { Write } from "../core/model.js";
import { type ReadMark, splitFormat, unfinished } from "../literals/syntax.js";
import { clip } from "../values/error.js";
import { checkInstant } from "../values/instant.js";
import { wallTime } from "./calendar.js";
import { CONVERSIONS, type WriteTime } from "./conversions.js";
import type { Language } from "./language.js";
import type { Zone } from "./zone.js";

const PLACEHOLDER = /%([-_0^]*)(:z|O[Bb]|.?)/suy;

export function parseStrftime(name: string, pattern: string, zone: Zone, language: Language): Write {
  // A repeated placeholder shares one writer, as that of %c is a dozen functions.
  const writers = new Map<string, WriteTime>();
  const read: ReadMark<WriteTime> = (at, fail) => {
    PLACEHOLDER.lastIndex = at;
    const [written, flags, code] = PLACEHOLDER.exec(pattern) as RegExpExecArray;
    const end = at + written.length;
    if (written === "%%") return ["%", end];
    if (!code) fail(unfinished(clip(written)));
    if (code === "%") fail(`malformed placeholder ${clip(written)}`);
    const conversion = CONVERSIONS[code] ?? fail(`unknown conversion %${code}`);
    const padding = flags.replaceAll("^", "").at(-1);
    const write = language.layouts?.[code] ?? writers.get(written) ?? conversion({ padding, language, zone });
    writers.set(written, write);
    if (!flags.includes("^") || code === "P") return [write, end];
    // Only a locale's own words need its rules for case, and so `Intl`'s data.
    return [
      (wall) =>
        language.layouts ? write(wall).toLocaleUpperCase(language.locale) : write(wall).toUpperCase(),
      end,
    ];
  };
  const items = splitFormat(pattern, /%/g, read);

  return (value) => {
    const time = checkInstant(name, value);
    const wall = wallTime(time, zone.offsetAt(time));
    let text = "";
    for (const item of items) text += typeof item === "string" ? item : item(wall);
    return text;
  };
}
