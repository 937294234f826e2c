// Lays out lists, maps and tuples as Haskell's fmt library does. The items are already formatted as
// text.

import { columns } from "./columns.js";
import { showsNothing } from "./escapes.js";
import { isMultiline, prefixLines, withoutFinalBreak } from "./lines.js";

export type Entry = readonly [key: string, value: string];

// Puts `marker` before an item, and indents its later lines. An empty item gets no space after the
// marker.
function withMarker(marker: string, item: string): string {
  if (showsNothing(item)) return `${marker.trimEnd()}${item}\n`;
  return prefixLines(item, `${marker} `, " ".repeat(columns(marker) + 1));
}

export function underLabel(name: string, text: string, indentation: string = "  "): string {
  return `${name}:\n${prefixLines(text, indentation, indentation)}`;
}

export function labelledBlock(name: string, text: string, indentation?: string): string {
  if (showsNothing(text)) return `${name}:${text}\n`;
  return isMultiline(text) ? underLabel(name, text, indentation) : `${name}: ${withoutFinalBreak(text)}\n`;
}

export function inlineList(items: string[]): string {
  return `[${items.join(", ")}]`;
}

export function bulletList(items: string[], bullet: string): string {
  return items.map((item) => withMarker(bullet, item)).join("") || "[]\n";
}

export function jsonStyleList(items: string[]): string {
  if (items.length === 0) return "[]\n";
  return `[\n${items.map((item, index) => withMarker(index === 0 ? " " : ",", item)).join("")}]\n`;
}

export function inlineMap(entries: Entry[]): string {
  return `{${entries.map(([key, value]) => `${key}: ${value}`).join(", ")}}`;
}

export function labelledMap(entries: Entry[]): string {
  return entries.map(([key, value]) => labelledBlock(key, value)).join("") || "{}\n";
}

export function jsonStyleMap(entries: Entry[]): string {
  if (entries.length === 0) return "{}\n";
  const rows = entries.map(
    ([key, value], index) => (index ? ", " : "  ") + labelledBlock(key, value, "    "),
  );
  return `{\n${rows.join("")}}\n`;
}

export function tupleBlock(items: string[]): string {
  if (!items.some(isMultiline)) return `(${items.join(", ")})`;
  const rows = items.map((item, index) => {
    if (index === items.length - 1) {
      const closed = showsNothing(item) ? `${item})` : `${withoutFinalBreak(item)} )`;
      return withMarker(index === 0 ? "(" : " ", closed);
    }
    if (index === 0) return withMarker("(", item);
    return showsNothing(item) ? item : withMarker(" ", item);
  });
  return rows.join(",\n");
}
