// The loader shared by `messages` and `richMessages`. Validates the options, loads the catalogue, and
// reports problems and warnings.
import { zoneNamed } from "../../calendar/zones.js";
import { checkChoice, checkFunction, checkObject, checkString } from "../../errors/checks.js";
import { FormatError, refuse } from "../../errors/error.js";
import { knownLocale } from "../../errors/known-locale.js";
import { checkLocale } from "../arguments.js";
import { type LoadContext, loadCatalogue, type TagSupport } from "./catalogue.js";
import { entriesOf } from "./groups.js";
import type { Layer } from "./layers.js";
import type { Problem, Warning } from "./types.js";

interface Options {
  readonly locale?: Intl.LocalesArgument;
  readonly sourceLocale?: Intl.LocalesArgument;
  readonly texts?: unknown;
  readonly fallbacks?: unknown;
  readonly missingForms?: unknown;
  readonly timeZone?: unknown;
  readonly onProblem?: ((problem: Problem) => void) | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** Resolves `locale` separately for number formats and plural rules, as a runtime may support only one. */
function supportedLocales(name: string, locale: Intl.LocalesArgument): { numbers?: string; rules?: string } {
  checkLocale(name, locale);
  const numbers = knownLocale(name, Intl.NumberFormat, locale);
  // A locale with number formats but no plural rules gets English rules, not those of the source locale.
  const rules = knownLocale(name, Intl.PluralRules, locale) ?? numbers;
  return { ...(numbers && { numbers }), ...(rules && { rules }) };
}

function loadContextFor(name: string, options: Options): LoadContext {
  const { timeZone = "UTC", missingForms = "problem" } = options;
  const source = { numbers: "en", rules: "en", ...supportedLocales(name, options.sourceLocale) };
  const reader = { ...source, ...supportedLocales(name, options.locale) };
  const zone = zoneNamed(checkString(name, timeZone, "a string as its timeZone"));
  return {
    name,
    settings: { locale: reader.numbers, zone },
    pluralLocales: { source: source.rules, texts: reader.rules },
    acceptsMissingForms: checkChoice(name, "missingForms", missingForms, ["problem", "other"]) === "other",
    collectsWarnings: options.onWarning !== undefined,
  };
}

/** The translations in the order in which they are tried: `texts`, and then each of `fallbacks`. */
function layersOf(name: string, { texts, fallbacks = [] }: Options): Layer[] {
  const entriesIn = (value: unknown, option: string): Layer["entries"] =>
    entriesOf(value) ?? refuse(name, `an object as its ${option}, such as JSON.parse gives`, value);
  if (!Array.isArray(fallbacks)) return refuse(name, "an array of translations as its fallbacks", fallbacks);
  return [
    ...(texts === undefined ? [] : [{ entries: entriesIn(texts, "texts") }]),
    ...Array.from(fallbacks, (fallback, fallbackIndex) => ({
      entries: entriesIn(fallback, `fallbacks[${fallbackIndex}]`),
      fallbackIndex,
    })),
  ];
}

function problemsError(name: string, problems: Problem[]): FormatError {
  const count = problems.length === 1 ? "a problem" : `${problems.length} problems`;
  const lines = problems.map(({ message }) => `\n  ${message}`).join("");
  return new FormatError("argument", `${name}: the texts have ${count}:${lines}`);
}

export function loadMessages(
  name: string,
  source: unknown,
  options: Options,
  tagSupport?: TagSupport,
): object {
  const { onProblem, onWarning } = checkObject(name, options, "an object as its options");
  if (onProblem !== undefined) checkFunction(`${name}: onProblem`, onProblem);
  if (onWarning !== undefined) checkFunction(`${name}: onWarning`, onWarning);
  const context = loadContextFor(name, options);
  const sources = entriesOf(source) ?? refuse(name, "an object of messages", source);
  const layers = layersOf(name, options);

  const { formats, problems, warnings } = loadCatalogue(sources, layers, context, tagSupport);
  // Warnings come first, so that they are reported even if the problems throw.
  for (const warning of warnings) onWarning?.(warning);
  if (onProblem) for (const problem of problems) onProblem(problem);
  else if (problems.length > 0) throw problemsError(name, problems);
  return formats;
}
