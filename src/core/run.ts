// The one runner: it fills the holes of a plan, and joins them with its texts.
import { checkString } from "../values/checks.js";
import { refuse } from "../values/error.js";
import type {
  Args,
  Condition,
  CountedHole,
  Filled,
  GroupHole,
  Hole,
  Plan,
  Source,
  ValueHole,
} from "./model.js";
import { blame, missingArgument, refusal, valueAt } from "./source.js";

function argumentFor({ argument }: Source, args: Args, name: string): unknown {
  return argument < args.length ? args[argument] : missingArgument(argument, name);
}

/** Writes `value`, which is `argument` or was found in it. */
export function writeValue(hole: ValueHole, value: unknown, argument: unknown = value): string {
  // Fast path: the commonest values need no call, which is slow where it has many targets.
  const { node } = hole;
  if (typeof value === "string") {
    if (node.keepsStrings) return value;
  } else if (node.keepsIntegers && Number.isSafeInteger(value)) return `${value}`;
  try {
    return node.write(value);
  } catch (error) {
    throw refusal(hole.source, argument, value, error);
  }
}

function fillValue(hole: ValueHole, args: Args): string {
  const argument = argumentFor(hole.source, args, hole.node.name);
  return writeValue(hole, valueAt(hole.source, argument), argument);
}

function withValue<T>(source: Source, args: Args, name: string, use: (value: unknown) => T): T {
  const argument = argumentFor(source, args, name);
  const value = valueAt(source, argument);
  try {
    return use(value);
  } catch (error) {
    throw refusal(source, argument, value, error);
  }
}

function fillCounted({ node, source, counts, write }: CountedHole, args: Args): string {
  const sizes = counts.map((count) => withValue(count.source, args, node.name, count.check));
  return withValue(source, args, node.name, (value) => write(value, sizes));
}

export function isShown({ name, shownWhen }: Condition, source: Source, args: Args): boolean {
  return withValue(source, args, name, (flag) =>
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
    case "counted":
      return fillCounted(hole, args);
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
