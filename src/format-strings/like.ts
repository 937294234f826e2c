// Loads a text from outside in place of a literal, if it takes all that the literal takes.

import { fieldLabel } from "../arguments/lookup.js";
import { checkObject, checkString, runsWithoutThrowing } from "../errors/checks.js";
import { FormatError, prefixError } from "../errors/error.js";
import { once } from "../text/once.js";
import { type Parsed, type Path, type Placeholder, placeholdersOf, RECORD } from "./placeholder.js";
import { allSamples, NARROWINGS, type Sample } from "./samples.js";

/** Whether a placeholder's type lets a value through, where it takes less than its run time does. */
type IsTyped<Spec> = (spec: Spec, value: unknown) => boolean;

/** What one syntax adds to the comparison. */
interface Rules<Spec> {
  readonly isTyped?: IsTyped<Spec>;
  readonly check?: (text: Parsed<Spec>, literal: Parsed<Spec>) => void;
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

const takes = ({ take }: Use<unknown>, { value }: Sample): boolean => runsWithoutThrowing(() => take(value));

/** The samples that the literal allows for a value, and the same for each key that it reads there. */
interface Offer {
  samples: Sample[];
  /** The placeholder of the literal that ruled samples out last, or else the first that uses the value. */
  placeholder?: Placeholder;
  readonly keys: Map<string | number, Offer>;
}

function offerOf<Spec>(literal: Parsed<Spec>, isTyped: IsTyped<Spec>): Offer {
  const samples = allSamples();
  const open = (): Offer => ({ samples, keys: new Map() });
  const root = open();
  const enter = (offer: Offer, key: string | number): Offer => {
    if (!offer.keys.has(key)) offer.keys.set(key, open());
    return offer.keys.get(key) as Offer;
  };
  for (let index = 0; index < literal.arity; index++) enter(root, index);
  for (const use of usesOf(literal).values()) {
    const offer = use.path.reduce(enter, root);
    const isCount = use.path !== use.placeholder.path;
    const left = offer.samples.filter(
      (sample) => (isCount || isTyped(use.placeholder.spec, sample.value)) && takes(use, sample),
    );
    if (!offer.placeholder || left.length < offer.samples.length) offer.placeholder = use.placeholder;
    offer.samples = left;
  }
  return root;
}

/** A braces field that has no type, up to where its type would stand. */
const UNTYPED_FIELD = /^\{[^:!{}]*(:(?:.?[<>^])?\d*)?(?=\}$)/;

/** How to narrow the literal's placeholder to what `use` takes, if one type letter does that. */
function narrowingHint({ name }: Placeholder, { samples }: Offer, use: Use<unknown>): string {
  const [start, spec] = UNTYPED_FIELD.exec(name) ?? [];
  const narrowing = NARROWINGS.find(({ allows }) => {
    const left = samples.filter(({ value }) => allows(value));
    return left.length > 0 && left.every((sample) => takes(use, sample));
  });
  if (!start || !narrowing) return "";
  return `; if it is always ${narrowing.kind}, write ${start}${spec ? "" : ":"}${narrowing.type}} in place of ${name}`;
}

/** What the literal allows and `use` does not take. It names a kind, as no one gave the sample itself. */
function problemOf(offer: Offer | undefined, use: Use<unknown>): string | undefined {
  if (!offer) return "the literal has no such value";
  const refused = offer.samples.find((sample) => !takes(use, sample));
  if (!refused) return undefined;
  const { name, path } = use.placeholder;
  const taker = path === use.path ? name : `the width or precision of ${name}`;
  const own = offer.placeholder;
  if (!own) return `it is not shown there, so it may be anything, and ${taker} takes less`;
  return `${own.name} allows ${refused.kind}, but ${taker} does not${narrowingHint(own, offer, use)}`;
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
  const root = once(() => offerOf(literal, isTyped));
  return (text) => {
    for (const [key, use] of usesOf(text)) {
      // Most translations keep the literal's placeholders, and those need no trial.
      if (own.has(key)) continue;
      const { placeholder, path } = use;
      const offer = path.reduce<Offer | undefined>((outer, step) => outer?.keys.get(step), root());
      const problem = problemOf(offer, use);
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
    throw prefixError("like", error);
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
