// What may stand in a cell: text, tabs and line breaks, and in a terminal colours and links too.
import { columns, isPrintableAscii } from "../text/columns.js";
import { CONTROLS, hasControl, withControlsShown } from "../text/controls.js";
import { linesOf } from "../text/lines.js";
import { once } from "../text/once.js";
import { filler } from "../text/pad.js";
import { styleBalancer } from "../text/styles.js";
import { nextTabStop } from "../text/tabs.js";

const controlSequence = /* @__PURE__ */ once(() => {
  const controls = CONTROLS.source.slice(1, -1);
  const colour = "(?:\\x1b\\[|\\x9b)[\\d;:]*m";
  const link = `(?:\\x1b\\]|\\x9d)8;[^;${controls}]*;[^${controls}]*(?:[\\x07\\x9c]|\\x1b\\\\)`;
  // grep erases to the end of the line after each colour. `tput sgr0` goes back to the usual character
  // set, in one of two ways.
  const ignorable = "(?:\\x1b\\[|\\x9b)0?K|\\x1b\\(B|\\x0f";
  return new RegExp(`(${colour}|${link})|(${ignorable})|(\\r\\n?)|(?![\\t\\n])[${controls}]`, "g");
});

/** `text` with line feeds for its line breaks, and with every control shown that a cell can't hold. */
export function sanitizeCell(text: string, styles: "keep" | "drop"): string {
  if (!hasControl(text)) return text;
  return text.replace(controlSequence(), (found, style?: string, ignorable?: string, lineBreak?: string) => {
    if (style) return styles === "keep" ? style : "";
    if (ignorable) return "";
    return lineBreak ? "\n" : withControlsShown(found);
  });
}

// Where a tab ends depends on all that stands before the cell, so it can't stay one.
function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  let used = 0;
  return line.replace(/([^\t]*)(\t?)/g, (_, before: string, tab: string) => {
    used += columns(before);
    const gap = tab ? nextTabStop(used) - used : 0;
    used += gap;
    return before + filler(gap, " ");
  });
}

/** A cell's text as lines that can stand beside others. `cut` keeps one within its column. */
export function terminalCell(text: string, cut: (line: string) => string): string {
  // Fast path: one line, with no escape and no tab.
  if (isPrintableAscii(text)) return cut(text);
  const balanceStyles = styleBalancer();
  return linesOf(sanitizeCell(text, "keep"))
    .map((line) => balanceStyles(cut(expandTabs(line))))
    .join("\n");
}
