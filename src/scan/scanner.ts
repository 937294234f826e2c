// A `Scanner` holds what is needed to parse with one format: its fast path, and its programs, each compiled
// on first use.
import { checkFormat } from "../core/format.js";
import type { Node } from "../core/tree.js";
import { checkChoice } from "../errors/checks.js";
import { compile, type Program } from "./engine/compile.js";
import { type Purpose, readyGrammar } from "./grammar/passes.js";
import { type StraightLine, straightLineOf } from "./straight-line.js";

export class Scanner {
  readonly #node: Node;
  readonly #programs: Record<Purpose, Program | undefined> = {
    whole: undefined,
    search: undefined,
    greedy: undefined,
  };
  #loosened: Scanner | undefined;
  declare readonly isLoose: boolean;
  /** The fast path that is tried before the engine, if the format is simple enough to have one. */
  declare readonly straightLine: StraightLine | undefined;

  constructor(node: Node, isLoose: boolean) {
    this.#node = node;
    this.isLoose = isLoose;
    this.straightLine = isLoose ? undefined : straightLineOf(node);
  }

  program(purpose: Purpose): Program {
    // Fast path: "whole" is requested for every line, and a constant key is faster to look up.
    let program = purpose === "whole" ? this.#programs.whole : this.#programs[purpose];
    if (!program) {
      program = compile(readyGrammar(this.#node, this.isLoose, purpose));
      this.#programs[purpose] = program;
    }
    return program;
  }

  /** Returns the scanner for the same format with `spaces: "loose"`. */
  loosened(): Scanner {
    this.#loosened ??= new Scanner(this.#node, true);
    return this.#loosened;
  }
}

const exactScanner = (node: Node): Scanner => new Scanner(node, false);

export function scannerOf(name: string, f: unknown, spaces: unknown = "exact"): Scanner {
  const isLoose = spaces !== "exact" && checkChoice(name, "spaces", spaces, ["exact", "loose"]) === "loose";
  const scanner = checkFormat(name, f).derive(exactScanner);
  return isLoose ? scanner.loosened() : scanner;
}
