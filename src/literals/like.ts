// Loads a text from outside in place of a literal, if it takes all that the literal takes.

import { formatSymbol } from "../arguments/buildable.js";
import { fieldLabel } from "../arguments/lookup.js";
import { checkObject, checkString } from "../errors/checks.js";
import { FormatError, within } from "../errors/error.js";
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

/** Each different use once, so that a text of many equal placeholders is tried quickly. */
function usesOf<Spec>(parsed: Parsed<Spec>): Use<Spec>[] {
  const uses = placeholdersOf(parsed).flatMap((placeholder): Use<Spec>[] => {
    const { path, counts, write } = placeholder;
    const take = (value: unknown): string => write(value, [1, 1]);
    return [
      ...counts.map(({ path, check }) => ({ placeholder, path, take: check })),
      { placeholder, path, take },
    ];
  });
  const keyOf = ({ placeholder, path }: Use<Spec>): string =>
    JSON.stringify([placeholder.name, path, path === placeholder.path]);
  return [...new Map(uses.map((use) => [keyOf(use), use])).values()];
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
  for (const use of usesOf(literal)) {
    const offer = use.path.reduce(enter, root);
    const isCount = use.path !== use.placeholder.path;
    offer.values = offer.values.filter(
      (value) => (isCount || isTyped(use.placeholder.spec, value)) && !refusal(use, value),
    );
  }
  return root;
}

/** Parses `text`. With `like`, it is checked against that literal, and takes as many arguments. */
export function parseLike<Spec>(
  name: string,
  parse: (text: string) => Parsed<Spec>,
  text: unknown,
  options: { like: unknown } | undefined,
  { isTyped = () => true, check }: Rules<Spec> = {},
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
  const root = offerOf(literal, isTyped);
  for (const use of usesOf(parsed)) {
    const { path } = use;
    const offer = path.reduce<Offer | undefined>((outer, key) => outer?.keys.get(key), root);
    const problem = offer
      ? offer.values.map((value) => refusal(use, value)).find(Boolean)
      : "the literal has no such value";
    if (!problem) continue;
    const [index, ...names] = path;
    const place = [index !== RECORD && `argument ${index + 1}`, names.length > 0 && fieldLabel(names)];
    throw new FormatError(
      "argument",
      `${name}: the text is not like the literal at ${place.filter(Boolean).join(", ")}: ${problem}`,
    );
  }
  return { items: parsed.items, arity: literal.arity, like: literal };
}
