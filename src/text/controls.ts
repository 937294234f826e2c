// Detects and escapes the characters that can control a terminal or break up the lines of a log.
import { replaceEach } from "./matches.js";

// The C0 and C1 controls and DEL, Unicode's line and paragraph separators, and the two bidirectional
// overrides.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
export const CONTROLS: RegExp = /[\x00-\x1f\x7f-\x9f\u2028\u2029\u202d\u202e]/g;

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function hexOf(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, "0");
}

export function unicodeEscape(character: string): string {
  return `\\u${hexOf(character, 4)}`;
}

function escapeOf(control: string): string {
  return SHORT_ESCAPES[control] ?? (control <= "\xff" ? `\\x${hexOf(control, 2)}` : unicodeEscape(control));
}

export function hasControl(text: string): boolean {
  return text.search(CONTROLS) >= 0;
}

export function withControlsShown(text: string): string {
  return replaceEach(text, CONTROLS, ([control]) => escapeOf(control));
}
