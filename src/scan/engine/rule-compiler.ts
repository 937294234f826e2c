import type { ArgumentLayout } from "../grammar/layout.js";
import type { Rule, Scope } from "../grammar/rules.js";
import type { Step } from "./cursor.js";

/** What the steps of a rule are made with. compile.ts passes it down, so that no rule has to import that. */
export interface Compiler {
  readonly csvDelimiters: string;
  /** Of the scope that the rule is in. */
  readonly layout: ArgumentLayout;
  /** One that no rule around this one uses. */
  readonly register: number;
  /** For the rules inside one that uses `register`. */
  readonly inside: () => Compiler;
  readonly sequence: (rules: readonly Rule[], then: Step) => Step;
  readonly scope: (scope: Scope, then: Step) => Step;
}
