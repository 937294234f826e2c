// What reads a format: its straight line and its programs, each made once.
import { checkFormat } from "../core/format.js";
import type { Node } from "../core/model.js";
import { checkChoice } from "../errors/checks.js";
import { compile, type Program } from "./engine/compile.js";
import { type Purpose, readyGrammar } from "./grammar/passes.js";
import { lineInOrder, lineOfPlan, type StraightLine } from "./straight-line.js";

const exactScanners = /* @__PURE__ */ new WeakMap<Node, Scanner>();
const looseScanners = /* @__PURE__ */ new WeakMap<Node, Scanner>();

const scannersOf = (isLoose: boolean): WeakMap<Node, Scanner> => (isLoose ? looseScanners : exactScanners);

export class Scanner {
  readonly #node: Node;
  readonly #programs: Record<Purpose, Program | undefined> = {
    whole: undefined,
    search: undefined,
    greedy: undefined,
  };
  declare readonly isLoose: boolean;
  /** If it has one, a whole text is tried with that first. */
  declare readonly straightLine: StraightLine | undefined;

  constructor(node: Node, isLoose: boolean, straightLine: StraightLine | undefined) {
    this.#node = node;
    this.isLoose = isLoose;
    this.straightLine = straightLine;
  }

  program(purpose: Purpose): Program {
    // Fast path: the first is asked for at each line, and a fixed key is quicker to look up.
    let program = purpose === "whole" ? this.#programs.whole : this.#programs[purpose];
    if (!program) {
      program = compile(readyGrammar(this.#node, this.isLoose, purpose));
      this.#programs[purpose] = program;
      this.keep();
    }
    return program;
  }

  /** Keeps it for as long as its format lives. */
  keep(): void {
    scannersOf(this.isLoose).set(this.#node, this);
  }

  /** The same format, read loosely. */
  loosened(): Scanner {
    return scannerFor(this.#node, true);
  }
}

// A new key in a `WeakMap` costs ten times as much as a line in order takes to make, and a format that is
// built at each call is never seen again. So only one in so many of those is kept. A format that is
// used again and again soon has its turn.
const KEPT_ONE_IN = 61;
let linesMade = 0;

function scannerFor(node: Node, isLoose: boolean): Scanner {
  const known = scannersOf(isLoose).get(node);
  if (known) return known;
  const inOrder = isLoose ? undefined : lineInOrder(node);
  const scanner = new Scanner(node, isLoose, isLoose ? undefined : (inOrder ?? lineOfPlan(node)));
  if (!inOrder || ++linesMade % KEPT_ONE_IN === 0) scanner.keep();
  return scanner;
}

export function scannerOf(name: string, f: unknown, spaces: unknown = "exact"): Scanner {
  const isLoose = spaces !== "exact" && checkChoice(name, "spaces", spaces, ["exact", "loose"]) === "loose";
  return scannerFor(checkFormat(name, f).node, isLoose);
}
