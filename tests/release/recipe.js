// A recipe is a format as data, which any copy of the library can build.
import { inspect } from "node:util";
import { oneIn } from "./random.js";

export class Recipe {
  /** `name` is an export, a method or a key of `MADE`. `args` is left out for a constant, and may hold recipes at any depth. */
  constructor(name, args, isOld = false) {
    Object.assign(this, { name, args, isOld });
  }

  /** Prints as the code that builds it. */
  [inspect.custom]() {
    const name = (this.isOld ? "old." : "") + this.name;
    return this.args ? `${name}(${this.args.map(show).join(", ")})` : name;
  }
}

export const show = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

const METHODS = ["%", "append", "into"];
const TAGS = ["fmt", "same", "dedent", "html"];

// Functions that are no export, from a copy of the library.
const html = (copy) => copy.escapingTag(copy.htmlEscaped(copy.s));
const MADE = {
  html,
  trusted: (copy) => html(copy).trusted,
  lazily: (copy) => (inner) => copy.lazy(() => inner),
  message: (copy) => (source, locale) => copy.messages({ source }, { locale, timeZone: "UTC" }).source,
};

/** Replaces the outermost recipes in arrays and records. */
function mapRecipes(value, change) {
  if (value instanceof Recipe) return change(value);
  if (Array.isArray(value)) return value.map((item) => mapRecipes(item, change));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapRecipes(item, change)]));
}

/** The recipe, and all that are inside it. */
export function allIn(recipe) {
  const all = [recipe];
  mapRecipes(recipe.args, (inner) => all.push(...allIn(inner)));
  return all;
}

/** Builds with `copy`, but with `old` from where a recipe is marked so. */
export function build(recipe, copy, old) {
  const maker = recipe.isOld ? old : copy;
  const { name } = recipe;
  if (!recipe.args) return maker[name];
  const args = mapRecipes(recipe.args, (inner) => build(inner, maker, old));
  const [first, ...rest] = args;
  if (METHODS.includes(name)) return first[name](...rest);
  const made = name in MADE ? MADE[name](maker) : maker[name];
  return TAGS.includes(name) ? made(Object.assign(first, { raw: first }), ...rest) : made(...args);
}

/** Marks some recipes inside as old, each with all that it holds: an old copy may refuse a new format. */
export function mixed(recipe, mayBeOld = false) {
  if (mayBeOld && oneIn(2)) return new Recipe(recipe.name, recipe.args, true);
  // A method is of the copy that made its format.
  const receiver = METHODS.includes(recipe.name) ? recipe.args[0] : undefined;
  return new Recipe(
    recipe.name,
    mapRecipes(recipe.args, (inner) => mixed(inner, inner !== receiver)),
  );
}
