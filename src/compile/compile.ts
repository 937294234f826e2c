import { areAllValues } from "../core/flat.js";
import { checkFormat, FormatValue, newPrepared } from "../core/format.js";
import { planOf } from "../core/make-plan.js";
import type { Plan, ValueHole } from "../core/plan.js";
import type { Render } from "../core/render.js";
import type { Format } from "../core/types.js";
import { translateTooLong } from "../errors/error.js";
import { canGenerate, generate } from "./generate.js";
import { compileHole } from "./hole.js";

/** With more holes, the generated function would be too long for JavaScript engines to optimize. */
const MAX_COMPILED_HOLES = 200;

/**
 * Generates a `render` that concatenates the texts and holes. With too few arguments it calls `general`,
 * the format's ordinary `render`, which throws the error that names the missing one.
 */
function compileRender({ node, texts }: Plan, holes: readonly ValueHole[], general: Render): Render {
  const scope: Record<string, unknown> = { general, translateTooLong };
  const terms: string[] = [];
  texts.forEach((text, at) => {
    scope[`text${at}`] = text;
    if (text !== "" || holes.length === 0) terms.push(`text${at}`);
    if (at === holes.length) return;
    const hole = holes[at];
    scope[`hole${at}`] = compileHole(hole);
    terms.push(`hole${at}(args[${hole.source.argument}])`);
  });
  return generate(
    scope,
    `(...args) => {
      if (args.length < ${node.arity}) return general(...args);
      try {
        return ${terms.join(" + ")};
      } catch (error) {
        throw translateTooLong(error);
      }
    }`,
  );
}

/**
 * Returns an equivalent format whose `render` is generated code, for loops that run it a hundred thousand
 * times or more. The output and the errors are the same as those of `f`.
 *
 * Falls back to the ordinary `render` if the environment forbids code generation, if `f` has more than 200
 * holes, or if a hole does more than write one value from an argument. Examples are `when`, `into`,
 * `partial`, `%*d`, and padding around a template or a `field`.
 *
 * @example
 * const line = compile(same`${field("name", s)} has ${field("count", d)}`);
 * line.render({ name: "Ann", count: 3 }); // => "Ann has 3"
 */
export function compile<F extends Format<unknown, never>>(f: F): F {
  const { node, render } = checkFormat("compile", f);
  const plan = planOf(node);
  const { holes } = plan;
  const isCompiled = holes.length <= MAX_COMPILED_HOLES && areAllValues(holes) && canGenerate();
  return new FormatValue(
    node,
    newPrepared(isCompiled ? compileRender(plan, holes, render) : render),
  ) as never;
}
