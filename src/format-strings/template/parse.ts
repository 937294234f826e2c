// The run-time parser of templates. The grammar:
//
// placeholder = "${" name "}", where the name is any text without "}"; "${$}" gives "$".
//
// parse-type.ts implements the same grammar in types; change the two together.
import { buildText } from "../../arguments/buildable.js";
import { clip, FormatError } from "../../errors/error.js";
import { type Parsed, type Placeholder, RECORD } from "../placeholder.js";
import { type ReadPlaceholder, splitFormat } from "../syntax.js";

/** How to handle a name that has no value: throw, keep the placeholder's text, or write nothing. */
export type Missing = "throw" | "keep" | "empty";

/** Parses a template. The `spec` of each placeholder is its name. */
export function parseTemplate(text: string, missing: Missing = "throw"): Parsed<string> {
  const read: ReadPlaceholder<Placeholder<string>> = (at, fail) => {
    const close = text.indexOf("}", at);
    if (close < 0) fail("${ is not closed (write ${$}{ for that text)");
    const key = text.slice(at + 2, close);
    if (key === "") fail("${} has no name");
    if (key === "$") return ["$", close + 1];
    const name = `\${${clip(key)}}`;
    const write = (value: unknown): string => {
      if (value !== undefined) return buildText(name, value);
      if (missing === "throw") throw new FormatError("missing", `${name} is missing`);
      return missing === "keep" ? `\${${key}}` : "";
    };
    const passThrough = { keepsStrings: true, keepsIntegers: true };
    const written = text.slice(at, close + 1);
    return [
      {
        written,
        at,
        name,
        spec: key,
        path: [RECORD, key],
        counts: [],
        write,
        passThrough,
        binds: "primitive",
      },
      close + 1,
    ];
  };
  return { items: splitFormat(text, /\$\{/g, read), arity: 1 };
}
