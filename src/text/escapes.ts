// Terminal escape sequences, which take no columns and must never be split.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
import { replaceEach } from "./matches.js";

// The alternatives, in order: CSI (colours, cursor); OSC (links, titles); DCS, SOS, PM and APC (images,
// and tmux passthrough, which doubles each ESC); and the short escapes. All except the last also have an
// 8-bit form. No alternative matches past the start of another sequence of its kind, so matching takes
// linear time.
export const ANSI: RegExp =
  /((?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b\]|\x9d)[^\x07\x1b\x9c\x9d]*(?:[\x07\x9c]|\x1b\\)|(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^\x1b\x90\x98\x9c\x9e\x9f]*(?:\x1b\x1b(?![PX^_])[^\x1b\x90\x98\x9c\x9e\x9f]*){0,1000}(?:\x9c|\x1b\\)|\x1b[ -/]*[0-~])/g;

/** Below this length, the memory that `replace` needs for its matches does not matter. */
const SHORT_TEXT = 100_000;

export function withoutAnsi(text: string): string {
  // Fast path: every coloured text that is measured comes through here, and `replace` is quicker.
  return text.length < SHORT_TEXT ? text.replace(ANSI, "") : replaceEach(text, ANSI, () => "");
}

/** Whether a text is empty apart from escape sequences. */
export function showsNothing(text: string): boolean {
  return text === "" || (/^[\x1b\x90-\x9f]/.test(text) && withoutAnsi(text) === "");
}
