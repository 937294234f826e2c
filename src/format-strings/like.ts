// Loads a text from outside in place of a literal, if it takes all that the literal takes.

import { formatSymbol } from "../arguments/buildable.js";
import { fieldLabel } from "../arguments/lookup.js";
import { checkObject, checkString } from "../errors/checks.js";
import { FormatError, within } from "../errors/error.js";
import { lazy } from "../text/lazy.js";
import { type Parsed, type Path, type Placeholder, placeholdersOf, RECORD } from "./placeholder.js";

/** Whether a placeholder's type lets a value through, where it takes less than its run time does. */
type IsTyped<Spec> = (spec: Spec, value: unknown) => boolean;

/** What one syntax adds to the comparison. */
interface Rules<Spec> {
  readonly isTyped?: IsTyped<Spec>;
  readonly check?: (text: Parsed<Spec>, literal: Parsed<Spec>) => void;
}

// One value from each class that some placeholder treats differently. Trying them on the writers
// themselves needs no second table of what each takes.
function samples(): unknown[] {
  const integers = [1, 20_000, 2 ** 40, -1, -(2 ** 40), -(2 ** 70)];
  const others = [true, new Date(0), { [formatSymbol]: () => "" }, undefined];
  return ["text", "c", 0.5, Number.NaN, ...integers, ...integers.map(BigInt), ...others];
}

interface Use<Spec> {
  readonly placeholder: Placeholder<Spec>;
  readonly path: Path;
  readonly take: (value: unknown) => unknown;
}

function keyOf<Spec>({ placeholder, path }: Use<Spec>): string {
  return JSON.stringify([placeholder.written, path, path === placeholder.path]);
}

/** Each different use once, so that a text of many equal placeholders is tried quickly. */
function usesOf<Spec>(parsed: Parsed<Spec>): Map<string, Use<Spec>> {
  const uses = placeholdersOf(parsed).flatMap((placeholder): Use<Spec>[] => {
    const { path, counts, write } = placeholder;
    const take = (value: unknown): string => write(value, [1, 1]);
    return [
      ...counts.map(({ path, check }) => ({ placeholder, path, take: check })),
      { placeholder, path, take },
    ];
  });
  const firsts = new Map<string, Use<Spec>>();
  for (const use of uses) {
    const key = keyOf(use);
    if (!firsts.has(key)) firsts.set(key, use);
  }
  return firsts;
}

function refusal({ take }: Use<unknown>, value: unknown): string | undefined {
  try {
    take(value);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The samples that the literal allows for a value, and the same for each key that it reads there. */
interface Offer {
  values: unknown[];
  readonly keys: Map<string | number, Offer>;
}

function offerOf<Spec>(literal: Parsed<Spec>, isTyped: IsTyped<Spec>): Offer {
  const values = samples();
  const root: Offer = { values, keys: new Map() };
  const enter = (offer: Offer, key: string | number): Offer => {
    if (!offer.keys.has(key)) offer.keys.set(key, { values, keys: new Map() });
    return offer.keys.get(key) as Offer;
  };
  for (let index = 0; index < literal.arity; index++) enter(root, index);
  for (const use of usesOf(literal).values()) {
    const offer = use.path.reduce(enter, root);
    const isCount = use.path !== use.placeholder.path;
    offer.values = offer.values.filter(
      (value) => (isCount || isTyped(use.placeholder.spec, value)) && !refusal(use, value),
    );
  }
  return root;
}

/** A placeholder of a text, the value that it can't be trusted with, and why. */
export interface Difference<Spec> {
  readonly placeholder: Placeholder<Spec>;
  readonly path: Path;
  readonly problem: string;
}

/** Makes the function that finds the first place where a text takes less than `literal` does. */
export function comparerFor<Spec>(
  literal: Parsed<Spec>,
  isTyped: IsTyped<Spec> = () => true,
): (text: Parsed<Spec>) => Difference<Spec> | undefined {
  const own = usesOf(literal);
  const root = lazy(() => offerOf(literal, isTyped));
  return (text) => {
    for (const [key, use] of usesOf(text)) {
      // Most translations keep the literal's placeholders, and those need no trial.
      if (own.has(key)) continue;
      const { placeholder, path } = use;
      const offer = path.reduce<Offer | undefined>((outer, step) => outer?.keys.get(step), root());
      const problem = offer
        ? offer.values.map((value) => refusal(use, value)).find(Boolean)
        : "the literal has no such value";
      if (problem) return { placeholder, path, problem };
    }
    return undefined;
  };
}

/** Parses `text`. With `like`, it is checked against that literal, and takes as many arguments. */
export function parseLike<Spec>(
  name: string,
  parse: (text: string) => Parsed<Spec>,
  text: unknown,
  options: { like: unknown } | undefined,
  { isTyped, check }: Rules<Spec> = {},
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
    throw within("like", error);
  }
  check?.(parsed, literal);
  const difference = comparerFor(literal, isTyped)(parsed);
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
