// What the specifiers that walk into a value have in common.
import { MAX_DEPTH, overLimit } from "../values/limits.js";

export function checkDepth(name: string, ancestors: readonly unknown[]): void {
  if (ancestors.length >= MAX_DEPTH) overLimit(`${name}: the depth of a value`, MAX_DEPTH);
}

/** Runs `show` with `value` among the ancestors, unless it is one of them already. */
export function descend(name: string, ancestors: object[], value: object, show: () => string): string {
  if (ancestors.includes(value)) return "[Circular]";
  checkDepth(name, ancestors);
  ancestors.push(value);
  try {
    return show();
  } finally {
    ancestors.pop();
  }
}
