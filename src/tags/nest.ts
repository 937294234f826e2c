// How a tag goes through a format.
import type { Node } from "../core/model.js";
import { checkSize } from "../core/plan.js";

type Look = (node: Node) => readonly Node[];

/** The nodes of a format, as far as `look` leads from its root. */
export class Nest {
  /** Each node once, after all that are inside it. */
  readonly nodes: Node[] = [];
  readonly #inside = new Map<Node, readonly Node[]>();

  constructor(root: Node, look: Look) {
    this.#add(root, look);
  }

  #add(root: Node, look: Look): void {
    checkSize(root);
    // A chain can be long, so a stack takes the place of recursion.
    const pending = [{ node: root, isEntered: false }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, isEntered } = next;
      if (isEntered) this.nodes.push(node);
      else if (!this.#inside.has(node)) {
        const inside = look(node);
        this.#inside.set(node, inside);
        pending.push({ node, isEntered: true });
        for (const child of inside) pending.push({ node: child, isEntered: false });
      }
    }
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
  holders(test: (node: Node) => boolean): ReadonlySet<Node> {
    const found = new Set(this.nodes.filter(test));
    if (found.size === 0) return found;
    const parents = new Map(this.nodes.map((node): [Node, Node[]] => [node, []]));
    for (const node of this.nodes) for (const child of this.inside(node)) parents.get(child)?.push(node);
    // The set grows while it is walked.
    for (const node of found) for (const parent of parents.get(node) ?? []) found.add(parent);
    return found;
  }
}
