// The general runner: it fills the holes of a plan, and joins them with its texts.
import { checkString } from "../errors/checks.js";
import type { Args, Filled, Hole, Plan } from "./plan.js";
import { argumentOf, withGiven, writeArgument } from "./source.js";

/** Returns the result of one hole. That is a string, except for a group such as `into` or `parts`. */
export function fill(hole: Hole, args: Args, filled?: Filled): unknown {
  if (filled?.has(hole)) return filled.get(hole);
  switch (hole.kind) {
    case "value": {
      const { source, writer } = hole;
      if (source.given) return withGiven(source.given, writer.write);
      return writeArgument(writer, source.argument, argumentOf(source.argument, args, hole.node.name));
    }
    case "counted":
      return hole.fill(hole, args);
    case "text":
      return hole.text;
    case "group":
      return hole.node.fill(hole, args, filled);
  }
}

/** Checks that a hole's result is a string, before it is joined to other text. */
export function checkJoinable(filling: unknown): string {
  return checkString("joining after into or a rich message", filling);
}

export function run({ texts, holes, isOneGroup }: Plan, args: Args, filled?: Filled): unknown {
  if (isOneGroup) return fill(holes[0], args, filled);
  let text = texts[0];
  for (let at = 0; at < holes.length; at++)
    text = text + checkJoinable(fill(holes[at], args, filled)) + texts[at + 1];
  return text;
}
