// Traverses a format without recursion, visiting each shared node once.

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

/** The nodes that can be reached from `root` through `childrenOf`. */
export class NodeGraph {
  /** Each node once, children before their parent. Only a `lazy` may come before its target. */
  readonly nodes: Node[] = [];
  readonly #inside = new Map<Node, readonly Node[]>();
  readonly #childrenOf: ChildrenOf;

  constructor(root: Node, childrenOf: ChildrenOf) {
    this.#childrenOf = childrenOf;
    this.#add(root);
  }

  #add(root: Node): void {
    checkSize(root);
    // An explicit stack, because a long chain would overflow the call stack.
    const pending = [{ node: root, isEntered: false }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, isEntered } = next;
      if (isEntered) this.nodes.push(node);
      else if (!this.#inside.has(node)) {
        const inside = this.#childrenOf(node);
        this.#inside.set(node, inside);
        pending.push({ node, isEntered: true });
        for (const child of inside) pending.push({ node: child, isEntered: false });
      }
    }
  }

  /**
   * Adds the target of each `lazy` as its only child. Call this only at first use, when the targets exist.
   */
  open(name: string): this {
    let count = 0;
    // `#add` appends to `nodes` during this loop.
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

  /** Computes a result for each node, children first, and returns a function that looks the results up. */
  fold<T>(make: (node: Node, resultOf: (child: Node) => T) => T): (node: Node) => T {
    const results = new Map<Node, T>();
    const resultOf = (node: Node): T => results.get(node) as T;
    for (const node of this.nodes) results.set(node, make(node, resultOf));
    return resultOf;
  }

  /** Returns the nodes that pass `test`, and all their ancestors. */
  nodesContaining(test: (node: Node) => boolean): ReadonlySet<Node> {
    const found = new Set(this.nodes.filter(test));
    if (found.size === 0) return found;
    const parents = new Map(this.nodes.map((node): [Node, Node[]] => [node, []]));
    for (const node of this.nodes) for (const child of this.inside(node)) parents.get(child)?.push(node);
    // The loop also visits the parents that it adds.
    for (const node of found) for (const parent of parents.get(node) ?? []) found.add(parent);
    return found;
  }
}
