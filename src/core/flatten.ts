import { checkString } from "./checks.js";
import type { Block, Finish, Hole, Node, Wrap } from "./node.js";

/** Starts a text of its own, which the matching `Close` finishes and appends. */
export const OPEN = null;
export type Close = (text: string) => string;
export type Step = string | Hole | Block | typeof OPEN | Close;

/** Takes the wraps off a node, and joins their functions into one that loops. */
export function unwrap(node: Node): [inner: Node, finish?: Finish] {
  const finishes: Finish[] = [];
  let inner = node;
  for (; (inner as Wrap).finish; inner = (inner as Wrap).inner) finishes.push((inner as Wrap).finish);
  if (inner === node) return [node];
  return [inner, (text) => finishes.reduceRight((result, finish) => finish(result), text)];
}

/** A tree as a list, with neighbouring texts joined. It keeps its own stack: chains can be long. */
export function flatten(root: Node): Step[] {
  const steps: Step[] = [];
  const pending: (Node | Step)[] = [root];
  let text = "";
  while (pending.length > 0) {
    const next = pending.pop() as Node | Step;
    if (typeof next === "string") text += next;
    else if (Array.isArray(next)) for (let at = next.length; at--; ) pending.push(next[at]);
    else if (next && "finish" in next) {
      const [inner, finish] = unwrap(next) as [Node, Finish];
      pending.push((text: string) => checkString("joining after into", finish(text)), inner, OPEN);
    } else {
      steps.push(text, next);
      text = "";
    }
  }
  steps.push(text);
  return steps;
}
