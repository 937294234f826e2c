// The code for one hole. It does the usual case itself: each key is an own property, and the value is
// good. All else goes to the runner, so that what is found and each error stay the same.
import { isForbiddenKey } from "../arguments/lookup.js";
import { argumentWriter } from "../core/holes.js";
import type { ValueHole } from "../core/plan.js";
import { writeArgument } from "../core/source.js";
import type { Write } from "../core/tree.js";
import { NO_PASS_THROUGH, valueNode } from "../core/value.js";
import { generate } from "./generate.js";

/** One property on the way to a value. */
interface PathStep {
  readonly name: PropertyKey;
  readonly findsEntries: boolean | undefined;
}

const HAS_PROPERTIES = "value !== undefined && value !== null";
// As `isRecord` in template/entries.ts. A call of that, which sees every kind of record, is much slower.
const IS_RECORD = `typeof value === "object" && value !== null && !(value instanceof Map) && value[Symbol.toStringTag] !== "Map"`;

/** A longer path is rare, and its code would nest as deep. */
const MAX_COMPILED_STEPS = 20;

/** The ways back to the runner, after `depth` steps. */
function fallbacksOf({ source, writer }: ValueHole, steps: readonly PathStep[]): Record<string, unknown> {
  // A getter must not be called twice, so the runner gets plain objects for the steps that are done.
  const wrapInPath = (depth: number, found: unknown): unknown =>
    steps.slice(0, depth).reduceRight((inner, { name }) => ({ [name]: inner }), found);
  const resume = (depth: number, holder: unknown): string =>
    writeArgument(writer, source.argument, depth === 0 ? holder : wrapInPath(depth, holder));
  /** Throws the error again from where it came, so that the runner names its place. */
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

/** Gives a function of the hole's whole argument. */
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
