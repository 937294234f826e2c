// The escape sequences of terminals, which take no column and must never be cut.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: escape sequences are made of them

// In order: CSI (colours, cursor); OSC (links, titles); DCS, SOS, PM and APC (images, and what tmux
// passes on with each ESC doubled); the short escapes. All but the last have an 8-bit form too.
// No branch runs past the start of another of its kind, so matching is linear.
export const ANSI: RegExp =
  /((?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b\]|\x9d)[^\x07\x1b\x9c\x9d]*(?:[\x07\x9c]|\x1b\\)|(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^\x1b\x90\x98\x9c\x9e\x9f]*(?:\x1b\x1b(?![PX^_])[^\x1b\x90\x98\x9c\x9e\x9f]*){0,1000}(?:\x9c|\x1b\\)|\x1b[ -/]*[0-~])/g;

export function withoutAnsi(text: string): string {
  return text.replace(ANSI, "");
}

/** Whether a text is empty, but for escape sequences. */
export function showsNothing(text: string): boolean {
  return text === "" || (/^[\x1b\x90-\x9f]/.test(text) && withoutAnsi(text) === "");
}
