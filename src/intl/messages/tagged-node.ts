// A checked message with tags, as the inside of a format.
import { ABSENT, fieldLabel, isObject, lookup } from "../../arguments/lookup.js";
import type { Fill, Node } from "../../core/model.js";
import { groupNode, sequenceOf } from "../../core/nodes.js";
import { rendererOf } from "../../core/render.js";
import { withValue } from "../../core/source.js";
import { callUsers, clip, FormatError, refuse } from "../../errors/error.js";
import { toNode } from "../../format-strings/to-node.js";
import { lazy } from "../../text/lazy.js";
import type { LocalField } from "./fields.js";
import { pickerFor } from "./forms.js";
import { hasForms, type Message } from "./message.js";
import { type Content, parseTags, type Run, type Tag } from "./tags.js";

export type TagFunction = (content: unknown) => unknown;

/** The options `join` and `tags`. */
export interface Makers {
  readonly join: (pieces: unknown[]) => unknown;
  readonly tags: ReadonlyMap<string, TagFunction>;
}

type Make = (record: object) => unknown;

/** Adds a piece to those that are about to be joined. */
type AddPiece = (pieces: unknown[], record: object) => void;

function runAdder(run: Run<LocalField>): AddPiece {
  const [text] = run;
  const write = run.length === 1 ? () => text : rendererOf(toNode({ items: run, arity: 1 }));
  return (pieces, record) => {
    const written = write(record);
    if (written !== "") pieces.push(written);
  };
}

function functionIn(record: object, name: string, standing: TagFunction | undefined): TagFunction {
  // An own property leads to no prototype, even under a name that `lookup` hides.
  const found = Object.hasOwn(record, name) ? record[name as never] : lookup(record, name);
  if (typeof found === "function") return found as TagFunction;
  const isGiven = found !== ABSENT && found !== undefined;
  if (standing && !isGiven) return standing;
  const tag = `the tag <${clip(name)}>`;
  if (isGiven) refuse(`${fieldLabel([name])}: ${tag}`, "a function", found);
  throw new FormatError("missing", `${fieldLabel([name])} is missing: ${tag} needs a function`);
}

function tagAdder({ name, content }: Tag<LocalField>, makers: Makers): AddPiece {
  const standing = makers.tags.get(name);
  const inner = contentMaker(content, makers);
  return (pieces, record) => {
    pieces.push(callUsers(functionIn(record, name, standing), inner(record)));
  };
}

function contentMaker(content: Content<LocalField>, makers: Makers): Make {
  const adders = content.map((one) => (Array.isArray(one) ? runAdder(one) : tagAdder(one, makers)));
  return (record) => {
    const pieces: unknown[] = [];
    for (const add of adders) add(pieces, record);
    return callUsers(makers.join, pieces);
  };
}

function messageMaker(message: Message<LocalField>, locale: string, makers: Makers): Make {
  const forms = message.map((text) => lazy(() => contentMaker(parseTags(text).content, makers)));
  if (!hasForms(message)) return forms[0]();
  const placeFor = pickerFor(message, locale);
  return (record) => forms[placeFor(record)]()(record);
}

/** As `messageNode`. Even a translation or a form that has no tag goes through `join`. */
export function taggedNode(
  makers: Makers,
  name: string,
  _message: Message<LocalField>,
  readAgain: () => Message<LocalField>,
  locale: string,
): Node {
  const maker = lazy(() => messageMaker(readAgain(), locale, makers));
  const make = (record: unknown): unknown =>
    isObject(record)
      ? maker()(record)
      : refuse(name, "a record of its values and its tags' functions", record);
  const fill: Fill = ({ source }, args) => withValue(source, args, name, make);
  // With nothing inside it, whatever looks into a format takes it as one value.
  return { ...groupNode("into", `${name} with tags`, sequenceOf([]), fill), arity: 1 };
}
