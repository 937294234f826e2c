// The node that `dedent` wraps around a hole. Each line of the value after the first is indented like the
// hole's line. If the hole ends its line, the value's final line break is removed.
import { changedFill } from "../combinators/inner.js";
import { groupNode } from "../core/nodes.js";
import type { IndentNode, Node } from "../core/tree.js";

export type Indent = IndentNode["indent"];

export function indenter(indentation: string, endsLine: boolean): Indent {
  // Blank lines are not indented. If the template's line continues after the hole, the last line is not
  // blank.
  const blankLine = endsLine ? /[ \t\r]*(?:\n|$)/y : /[ \t\r]*\n/y;
  return (pieces) => {
    const given = pieces.join("");
    const whole = endsLine ? given.replace(/\r?\n$/, "") : given;
    let end = 0;
    return pieces.map(({ length }) => {
      const start = end;
      end += length;
      return whole.slice(start, end).replaceAll("\n", (_, at: number) => {
        blankLine.lastIndex = start + at + 1;
        return blankLine.test(whole) ? "\n" : `\n${indentation}`;
      });
    });
  };
}

export function indentationNode(inner: Node, indent: Indent): IndentNode {
  // Fast path: most values are one line.
  const fill = changedFill("dedent", (text) => (text.includes("\n") ? indent([text])[0] : text));
  return { ...groupNode("indent", "dedent", inner, fill), indent };
}
