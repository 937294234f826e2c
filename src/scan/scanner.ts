// A format's programs, each made once.
import { checkFormat } from "../core/format.js";
import type { Node } from "../core/model.js";
import { checkChoice } from "../errors/checks.js";
import { compile, type Program } from "./engine/compile.js";
import { type Purpose, readyGrammar } from "./grammar/passes.js";

export class Scanner {
  readonly #node: Node;
  readonly #programs = new Map<Purpose, Program>();
  // Fast path: this one is asked for at each line.
  #whole: Program | undefined;
  declare readonly isLoose: boolean;

  constructor(node: Node, isLoose: boolean) {
    this.#node = node;
    this.isLoose = isLoose;
  }

  program(purpose: Purpose): Program {
    if (purpose === "whole" && this.#whole) return this.#whole;
    const program = this.#programs.get(purpose) ?? compile(readyGrammar(this.#node, this.isLoose, purpose));
    this.#programs.set(purpose, program);
    if (purpose === "whole") this.#whole = program;
    return program;
  }

  /** The same format, read loosely. */
  loosened(): Scanner {
    return scannerFor(this.#node, true);
  }
}

const exactScanners = /* @__PURE__ */ new WeakMap<Node, Scanner>();
const looseScanners = /* @__PURE__ */ new WeakMap<Node, Scanner>();

function scannerFor(node: Node, isLoose: boolean): Scanner {
  const known = isLoose ? looseScanners : exactScanners;
  let scanner = known.get(node);
  if (!scanner) {
    scanner = new Scanner(node, isLoose);
    known.set(node, scanner);
  }
  return scanner;
}

export function scannerOf(name: string, f: unknown, spaces: unknown = "exact"): Scanner {
  const isLoose = spaces !== "exact" && checkChoice(name, "spaces", spaces, ["exact", "loose"]) === "loose";
  return scannerFor(checkFormat(name, f).node, isLoose);
}
