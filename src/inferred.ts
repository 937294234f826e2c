// `typed-format/inferred` exports the helper types that can appear in an inferred type, so that the
// compiler can name them in the declarations of a library that uses this package. Those declarations
// get published, so no name here can ever be renamed or removed.
export type { PlainKeys } from "./combinators/field.js";
export type { Both, Choice, Side, Tested, TestedValue, YesMustSuit } from "./combinators/if-else-types.js";
export type { InnerArgs, ItemValue, OneArgumentFormat } from "./combinators/inner-types.js";
export type { Common } from "./core/common.js";
export type { Arity } from "./core/make-format-n.js";
export type { Intersected, Merged } from "./core/merge.js";
export type { OneRecord } from "./core/one-record.js";
export type { ArrayOrIterable, IfKnown, WholeNumber } from "./core/parameter-types.js";
export type { ReadAs } from "./core/scanned.js";
export type { Read } from "./core/shape.js";
export type {
  AllJoinable,
  Appended,
  FirstArgument,
  Hint,
  Joinable,
  JoinedArgs,
  NoFormat,
  OnlyIn,
  Piece,
} from "./core/types.js";
export type { ParseBraces } from "./format-strings/braces/parse-type.js";
export type { BracesHint, Hinted, PrintfHint } from "./format-strings/hint-type.js";
export type { Asked, FormatFor } from "./format-strings/placeholder-type.js";
export type { ParsePrintf } from "./format-strings/printf/parse-type.js";
export type { Conversions, PrintfDialect } from "./format-strings/printf/printf-with.js";
export type { ParseStrftime } from "./format-strings/strftime/parse-type.js";
export type { Checked } from "./format-strings/syntax-type.js";
export type { ParseTemplate } from "./format-strings/template/parse-type.js";
export type { SuitedTo } from "./intl/messages/catalogue-type.js";
export type { LiteralAlone, LiteralArgs, LiteralOrHint, NoText } from "./print/print.js";
export type { FormatColumn } from "./table/column-types.js";
export type { TableOptions } from "./table/styles.js";
export type { BindingTag, Keyword } from "./tags/binding-tag.js";
export type { EscapingTag } from "./tags/escaping-tag.js";
export type { TagFunction, TagResult } from "./tags/tag-types.js";
