export { type Buildable, type Formattable, formatSymbol } from "./arguments/buildable.js";
export { either, maybe, variant } from "./combinators/choices.js";
export { unless, when } from "./combinators/conditions.js";
export { contramap } from "./combinators/contramap.js";
export { fitLeft, fitRight, truncate } from "./combinators/cutting.js";
export { csvField, htmlEscaped, shellQuoted, urlEncoded } from "./combinators/escaping.js";
export { field, fieldOf } from "./combinators/field.js";
export { ifElse } from "./combinators/if-else.js";
export { hang, indent, labelled } from "./combinators/indenting.js";
export { lazy } from "./combinators/lazy.js";
export { blockList, joined, jsonList, list, unlines, unwords } from "./combinators/lists.js";
export { blockMap, jsonMap, map } from "./combinators/maps.js";
export { center, padLeft, padRight } from "./combinators/padding.js";
export { partial } from "./combinators/partial.js";
export { quoted } from "./combinators/quoted.js";
export { printable, widthOf, wrap } from "./combinators/terminal.js";
export { tuple, tupled } from "./combinators/tuples.js";
export { zeroPad } from "./combinators/zero-pad.js";
export { fmt, lit, same } from "./core/compose.js";
export { format } from "./core/format.js";
export { makeFormat } from "./core/make-format.js";
export { makeFormatN } from "./core/make-format-n.js";
export { renderFormat } from "./core/render-format.js";
export type { AnyFormat, ArgsOf, Curried, Format } from "./core/types.js";
export { FormatError } from "./errors/error.js";
export {
  type BracesArgs,
  type BracesLiteral,
  braces,
  fromBraces,
  vbraces,
} from "./format-strings/braces/braces.js";
export { printfWith } from "./format-strings/printf/printf-with.js";
export {
  fromPrintf,
  type PrintfArgs,
  type PrintfLiteral,
  sprintf,
  vsprintf,
} from "./format-strings/printf/sprintf.js";
export {
  fromTemplate,
  type TemplateLiteral,
  type TemplateValues,
  template,
  vtemplate,
} from "./format-strings/template/template.js";
export { eprintf, hprintf, printf, printfLn } from "./print/print.js";
export { base64, base64Url } from "./specifiers/base64.js";
export { build, fstr, pretty } from "./specifiers/build.js";
export { bytes } from "./specifiers/bytes.js";
export { asInt, char } from "./specifiers/characters.js";
export { errorText } from "./specifiers/error-text.js";
export { fixed, percent } from "./specifiers/fixed.js";
export { e, expt, f, float, g, prec, shortest } from "./specifiers/floats.js";
export { generic } from "./specifiers/generic.js";
export { commas, d, groupInt, int, ords, plural } from "./specifiers/integers.js";
export { json } from "./specifiers/json.js";
export { fp } from "./specifiers/path.js";
export { base, bin, hex, o, oct, prefixBin, prefixHex, prefixOct, u, x } from "./specifiers/radix.js";
export { repr, shown, w } from "./specifiers/repr.js";
export { sci, scifmt } from "./specifiers/scientific.js";
export { constant, l, oneOf, s, text } from "./specifiers/text.js";
export { utc } from "./specifiers/utc.js";
export type { Column } from "./table/column-types.js";
export { table, tableOf } from "./table/table.js";
export { bindingTag } from "./tags/binding-tag.js";
export { dedent } from "./tags/dedent.js";
export { escapingTag } from "./tags/escaping-tag.js";
export { eachHole, type Part, parts } from "./tags/parts.js";
