// A checked message with tags, as the inside of a format.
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

/** The options `join` and `tags`. */
export interface Markup {
  readonly join: (pieces: unknown[]) => unknown;
  readonly tags: ReadonlyMap<string, TagFunction>;
}

type RenderMessage = (record: object) => unknown;

/** What makes one piece: a plain text, the renderer of a run that has fields, or a tag. */
type Step = string | Render | TagStep;

interface TagStep {
  readonly name: string;
  /** Its function in the option `tags`. */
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
  // An own property leads to no prototype, even under a name that `lookup` hides.
  const found = Object.hasOwn(record, name) ? record[name as never] : lookup(record, name);
  if (typeof found === "function") return found as TagFunction;
  const isGiven = found !== ABSENT && found !== undefined;
  if (defaultFunction && !isGiven) return defaultFunction;
  const tag = `the tag <${clip(name)}>`;
  if (isGiven) refuse(`${fieldLabel([name])}: ${tag}`, "a function", found);
  throw new FormatError("missing", `${fieldLabel([name])} is missing: ${tag} needs a function`);
}

function joinSteps(steps: readonly Step[], record: object, join: Markup["join"]): unknown {
  // At its full length, as an array is slow to grow.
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

/** `readAgain` gives the message on first use. Even a translation or a form that has no tag goes through `join`. */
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
  // With nothing inside it, whatever looks into a format takes it as one value.
  return { ...groupNode("into", `${name} with tags`, sequenceOf([]), fill), arity: 1 };
}
