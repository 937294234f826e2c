// Checks a translation against its source. A translation is untrusted input, and may be any value.
import { clip, describeChoices, FormatError } from "../../errors/error.js";
import { instantAdapterFor } from "../../format-strings/braces/dates.js";
import { differenceFinderFor } from "../../format-strings/like.js";
import { type Path, RECORD } from "../../format-strings/placeholder.js";
import { isCountPath } from "./count.js";
import type { LocalField } from "./fields.js";
import type { MissingFormFinder } from "./forms.js";
import { faultAt, hasForms, type Message, type MessageText, parseMessage, pathsIn } from "./message.js";
import type { SourceMessage } from "./source.js";

function refuseText(problem: string): never {
  throw new FormatError("argument", problem);
}

/** A path as it is written in a field, such as `user.name` or `0`. */
const nameOf = (path: Path): string => (path[0] === RECORD ? path.slice(1) : path).join(".");

/**
 * Finds each `{{name}}`, which writes literal braces and no value. Also matches i18next's `{{ name }}` and
 * `{{name, number}}`.
 */
function doubledBracesIn({ written }: MessageText): { name: string; at: number }[] {
  if (!written.includes("{{")) return [];
  return [...written.matchAll(/\{\{(?:([^{}]*)\}\})?/g)].flatMap(({ 1: inside = "", index: at }) => {
    const [name] = /[^-\s,:!][^\s,:!]*/.exec(inside) ?? [];
    return name ? [{ name, at }] : [];
  });
}

function checkNames(message: Message, source: SourceMessage): void {
  const paths = new Set(source.paths.map((path) => JSON.stringify(path)));
  const names = new Set(source.paths.map(nameOf));
  const intended = new Set(source.message.flatMap(doubledBracesIn).map(({ name }) => name));
  for (const text of message) {
    const doubled = doubledBracesIn(text).find(({ name }) => names.has(name) && !intended.has(name));
    if (doubled) {
      const field = `{${clip(doubled.name)}}`;
      throw faultAt(text, doubled.at, `{${field}}`, `shows no value (write ${field}, with single braces)`);
    }
    // Paths must match exactly: `{user!r}` in place of `{user.name}` would expose every property of `user`.
    const [, unknown] = pathsIn(text).find(([path]) => !paths.has(JSON.stringify(path))) ?? [];
    if (unknown) {
      const hint = names.size > 0 ? `it may show ${describeChoices([...names])}` : "it has no values";
      throw faultAt(text, unknown.at, unknown.name, `is not in the source (${hint})`);
    }
  }
}

function checkForms(forms: Message, source: SourceMessage, findMissingForms: MissingFormFinder): void {
  if (!source.paths.some(isCountPath)) refuseText("it has plural forms, but the source has no {count}");
  if (source.combined.arity > 1)
    refuseText("plural forms take one record, but the source has fields without names");
  const gaps = findMissingForms(forms).map(([category, count]) => `"${category}" (for ${count})`);
  if (gaps.length > 0) refuseText(`it lacks the ${gaps.length > 1 ? "forms" : "form"} ${gaps.join(" and ")}`);
}

/** Parses, checks and localizes a translation. Throws its first problem as a `FormatError`. */
export function readTranslation(
  value: unknown,
  source: SourceMessage,
  findMissingForms: MissingFormFinder,
): Message<LocalField> {
  const plain = parseMessage(value);
  // An empty translation is allowed only if the same form of the source is empty, such as a form for 0.
  const emptyInSource = new Set(
    source.message.filter(({ written }) => written === "").map(({ form }) => form),
  );
  const empty = plain.find(({ written, form }) => written === "" && !emptyInSource.has(form));
  if (empty)
    refuseText(hasForms(plain) ? `the form "${clip(`${empty.form}`)}" is empty` : "the text is empty");
  checkNames(plain, source);
  const message = source.localize(plain).map(instantAdapterFor(source.combined));
  const differenceIn = differenceFinderFor(source.combined);
  for (const text of message) {
    const difference = differenceIn(text);
    if (!difference) continue;
    const { placeholder, problem } = difference;
    throw faultAt(text, placeholder.at, placeholder.name, `takes less than the source does: ${problem}`);
  }
  if (hasForms(plain)) checkForms(plain, source, findMissingForms);
  return message.map((text) => ({ ...text, arity: source.combined.arity, like: source.combined }));
}
