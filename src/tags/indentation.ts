// What `dedent` puts around a hole: it gives the value's further lines the indentation of the hole's line.
import { changedFill } from "../combinators/inner.js";
import type { Group, Node } from "../core/model.js";
import { groupNode } from "../core/nodes.js";

/** Indents the text that these pieces make together, and gives it in as many pieces. */
export type Indent = (pieces: readonly string[]) => string[];

export function indenter(indentation: string, endsLine: boolean): Indent {
  // Where the template's line goes on after the value's last one, that is not blank.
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

interface Indentation extends Group {
  readonly indent: Indent;
}

export function indentationNode(inner: Node, indent: Indent): Indentation {
  // Fast path: most values are one line.
  const fill = changedFill("dedent", (text) => (text.includes("\n") ? indent([text])[0] : text));
  const group = groupNode("dedent", inner, fill, { kind: "unreadable", inner });
  return { ...group, isIndentation: true, showsVariables: true, indent };
}

export function indentOf(group: Group): Indent | undefined {
  return (group as Partial<Indentation>).indent;
}
