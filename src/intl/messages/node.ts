// Converts a validated message without tags into a format's node.

import { rendererOf } from "../../core/render.js";
import type { Node, ParsedNode } from "../../core/tree.js";
import { shapesIn } from "../../format-strings/shape.js";
import { toNode } from "../../format-strings/to-node.js";
import { once } from "../../text/once.js";
import { type LocalField, localShape } from "./fields.js";
import { formSelectorFor } from "./forms.js";
import { hasForms, type Message, type MessageText } from "./message.js";

function textNode(text: MessageText<LocalField>): ParsedNode {
  return { ...toNode(text, shapesIn(text, localShape)), origin: "loaded" };
}

interface Form {
  readonly node: Node;
  readonly render: (record: unknown) => unknown;
}

function formPicker(message: Message<LocalField>, locale: string): (record: unknown) => Form {
  const selectForm = formSelectorFor(message, locale);
  const forms = message.map((text) =>
    once((): Form => {
      const node = textNode(text);
      return { node, render: rendererOf(node) };
    }),
  );
  return (record) => forms[selectForm(record)]();
}

/**
 * Builds a message's node without retaining `message`, which supplies only the size and the arity;
 * `reparse` parses it again on first use. This saves memory: a parsed message takes kilobytes, and a
 * program displays few of those it loads. `locale` selects the plural rules.
 */
export function messageNode(
  name: string,
  message: Message<LocalField>,
  reparse: () => Message<LocalField>,
  locale: string,
): Node {
  const size = message.reduce((most, { items }) => Math.max(most, items.length), 1);
  if (!hasForms(message)) {
    const items = once(() => textNode(reparse()[0]).items());
    const { arity } = message[0];
    return { kind: "parsed", origin: "loaded", arity, size, items };
  }
  const picker = once(() => formPicker(reparse(), locale));
  const write = (record: unknown): string => picker()(record).render(record) as string;
  return { kind: "plural", arity: 1, size, name, write, formFor: (record) => picker()(record).node };
}
