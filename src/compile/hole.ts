// Generates the code for one hole. The code handles the usual case: every key is an own property, and the
// value is valid. Anything else falls back to the general runner, so that lookups and errors are the same
// as without `compile`.
import { isForbiddenKey } from "../arguments/lookup.js";
import { argumentWriter } from "../core/holes.js";
import type { ValueHole } from "../core/plan.js";
import { writeArgument } from "../core/source.js";
import type { Write } from "../core/tree.js";
import { NO_PASS_THROUGH, valueNode } from "../core/value.js";
import { generate } from "./generate.js";

/** One property access in the path from an argument to the hole's value. */
interface PathStep {
  readonly name: PropertyKey;
  readonly findsEntries: boolean | undefined;
}

const HAS_PROPERTIES = "value !== undefined && value !== null";
// An inlined `isRecord` from template/entries.ts. Calling that function is much slower, because it sees
// records of every shape and so can't be specialized.
const IS_RECORD = `typeof value === "object" && value !== null && !(value instanceof Map) && value[Symbol.toStringTag] !== "Map"`;

/** Longer paths use the general runner. They are rare, and the generated code nests one level per step. */
const MAX_COMPILED_STEPS = 20;

/**
 * Builds the two functions by which generated code falls back to the general runner after `depth` steps:
 * `resume` to continue the lookup, and `fail` to report an error.
 */
function fallbacksOf({ source, writer }: ValueHole, steps: readonly PathStep[]): Record<string, unknown> {
  // A getter must not run twice, so the runner receives plain objects in place of the steps already taken.
  const wrapInPath = (depth: number, found: unknown): unknown =>
    steps.slice(0, depth).reduceRight((inner, { name }) => ({ [name]: inner }), found);
  const resume = (depth: number, holder: unknown): string =>
    writeArgument(writer, source.argument, depth === 0 ? holder : wrapInPath(depth, holder));
  /** Makes the runner hit `error` at the same step, so that the message names the argument and field. */
  const fail = (depth: number, error: unknown): string => {
    const raise = (): never => {
      throw error;
    };
    if (depth < steps.length)
      return resume(depth, Object.defineProperty({}, steps[depth].name, { get: raise }));
    const failing = argumentWriter(valueNode(writer.name, raise), source.keys);
    return writeArgument(failing, source.argument, wrapInPath(depth, undefined));
  };
  return { resume, fail };
}

/** Returns a function that takes the hole's argument, follows the keys to the value, and writes it. */
export function compileHole(hole: ValueHole): Write {
  const { source, node, writer } = hole;
  const steps = source.keys.flatMap(({ names, findsEntries }) =>
    names.map((name): PathStep => ({ name, findsEntries })),
  );
  if (steps.length > MAX_COMPILED_STEPS || steps.some(({ name }) => isForbiddenKey(name)))
    return (argument) => writeArgument(writer, source.argument, argument);

  const scope = {
    ...fallbacksOf(hole, steps),
    write: node.write,
    hasOwn: Object.prototype.hasOwnProperty,
  } as Record<string, unknown>;
  const { keepsStrings, keepsIntegers } = node.kind === "value" ? node : NO_PASS_THROUGH;
  const writeCode = `
    ${keepsStrings ? 'if (typeof value === "string") return value;' : ""}
    ${keepsIntegers ? 'if (Number.isSafeInteger(value)) return "" + value;' : ""}
    return write(value);`;
  const lookupCode = steps.reduceRight((inner, { name, findsEntries }, at) => {
    scope[`key${at}`] = name;
    return `if (${findsEntries ? IS_RECORD : HAS_PROPERTIES} && hasOwn.call(value, key${at})) {
      value = value[key${at}];
      depth++;
      ${inner}
    }`;
  }, writeCode);
  return generate(
    scope,
    `(value) => {
      let depth = 0;
      try {
        ${lookupCode}
      } catch (error) {
        return fail(depth, error);
      }
      return resume(depth, value);
    }`,
  );
}
