import { areAllValues } from "../core/flat.js";
import { checkFormat, FormatValue } from "../core/format.js";
import { planOf } from "../core/make-plan.js";
import type { Plan, ValueHole } from "../core/plan.js";
import type { Render } from "../core/render.js";
import type { Format } from "../core/types.js";
import { translateTooLong } from "../errors/error.js";
import { canGenerate, generate } from "./generate.js";
import { compileHole } from "./hole.js";

/** An engine does not optimize a longer function. */
const MAX_COMPILED_HOLES = 200;

/** `general` is the format's own `render`, which says what argument is missing. */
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
 * The same format, with a `render` of generated code, for a loop that runs it a hundred thousand
 * times. It has the same text and errors. Where code can't be generated, or `f` has `when`, `into` or
 * padding around several values, it runs as `f` does.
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
  return new FormatValue(node, isCompiled ? compileRender(plan, holes, render) : render) as never;
}
