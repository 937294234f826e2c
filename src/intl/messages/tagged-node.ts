// Converts a validated message with tags into a format's node.
import { ABSENT, fieldLabel, isObject, lookup } from "../../arguments/lookup.js";
import { groupNode, sequenceOf } from "../../core/nodes.js";
import { type Render, rendererOf } from "../../core/render.js";
import { withValue } from "../../core/source.js";
import type { Fill, Node } from "../../core/tree.js";
import { callUserFunction, clip, FormatError, refuse } from "../../errors/error.js";
import { toNode } from "../../format-strings/to-node.js";
import { ownCopy } from "../../text/cache.js";
import { once } from "../../text/once.js";
import type { LocalField } from "./fields.js";
import { formSelectorFor } from "./forms.js";
import { hasForms, type Message } from "./message.js";
import { type Content, parseTags } from "./tags.js";

type TagFunction = (content: unknown) => unknown;

/** The `join` and `tags` options of `richMessages`. */
export interface Markup {
  readonly join: (pieces: unknown[]) => unknown;
  readonly tags: ReadonlyMap<string, TagFunction>;
}

type RenderMessage = (record: object) => unknown;

/** Produces one piece for `join`: literal text, the renderer for a run of text with fields, or a tag. */
type Step = string | Render | TagStep;

interface TagStep {
  readonly name: string;
  /** The tag's function from the `tags` option, used unless the record has one. */
  readonly defaultFunction: TagFunction | undefined;
  readonly steps: readonly Step[];
}

function stepsOf(content: Content<LocalField>, tags: Markup["tags"]): Step[] {
  const steps = content.map((part): Step => {
    if (!Array.isArray(part))
      return {
        name: ownCopy(part.name),
        defaultFunction: tags.get(part.name),
        steps: stepsOf(part.content, tags),
      };
    return part.length === 1 ? (part[0] as string) : rendererOf(toNode({ items: part, arity: 1 }));
  });
  return steps.filter((step) => step !== "");
}

function tagFunctionFor(record: object, { name, defaultFunction }: TagStep): TagFunction {
  // `lookup` hides names such as `constructor`, but an own property can't reach a prototype and is safe to
  // read.
  const found = Object.hasOwn(record, name) ? record[name as never] : lookup(record, name);
  if (typeof found === "function") return found as TagFunction;
  const isGiven = found !== ABSENT && found !== undefined;
  if (defaultFunction && !isGiven) return defaultFunction;
  const tag = `the tag <${clip(name)}>`;
  if (isGiven) refuse(`${fieldLabel([name])}: ${tag}`, "a function", found);
  throw new FormatError("missing", `${fieldLabel([name])} is missing: ${tag} needs a function`);
}

function joinSteps(steps: readonly Step[], record: object, join: Markup["join"]): unknown {
  // Allocate the full length up front, because growing an array is slow.
  const pieces: unknown[] = new Array(steps.length);
  let count = 0;
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at];
    if (typeof step === "string") pieces[count++] = step;
    else if (typeof step === "object")
      pieces[count++] = tagFunctionFor(record, step)(joinSteps(step.steps, record, join));
    else {
      const text = step(record);
      if (text !== "") pieces[count++] = text;
    }
  }
  return join(count < steps.length ? pieces.slice(0, count) : pieces);
}

function messageRenderer(
  message: Message<LocalField>,
  locale: string,
  { join, tags }: Markup,
): RenderMessage {
  const forms = message.map((text) => stepsOf(parseTags(text).content, tags));
  if (!hasForms(message)) return (record) => joinSteps(forms[0], record, join);
  const selectForm = formSelectorFor(message, locale);
  return (record) => joinSteps(forms[selectForm(record)], record, join);
}

/**
 * Builds the node for a message whose source has tags. `reparse` parses the message on first use. The
 * result always comes from `join`, even for a translation or plural form that has no tag.
 */
export function taggedNode(
  name: string,
  reparse: () => Message<LocalField>,
  locale: string,
  markup: Markup,
): Node {
  const renderer = once(() => messageRenderer(reparse(), locale, markup));
  const render = (record: unknown): unknown =>
    isObject(record)
      ? callUserFunction(renderer(), record)
      : refuse(name, "a record of its values and its tags' functions", record);
  const fill: Fill = ({ source }, args) => withValue(source, args, name, render);
  // The group has no children, so code that inspects formats treats the message as one opaque value.
  return { ...groupNode("into", `${name} with tags`, sequenceOf([]), fill), arity: 1 };
}
