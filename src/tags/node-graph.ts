// How a tag goes through a format.

import { checkSize } from "../core/make-plan.js";
import type { Node } from "../core/tree.js";
import { FormatError } from "../errors/error.js";
import { MAX_LAZIES_OPENED } from "../errors/limits.js";

type ChildrenOf = (node: Node) => readonly Node[];

export function isLazy(node: Node): node is Extract<Node, { kind: "lazy" }> {
  return node.kind === "lazy";
}

function refuseEndless(name: string): never {
  throw new FormatError(
    "limit",
    `${name}: the number of lazy formats to look into is limited to ${MAX_LAZIES_OPENED}: name the format in a const, and let lazy give that`,
  );
}

/** The nodes of a format, as far as `look` leads from its root. */
export class NodeGraph {
  /** Each node once, after all that are inside it; but a `lazy` may come before what it stands for. */
  readonly nodes: Node[] = [];
  readonly #inside = new Map<Node, readonly Node[]>();
  readonly #look: ChildrenOf;

  constructor(root: Node, childrenOf: ChildrenOf) {
    this.#look = childrenOf;
    this.#add(root);
  }

  #add(root: Node): void {
    checkSize(root);
    // A chain can be long, so a stack takes the place of recursion.
    const pending = [{ node: root, isEntered: false }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, isEntered } = next;
      if (isEntered) this.nodes.push(node);
      else if (!this.#inside.has(node)) {
        const inside = this.#look(node);
        this.#inside.set(node, inside);
        pending.push({ node, isEntered: true });
        for (const child of inside) pending.push({ node: child, isEntered: false });
      }
    }
  }

  /** Adds what each `lazy` stands for, as the one node inside it. That must wait for first use. */
  open(name: string): this {
    let count = 0;
    // The list grows while it is walked.
    for (const node of this.nodes) {
      if (!isLazy(node)) continue;
      if (++count > MAX_LAZIES_OPENED) refuseEndless(name);
      const inner = node.open();
      this.#inside.set(node, [inner]);
      this.#add(inner);
    }
    return this;
  }

  inside(node: Node): readonly Node[] {
    return this.#inside.get(node) ?? [];
  }

  /** Gives each node a result, from the inside out. `make` may ask for those of the nodes inside. */
  fold<T>(make: (node: Node, resultOf: (child: Node) => T) => T): (node: Node) => T {
    const results = new Map<Node, T>();
    const resultOf = (node: Node): T => results.get(node) as T;
    for (const node of this.nodes) results.set(node, make(node, resultOf));
    return resultOf;
  }

  /** The nodes that pass `test`, and those that hold one at any depth. */
  nodesContaining(test: (node: Node) => boolean): ReadonlySet<Node> {
    const found = new Set(this.nodes.filter(test));
    if (found.size === 0) return found;
    const parents = new Map(this.nodes.map((node): [Node, Node[]] => [node, []]));
    for (const node of this.nodes) for (const child of this.inside(node)) parents.get(child)?.push(node);
    // The set grows while it is walked.
    for (const node of found) for (const parent of parents.get(node) ?? []) found.add(parent);
    return found;
  }
}
