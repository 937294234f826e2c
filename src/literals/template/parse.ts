// placeholder = "${" name "}", where the name is any text without "}"; "${$}" gives "$".
// parse-type.ts is this parser's twin: the two change together.
import { buildText } from "../../core/buildable.js";
import { clip } from "../../core/error.js";
import { type Parsed, type Placeholder, RECORD } from "../placeholder.js";
import { type ReadMark, splitFormat } from "../syntax.js";

/** The spec of a placeholder is its name. */
export function parseTemplate(text: string): Parsed<string> {
  const read: ReadMark<Placeholder<string>> = (at, fail) => {
    const close = text.indexOf("}", at);
    if (close < 0) fail("${ is not closed (write ${$}{ for that text)");
    const key = text.slice(at + 2, close);
    if (key === "") fail("${} has no name");
    if (key === "$") return ["$", close + 1];
    const name = `\${${clip(key)}}`;
    const write = (value: unknown): string => buildText(name, value);
    return [{ name, spec: key, path: [RECORD, key], counts: [], write, bare: 0 }, close + 1];
  };
  return { items: splitFormat(text, /\$\{/g, read), arity: 1 };
}
