// The one runner: it fills the holes of a plan, and joins them with its texts.
import { checkString } from "../values/checks.js";
import type { Args, Filled, GroupHole, Hole, Plan, ValueHole } from "./model.js";
import { argumentOf, blame, withValue } from "./source.js";

/** The text of a hole, given the argument that its value is in. */
export function writeArgument(hole: ValueHole, argument: unknown): string {
  // Fast path: the commonest values need no call, which is slow where it has many targets.
  const { writer } = hole;
  if (typeof argument === "string") {
    if (writer.keepsStrings) return argument;
  } else if (writer.keepsIntegers && Number.isSafeInteger(argument)) return `${argument}`;
  try {
    return writer.write(argument);
  } catch (error) {
    throw blame(hole.source, error);
  }
}

function fillGroup({ node, source, gate, inner }: GroupHole, args: Args, filled?: Filled): unknown {
  if (node.kind === "split") return node.combine(inner, args, filled);
  if (gate && !fill(gate, args, filled)) return "";
  const result = run(inner, args, filled);
  const finish = (): unknown => node.finish(result);
  // An error can be laid at one value's door only where all that is inside has the one source.
  return source.isShared ? withValue(source, args, node.name, finish) : finish();
}

/** What a hole gives. Only after `into` or `parts` can that be anything but a string. */
export function fill(hole: Hole, args: Args, filled?: Filled): unknown {
  if (filled?.has(hole)) return filled.get(hole);
  switch (hole.kind) {
    case "value":
      return writeArgument(hole, argumentOf(hole.source, args, hole.node.name));
    case "counted":
      return hole.node.write(hole.sources, args);
    case "variable":
      return hole.text;
    case "group":
      return fillGroup(hole, args, filled);
  }
}

export function textOf(hole: Hole, args: Args, filled?: Filled): string {
  return checkString("joining after into", fill(hole, args, filled));
}

export function run({ node, texts, holes }: Plan, args: Args, filled?: Filled): unknown {
  // A wrap or a split that stands alone is joined to nothing, so it may give anything.
  if (node.kind === "wrap" || node.kind === "split") return fill(holes[0], args, filled);
  let text = texts[0];
  for (let at = 0; at < holes.length; at++) text = text + textOf(holes[at], args, filled) + texts[at + 1];
  return text;
}
