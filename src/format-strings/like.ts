// The `like` option: checks that a text loaded at run time, such as a translation, accepts every argument
// that a literal does. The check calls the placeholders of both with the values in samples.ts.

import { fieldLabel } from "../arguments/lookup.js";
import { checkObject, checkString, runsWithoutThrowing } from "../errors/checks.js";
import { FormatError, prefixError } from "../errors/error.js";
import { once } from "../text/once.js";
import { type Parsed, type Path, type Placeholder, placeholdersOf, RECORD } from "./placeholder.js";
import { allSamples, NARROWINGS, type Sample } from "./samples.js";

/** Whether a placeholder's static type allows a value. The type may be narrower than the run-time check. */
type TypeAllows<Spec> = (spec: Spec, value: unknown) => boolean;

/** Extra checks that one syntax adds to the comparison with the literal. */
interface SyntaxRules<Spec> {
  readonly typeAllows?: TypeAllows<Spec>;
  readonly check?: (text: Parsed<Spec>, literal: Parsed<Spec>) => void;
}

/** A value that a placeholder reads: the value to write, or its width or precision. */
interface Use<Spec> {
  readonly placeholder: Placeholder<Spec>;
  readonly path: Path;
  /** Throws if the placeholder refuses the value. */
  readonly tryValue: (value: unknown) => unknown;
}

function keyOf<Spec>({ placeholder, path }: Use<Spec>): string {
  return JSON.stringify([placeholder.written, path, path === placeholder.path]);
}

/** Lists the distinct uses in a text, so that a placeholder that repeats is tested only once. */
function usesOf<Spec>(parsed: Parsed<Spec>): Map<string, Use<Spec>> {
  const uses = placeholdersOf(parsed).flatMap((placeholder): Use<Spec>[] => {
    const { path, counts, write } = placeholder;
    const tryValue = (value: unknown): string => write(value, [1, 1]);
    return [
      ...counts.map(({ path, check }) => ({ placeholder, path, tryValue: check })),
      { placeholder, path, tryValue },
    ];
  });
  const distinct = new Map<string, Use<Spec>>();
  for (const use of uses) {
    const key = keyOf(use);
    if (!distinct.has(key)) distinct.set(key, use);
  }
  return distinct;
}

const accepts = ({ tryValue }: Use<unknown>, { value }: Sample): boolean =>
  runsWithoutThrowing(() => tryValue(value));

/** The samples that the literal allows for one value and, in `keys`, for each property that it reads. */
interface AllowedValues {
  samples: Sample[];
  /**
   * The literal's placeholder to name in an error: the last that excluded a sample, or else the first that
   * uses the value.
   */
  placeholder?: Placeholder;
  readonly keys: Map<string | number, AllowedValues>;
}

/** Builds the tree of values that a literal allows. The root's keys are argument indexes, and `RECORD`. */
function allowedValuesOf<Spec>(literal: Parsed<Spec>, typeAllows: TypeAllows<Spec>): AllowedValues {
  const samples = allSamples();
  const unrestricted = (): AllowedValues => ({ samples, keys: new Map() });
  const root = unrestricted();
  const childAt = (allowed: AllowedValues, key: string | number): AllowedValues => {
    if (!allowed.keys.has(key)) allowed.keys.set(key, unrestricted());
    return allowed.keys.get(key) as AllowedValues;
  };
  for (let index = 0; index < literal.arity; index++) childAt(root, index);
  for (const use of usesOf(literal).values()) {
    const allowed = use.path.reduce(childAt, root);
    const isCount = use.path !== use.placeholder.path;
    const remaining = allowed.samples.filter(
      (sample) => (isCount || typeAllows(use.placeholder.spec, sample.value)) && accepts(use, sample),
    );
    if (!allowed.placeholder || remaining.length < allowed.samples.length)
      allowed.placeholder = use.placeholder;
    allowed.samples = remaining;
  }
  return root;
}

