import type { Buildable } from "../../arguments/buildable.js";
import { formatOf } from "../../core/format.js";
import { reused } from "../../core/reuse.js";
import type { Format } from "../../core/types.js";
import { checkChoice, checkObject } from "../../errors/checks.js";
import { prefixError } from "../../errors/error.js";
import { cached } from "../../text/cache.js";
import { once } from "../../text/once.js";
import { parseLike } from "../like.js";
import type { Hidden } from "../placeholder-type.js";
import { type Prepared, prepare, render } from "../prepared.js";
import { shapesIn } from "../shape.js";
import type { Checked } from "../syntax-type.js";
import { toNode } from "../to-node.js";
import { checkEntries, entryKey, isRecord } from "./entries.js";
import { type Missing, parseTemplate } from "./parse.js";
import type { ParseTemplate } from "./parse-type.js";

/**
 * A string with `${name}` placeholders that the compiler checks for syntax errors. Use it with
 * `TemplateValues` to type your own wrapper around `template`.
 *
 * @example
 * function shout<S extends string>(literal: TemplateLiteral<S>, values: TemplateValues<S>): string {
 *   return template<S>(literal, values).toUpperCase();
 * }
 * shout("hi ${who}", { who: "Ann" }); // => "HI ANN"
 * shout("hi ${who", { who: "Ann" }); // error: ${ is not closed
 */
export type TemplateLiteral<S extends string> = Checked<S, ParseTemplate<S>>;

/**
 * The values for the template `S`: a record with a property for each name, a `Map`, or a function that
 * returns the value for a name.
 *
 * @example
 * const values: TemplateValues<"hi ${who}"> = new Map([["who", "Ann"]]);
 * template("hi ${who}", values); // => "hi Ann"
 */
export type TemplateValues<S extends string> = [ParseTemplate<S>] extends [[infer Names extends string]]
  ?
      | ([Names] extends [never] ? object : { [Name in Names]: Name extends Hidden ? never : Buildable })
      | ReadonlyMap<string, Buildable | undefined>
      | ((name: Names) => Buildable | undefined)
  : unknown;

interface PreparedTemplate {
  readonly forRecord: Prepared;
  readonly forAny: () => Prepared;
}

const templateCacheFor = (missing: Missing): ((text: string) => PreparedTemplate) =>
  cached((text) => {
    const parsed = parseTemplate(text, missing);
    return {
      forRecord: prepare(parsed, (names) => entryKey(names, true)),
      forAny: once(() => prepare(parsed, entryKey)),
    };
  });

const prepareThrowing = /* @__PURE__ */ templateCacheFor("throw");
const prepareKeeping = /* @__PURE__ */ templateCacheFor("keep");
const prepareEmptying = /* @__PURE__ */ templateCacheFor("empty");

function fillIn(name: string, { forRecord, forAny }: PreparedTemplate, values: unknown): string {
  const prepared = isRecord(checkEntries(name, values)) ? forRecord : forAny();
  try {
    return render(prepared, [values]);
  } catch (error) {
    // A template has only one argument, so leave the argument number out of the error.
    throw prefixError("", error);
  }
}

/**
 * Replaces each `${name}` in an ordinary string with its value. The compiler parses the literal and
 * requires a record to have every name.
 *
 * @example
 * template("Hi ${who}", { who: "Ann" }); // => "Hi Ann"
 * template("Hi ${who}", {}); // error: who
 */
export function template<S extends string>(literal: TemplateLiteral<S>, values: TemplateValues<S>): string {
  return fillIn("template", prepareThrowing(literal as string), values);
}

/**
 * `template` for a string that is known only at run time. A name without a value throws by default. Set
 * `missing` to `"keep"` to leave its placeholder in the output, or to `"empty"` to write nothing.
 *
 * @example
 * vtemplate("${a} ${b}", { a: 1 }, { missing: "keep" }); // => "1 ${b}"
 * vtemplate("${a} ${b}", { a: 1 }); // throws: ${b} is missing
 */
export function vtemplate(
  text: string,
  values: object | ((name: string) => Buildable | undefined),
  options: { missing?: "throw" | "keep" | "empty" | undefined } = {},
): string {
  const { missing = "throw" } = checkObject("vtemplate", options, "an object as its options");
  checkChoice("vtemplate", "missing", missing, ["throw", "keep", "empty"]);
  const preparedFor =
    missing === "throw" ? prepareThrowing : missing === "keep" ? prepareKeeping : prepareEmptying;
  return fillIn("vtemplate", preparedFor(text), values);
}

/**
 * Converts a template to a `Format` whose one argument holds the values.
 *
 * To load a string at run time, such as a translation, pass a literal as `like`. The format gets that
 * literal's type, and `fromTemplate` throws if the string uses a name that the literal lacks.
 *
 * @example
 * fromTemplate("Hi ${who}")["%"]("!").render({ who: "Ann" }); // => "Hi Ann!"
 * fromTemplate("Salut ${qui}", { like: "Hi ${who}" }); // throws: field "qui"
 */
export function fromTemplate<S extends string>(
  literal: TemplateLiteral<S>,
): Format<string, [values: TemplateValues<S>]>;
export function fromTemplate<S extends string>(
  text: string,
  options: { like: TemplateLiteral<S> },
): Format<string, [values: TemplateValues<S>]>;
export function fromTemplate(text: unknown, options?: { like: unknown }): unknown {
  return options === undefined ? reusedTemplateFormat(text) : templateFormat(text, options);
}

function templateFormat(text: unknown, options?: { like: unknown }): unknown {
  const parsed = parseLike("fromTemplate", parseTemplate, text, options);
  const shapeOf = shapesIn(parsed, () => ({ kind: "text" }));
  return formatOf(toNode(parsed, shapeOf, entryKey));
}

const reusedTemplateFormat = /* @__PURE__ */ reused(templateFormat);
