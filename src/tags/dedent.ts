import { mapChildren, onlySuppliesValues } from "../core/children.js";
import type { fmt } from "../core/compose.js";
import { sequenceOf, textNode } from "../core/nodes.js";
import { reusedTag } from "../core/reuse.js";
import { isTemplateText, templateNode } from "../core/tag.js";
import type { Node } from "../core/tree.js";
import { indentationNode, indenter } from "./indentation.js";

const NAME = "dedent";

/** One line of the template: its texts, with its holes between them. */
type Line = [start: string, ...rest: (string | Node)[]];

function linesIn(members: readonly Node[]): Line[] {
  const lines: Line[] = [[""]];
  for (const member of members) {
    const line = lines[lines.length - 1];
    if (isTemplateText(member)) {
      const [first, ...others] = member.text.split("\n");
      line[line.length - 1] = first;
      for (const other of others) lines.push([other]);
    } else line.push(member, "");
  }
  return lines;
}

const isBlankText = (text: string): boolean => /^[ \t\r]*$/.test(text);
const isBlank = (line: Line): boolean => line.length === 1 && isBlankText(line[0]);
const indentationOf = (text: string): string => (/^[ \t]*/.exec(text) as RegExpExecArray)[0];

function commonPrefix(some: string, other: string): string {
  let length = 0;
  while (length < some.length && some[length] === other[length]) length++;
  return some.slice(0, length);
}

function dedented(lines: Line[]): Line[] {
  const kept = lines.filter((line, at) => !isBlank(line) || (at > 0 && at < lines.length - 1));
  const indentations = kept.filter((line) => !isBlank(line)).map(([start]) => indentationOf(start));
  const shared = indentations.reduce(commonPrefix, indentations[0] ?? "");
  const dropsLastLine = lines.length > 1 && isBlank(lines[lines.length - 1]);
  return kept.map((line, at) =>
    withoutIndentation(dropsLastLine && at === kept.length - 1 ? withoutCarriageReturn(line) : line, shared),
  );
}

/** Removes the `\r` that is left over when the dropped last line was preceded by `\r\n`. */
function withoutCarriageReturn(line: Line): Line {
  return line.with(-1, (line[line.length - 1] as string).replace(/\r$/, "")) as Line;
}

/** Removes `indentation` from the start of a line. A blank line may have only part of it. */
function withoutIndentation([start, ...rest]: Line, indentation: string): Line {
  return [start.slice(commonPrefix(start, indentation).length), ...rest];
}

/** A number has no line break to indent, and `scan` can still read it if it is left unwrapped. */
function isNumber(node: Node): boolean {
  if (node.kind === "field" || node.kind === "partial") return isNumber(node.inner);
  const shape = node.kind === "value" ? node.shape : undefined;
  return (shape?.kind === "integer" || shape?.kind === "float") && !shape.separator?.includes("\n");
}

function indented(hole: Node, indentation: string, endsLine: boolean): Node {
  if ((indentation === "" && !endsLine) || isNumber(hole)) return hole;
  const indent = indenter(indentation, endsLine);
  if (onlySuppliesValues(hole)) return mapChildren(hole, (inner) => indented(inner, indentation, endsLine));
  if (hole.kind === "text" && indent([hole.text])[0] === hole.text) return hole;
  return indentationNode(hole, indent);
}

function dedentedNode(texts: TemplateStringsArray, holes: unknown[]): Node {
  const members = dedented(linesIn(templateNode(NAME, texts, holes).members)).flatMap((line, index) => {
    const indentation = indentationOf(line[0]);
    const end = line[line.length - 1];
    const lastHole = end === "" || end === "\r" ? line.length - 2 : -1;
    const own = line.map((member, at) =>
      typeof member === "string" ? member : indented(member, indentation, at === lastHole),
    );
    return index === 0 ? own : ["\n", ...own];
  });
  return sequenceOf(
    members
      .filter((member) => member !== "")
      .map((member) => (typeof member === "string" ? textNode(member, "template") : member)),
  );
}

const dedentTag = /* @__PURE__ */ reusedTag(dedentedNode);

/**
 * Like `fmt`, for a template of several lines. Removes a blank first and last line, and the indentation that
 * the template's lines share. If a value has several lines, those after the first are indented like the line
 * that holds its hole. To pass one argument to every hole, put the format inside `same`.
 *
 * @example
 * const block = dedent`
 *   class ${s} {
 *     ${unlines(fmt`${s};`)}
 *   }
 * `;
 * block.render("A", ["a", "b"]); // => "class A {\n  a;\n  b;\n}"
 */
export const dedent: typeof fmt = (texts: TemplateStringsArray, ...holes: unknown[]) =>
  dedentTag(texts, holes);
