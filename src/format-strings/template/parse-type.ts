// The type-level version of parse.ts, which documents the grammar. To stay within the compiler's recursion
// limit, the parser jumps from one "${" to the next and recurses in tail position.
import type { IsOpen, NeedsLiteral } from "../syntax-type.js";

type Parse<S, Names> = S extends `${string}\${${infer Rest}`
  ? Rest extends `${infer Name}}${infer After}`
    ? Name extends ""
      ? "${} has no name"
      : Parse<After, Name extends "$" ? Names : Names | Name>
    : "${ is not closed (write ${$}{ for that text)"
  : [Names];

/**
 * For each template literal in the union `S`: `[Names]`, where `Names` is the union of its placeholder
 * names, or an error message if it is malformed.
 */
export type ParseTemplate<S extends string> = S extends unknown
  ? IsOpen<S> extends true
    ? NeedsLiteral<"vtemplate", "fromTemplate">
    : Parse<S, never>
  : never;
