import type { ArgumentLayout } from "../grammar/layout.js";
import type { Rule, Scope } from "../grammar/rules.js";
import type { Step } from "./cursor.js";

/**
 * The context for compiling a rule. compile.ts passes it down, so that the other files can compile nested
 * rules without a circular import.
 */
export interface Compiler {
  readonly csvDelimiters: string;
  /** The layout of the scope that contains the rule. */
  readonly layout: ArgumentLayout;
  /** A register that no enclosing rule uses. */
  readonly register: number;
  /** Returns the compiler for the children of a rule that uses `register`. */
  readonly inside: () => Compiler;
  readonly sequence: (rules: readonly Rule[], then: Step) => Step;
  readonly scope: (scope: Scope, then: Step) => Step;
}