/** Matches a braces field that has no type letter, such as `{n}` or `{n:>5}`, without its closing brace. */
const UNTYPED_FIELD = /^\{[^:!{}]*(:(?:.?[<>^])?\d*)?(?=\}$)/;

/**
 * Suggests a type letter that would narrow the literal's field to values that `use` accepts, such as
 * `{n:d}` for `{n}`. Returns `""` if no letter does.
 */
function narrowingHint({ name }: Placeholder, { samples }: AllowedValues, use: Use<unknown>): string {
  const [start, spec] = UNTYPED_FIELD.exec(name) ?? [];
  const narrowing = NARROWINGS.find(({ allows }) => {
    const remaining = samples.filter(({ value }) => allows(value));
    return remaining.length > 0 && remaining.every((sample) => accepts(use, sample));
  });
  if (!start || !narrowing) return "";
  return `; if it is always ${narrowing.kind}, write ${start}${spec ? "" : ":"}${narrowing.type}} in place of ${name}`;
}

/**
 * Describes a value that the literal allows and `use` refuses, if there is one. The message names the kind
 * of value, because the sample itself would mean nothing to the user.
 */
function problemOf(allowed: AllowedValues | undefined, use: Use<unknown>): string | undefined {
  if (!allowed) return "the literal has no such value";
  const refused = allowed.samples.find((sample) => !accepts(use, sample));
  if (!refused) return undefined;
  const { name, path } = use.placeholder;
  const subject = path === use.path ? name : `the width or precision of ${name}`;
  const own = allowed.placeholder;
  if (!own) return `it is not shown there, so it may be anything, and ${subject} takes less`;
  return `${own.name} allows ${refused.kind}, but ${subject} does not${narrowingHint(own, allowed, use)}`;
}

/** A placeholder that refuses a value which the literal allows, with that value's path and the reason. */
interface Difference<Spec> {
  readonly placeholder: Placeholder<Spec>;
  readonly path: Path;
  readonly problem: string;
}

/** Returns a function that finds a text's first placeholder that accepts fewer values than `literal` does. */
export function differenceFinderFor<Spec>(
  literal: Parsed<Spec>,
  typeAllows: TypeAllows<Spec> = () => true,
): (text: Parsed<Spec>) => Difference<Spec> | undefined {
  const own = usesOf(literal);
  const root = once(() => allowedValuesOf(literal, typeAllows));
  return (text) => {
    for (const [key, use] of usesOf(text)) {
      // Most translations keep the literal's placeholders unchanged, and those need no testing.
      if (own.has(key)) continue;
      const { placeholder, path } = use;
      const allowed = path.reduce<AllowedValues | undefined>((outer, step) => outer?.keys.get(step), root());
      const problem = problemOf(allowed, use);
      if (problem) return { placeholder, path, problem };
    }
    return undefined;
  };
}

/**
 * Parses `text`. If `options.like` is given, throws unless the text accepts every value that this literal
 * does; the result then has the literal's arity.
 */
export function parseLike<Spec>(
  name: string,
  parse: (text: string) => Parsed<Spec>,
  text: unknown,
  options: { like: unknown } | undefined,
  { typeAllows, check }: SyntaxRules<Spec> = {},
): Parsed<Spec> {
  const parsed = parse(checkString(name, text));
  if (options === undefined) return parsed;
  const like = checkString(
    name,
    checkObject(name, options, "an object as its options").like,
    "a string as like",
  );
  let literal: Parsed<Spec>;
  try {
    literal = parse(like);
  } catch (error) {
    throw prefixError("like", error);
  }
  check?.(parsed, literal);
  const difference = differenceFinderFor(literal, typeAllows)(parsed);
  if (difference) {
    const { path, problem } = difference;
    const [index, ...names] = path;
    const place = [index !== RECORD && `argument ${index + 1}`, names.length > 0 && fieldLabel(names)];
    throw new FormatError(
      "argument",
      `${name}: the text is not like the literal at ${place.filter(Boolean).join(", ")}: ${problem}`,
    );
  }
  return { items: parsed.items, arity: literal.arity, like: literal };
}
