// The one runner: it fills the holes of a plan, and joins them with its texts.
import { checkString } from "../values/checks.js";
import { refuse } from "../values/error.js";
import type { Args, Condition, Filled, GroupHole, Hole, Plan, Source, ValueHole } from "./model.js";
import { blame, missingArgument, withValue } from "./source.js";

function checkGiven({ argument }: Source, args: Args, name: string): void {
  if (argument >= args.length) missingArgument(argument, name);
}

/** Writes a value that has been found already. */
export function writeValue({ node, source }: ValueHole, value: unknown): string {
  // Fast path: the commonest values need no call, which is slow where it has many targets.
  const { asIs } = node;
  if (typeof value === "string") {
    if (asIs === "strings" || asIs === "both") return value;
  } else if ((asIs === "integers" || asIs === "both") && Number.isSafeInteger(value)) return `${value}`;
  try {
    return node.write(value);
  } catch (error) {
    throw blame(source, error);
  }
}

function fillValue(hole: ValueHole, args: Args): string {
  const { node, source } = hole;
  checkGiven(source, args, node.name);
  return source.keys.length > 0
    ? withValue(source, args, node.write)
    : writeValue(hole, args[source.argument]);
}

export function isShown({ name, shownWhen }: Condition, source: Source, args: Args): boolean {
  checkGiven(source, args, name);
  return withValue(source, args, (flag) =>
    typeof flag === "boolean" ? flag === shownWhen : refuse(name, "a boolean", flag),
  );
}

function fillGroup({ node, source, inner }: GroupHole, args: Args, filled?: Filled): unknown {
  if (node.kind === "split") return node.combine(inner, args, filled);
  if (node.kind === "condition") return isShown(node, source, args) ? joinPlan(inner, args, filled) : "";
  const result = run(inner, args, filled);
  try {
    return node.finish(result);
  } catch (error) {
    // Of several arguments, no one is to blame.
    throw source.isShared ? blame(source, error) : error;
  }
}

/** What a hole gives. Only after `into` or `parts` can that be anything but a string. */
export function fill(hole: Hole, args: Args, filled?: Filled): unknown {
  if (filled?.has(hole)) return filled.get(hole);
  switch (hole.kind) {
    case "value":
      return fillValue(hole, args);
    case "counted": {
      for (const { source } of [...hole.counts, hole]) checkGiven(source, args, hole.node.name);
      const counts = hole.counts.map(({ source, check }) => withValue(source, args, check));
      return withValue(hole.source, args, (value) => hole.write(value, counts));
    }
    case "variable":
      return hole.text;
    case "group":
      return fillGroup(hole, args, filled);
  }
}

export function textOf(hole: Hole, args: Args, filled?: Filled): string {
  if (hole.kind === "value" && !filled) return fillValue(hole, args);
  return checkString("joining after into", fill(hole, args, filled));
}

function joinPlan({ texts, holes }: Plan, args: Args, filled?: Filled): string {
  let text = texts[0];
  for (let at = 0; at < holes.length; at++) text = text + textOf(holes[at], args, filled) + texts[at + 1];
  return text;
}

export function run(plan: Plan, args: Args, filled?: Filled): unknown {
  // A wrap or a split that stands alone is joined to nothing, so it may give anything.
  const { kind } = plan.node;
  return kind === "wrap" || kind === "split"
    ? fill(plan.holes[0], args, filled)
    : joinPlan(plan, args, filled);
}
