// A GitHub table, in which a value stays text and a cell's literal text may be markup.
import type { Part } from "../tags/parts.js";
import { lazyPattern } from "../text/lazy.js";
import type { Align } from "../text/pad.js";
import { LINE_END } from "../text/position.js";
import { type Grid, joinEach, measure, type Row } from "./grid.js";

export type Piece = Pick<Part, "type" | "text">;

// An underscore inside a word starts nothing. Dollar signs are GitHub's mathematics.
const markup = /* @__PURE__ */ lazyPattern(
  "[\\\\`*[\\]<>&|~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])",
  "gu",
);

function escaped({ type, text }: Piece): string {
  if (type === "literal") return text.replace(/\\?\|/g, "\\|");
  // A blank at either end would be trimmed.
  return text.replace(markup(), "\\$&").replace(/^\s|\s$|\t/g, (blank) => `&#${blank.charCodeAt(0)};`);
}

function linesOfPieces(pieces: readonly Piece[]): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const { type, text } of pieces) {
    text.split(LINE_END).forEach((line, at) => {
      if (at > 0) lines.push([]);
      lines[lines.length - 1].push({ type, text: line });
    });
  }
  return lines;
}

/** A line is cut before it is escaped, so that no escape is cut in half. */
function cutPieces(line: Piece[], cut: (line: string) => string): Piece[] {
  const whole = line.map(({ text }) => text).join("");
  let rest = cut(whole);
  if (rest === whole) return line;
  const kept: Piece[] = [];
  for (const piece of line) {
    if (!rest.startsWith(piece.text)) break;
    kept.push(piece);
    rest = rest.slice(piece.text.length);
  }
  return [...kept, { type: "value", text: rest }];
}

export function markdownCell(pieces: readonly Piece[], cut: (line: string) => string): string {
  return linesOfPieces(pieces)
    .map((line) => cutPieces(line, cut).map(escaped).join(""))
    .join("<br>");
}

function delimiter(width: number, align: Align): string {
  return `${align === "^>" ? ":" : "-"}${"-".repeat(width - 2)}${align === "<" ? "-" : ":"}`;
}

export function markdownTable(grid: Grid): string {
  const { head, body, widths, padded } = measure(grid, 3);
  const write = (line: Row): string => `| ${padded(line).join(" | ")} |\n`;
  return (
    joinEach(head, write) +
    write(widths.map((width, at) => delimiter(width, grid.aligns[at]))) +
    joinEach(body, write)
  );
}
