// The twin of parse.ts, which has the grammar. It jumps from one "${" to the next, in tail position.
import type { IsOpen, NeedsLiteral } from "../syntax-type.js";

type Parse<S, Names> = S extends `${string}\${${infer Rest}`
  ? Rest extends `${infer Name}}${infer After}`
    ? Name extends ""
      ? "${} has no name"
      : Parse<After, Name extends "$" ? Names : Names | Name>
    : "${ is not closed (write ${$}{ for that text)"
  : [Names];

/** The names of each literal in `S`, in a box; or what is wrong with it. */
export type ParseTemplate<S extends string> = S extends unknown
  ? IsOpen<S> extends true
    ? NeedsLiteral<"vtemplate", "fromTemplate">
    : Parse<S, never>
  : never;
