// A checked message as the inside of a format.
import { writerNode } from "../../core/make-format.js";
import type { Node, Placed } from "../../core/model.js";
import { rendererOf } from "../../core/render.js";
import { shapesIn } from "../../literals/shape.js";
import { toNode } from "../../literals/to-node.js";
import { lazy } from "../../text/lazy.js";
import { type LocalField, localShape } from "./fields.js";
import { pickerFor } from "./forms.js";
import { hasForms, type Message, type Text } from "./message.js";

function textNode(text: Text<LocalField>): Placed {
  // On first use, as a program shows few of the messages that it loads.
  const shapeOf = lazy(() => shapesIn(text, localShape));
  return { ...toNode(text, (placeholder) => shapeOf()(placeholder)), isOwnText: false };
}

/** `locale` is the language of the text, whose grammar picks a form. */
export function messageNode(name: string, message: Message<LocalField>, locale: string): Node {
  if (!hasForms(message)) return textNode(message[0]);
  const forms = message.map(textNode);
  const renderers = forms.map((form) => lazy(() => rendererOf(form)));
  const picker = lazy(() => pickerFor(message, locale));
  const write = (record: unknown): string => renderers[picker()(record)]()(record) as string;
  const size = forms.reduce((most, form) => Math.max(most, form.size), 1);
  return {
    ...writerNode(name, write, { kind: "unreadable", reason: "it has plural forms" }, {}, size),
    formFor: (record) => forms[picker()(record)],
  };
}
