// Sanitizes cell text. A cell may contain text, tabs and line breaks, and in a terminal also colours and
// links.

import { columns, isPrintableAscii } from "../text/columns.js";
import { CONTROLS, hasControl, withControlsShown } from "../text/controls.js";
import { changeLines, withoutFinalBreak } from "../text/lines.js";
import { replaceEach } from "../text/matches.js";
import { once } from "../text/once.js";
import { filler } from "../text/pad.js";
import { StyleBalancer } from "../text/styles.js";
import { nextTabStop } from "../text/tabs.js";

const controlSequence = /* @__PURE__ */ once(() => {
  const controls = CONTROLS.source.slice(1, -1);
  const colour = "(?:\\x1b\\[|\\x9b)[\\d;:]*m";
  const link = `(?:\\x1b\\]|\\x9d)8;[^;${controls}]*;[^${controls}]*(?:[\\x07\\x9c]|\\x1b\\\\)`;
  // Harmless sequences that are dropped: the erase-to-end-of-line that grep writes after each colour,
  // and the two ways in which `tput sgr0` restores the default character set.
  const ignorable = "(?:\\x1b\\[|\\x9b)0?K|\\x1b\\(B|\\x0f";
  return new RegExp(`(${colour}|${link})|(${ignorable})|(\\r\\n?)|(?![\\t\\n])[${controls}]`, "g");
});

/**
 * Normalizes line breaks to line feeds, keeps or drops colours and links, and replaces other control
 * characters, except tabs, with visible escapes.
 */
export function sanitizeCell(text: string, styles: "keep" | "drop"): string {
  if (!hasControl(text)) return text;
  return replaceEach(text, controlSequence(), ([found, style, ignorable, lineBreak]) => {
    if (style) return styles === "keep" ? style : "";
    if (ignorable) return "";
    return lineBreak ? "\n" : withControlsShown(found);
  });
}

// Tabs become spaces, because a tab's width would depend on everything to the left of the cell.
function expandTabs(line: string): string {
  let used = 0;
  let measured = 0;
  return replaceEach(line, /\t/g, ({ index }) => {
    const column = used + columns(line.slice(measured, index));
    used = nextTabStop(column);
    measured = index + 1;
    return filler(used - column, " ");
  });
}

/**
 * Prepares a cell's lines to be placed beside other cells. `cut` is applied to each line, and may truncate it
 * to the column's `maxWidth`.
 */
export function terminalCell(text: string, cut: (line: string) => string): string {
  // Fast path: a single line without escape sequences or tabs.
  if (isPrintableAscii(text)) return cut(text);
  const styles = new StyleBalancer();
  const lines = withoutFinalBreak(sanitizeCell(text, "keep"));
  return changeLines(lines, (line) => styles.balance(cut(expandTabs(line))));
}
