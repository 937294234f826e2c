import { joinTemplate } from "./compose.js";
import { flatten } from "./flatten.js";
import { specifier } from "./make-format.js";
import type { Intersected } from "./merge.js";
import { runSteps } from "./run.js";
import type { AllJoinable, Format, JoinedArgs, Piece } from "./types.js";

type Common<A extends unknown[]> = A extends [] ? unknown : Intersected<{ [K in keyof A]: [A[K]] }[number]>;

/**
 * Like `fmt`, but every hole gets the same one argument, which must suit them all.
 *
 * @example
 * same`${d} is 0x${x}`.render(255); // => "255 is 0xff"
 */
export function same<P extends Piece[]>(
  texts: TemplateStringsArray & AllJoinable<P>,
  ...holes: P
): Format<string, [Common<JoinedArgs<P>>]> {
  const [inner, arity] = joinTemplate("same", texts, holes);
  const steps = flatten(inner);
  const write = (value: unknown): string => runSteps(steps, String, 0, Array(arity).fill(value)) as string;
  return specifier("same", write, { kind: "shared", inner, keys: [] });
}
