// Describes how fields written by `csvField`, `urlEncoded` and `quoted` are delimited and unescaped.
import { csvUnguarded } from "../../text/csv.js";
import { digitAt } from "./digits.js";
import { type CharacterRun, runOfSteps } from "./input.js";
import { LINE_ENDS } from "./texts.js";
import { unquote, utf8Length } from "./unquote.js";

export type EscapingName = "csv" | "guardedCsv" | "url" | "quoted" | "quotedOrBare";

/**
 * Escape sequences that start with `mark`. `undo` unescapes a text, or returns `undefined` if it is invalid.
 */
export interface Escapes {
  readonly mark: string;
  readonly undo: (text: string) => string | undefined;
  readonly expected: string;
}

export interface Unescaped {
  readonly text: string;
  /** Maps each offset in `text`, including its length, to the offset in the escaped text. */
  readonly offsets: readonly number[];
}

export interface Escaping {
  /** Present if the field can be in double quotes. */
  readonly quoted?: { readonly content: CharacterRun; readonly escapes: Escapes; readonly unclosed: string };
  /**
   * Present if the field can be unquoted. It then ends at one of `stops`, the body of a regex character
   * class.
   */
  readonly bare?: {
    readonly stops: string;
    readonly escapes?: Escapes;
    /** Unescapes a text up to its first invalid escape. Returns `undefined` if it has no escapes. */
    readonly unescapeStart?: (text: string) => Unescaped | undefined;
    readonly atQuote?: string;
  };
  /** Removes the prefix that guards a CSV field against being run as a formula. */
  readonly unguard?: ((text: string) => string) | undefined;
}

function csv(marks: string, isGuarded: boolean): Escaping {
  const content = runOfSteps((text, at) => {
    if (text[at] === '"') return text[at + 1] === '"' ? at + 2 : -1;
    return at < text.length ? at + 1 : -1;
  });
  return {
    quoted: {
      content,
      escapes: { mark: '"', undo: (text) => text.replaceAll('""', '"'), expected: "" },
      unclosed: "a closing quote (a field that spans lines needs a CSV parser)",
    },
    bare: { stops: `${marks}${LINE_ENDS}"`, atQuote: "a field that starts with a quote, or holds none" },
    unguard: isGuarded ? csvUnguarded : undefined,
  };
}

function urlDecoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Decodes the percent-encoded UTF-8 character at `at`. Returns it and the length of its escapes. */
function urlCharacterAt(escaped: string, at: number): [character: string | undefined, length: number] {
  const lead = 16 * digitAt(escaped, at + 1) + digitAt(escaped, at + 2);
  // Fast path: most escapes encode ASCII.
  if (lead < 0x80 && digitAt(escaped, at + 2) < 16) return [String.fromCharCode(lead), 3];
  const length = 3 * utf8Length(lead);
  return [urlDecoded(escaped.slice(at, at + length)), length];
}

function urlDecodedStart(escaped: string): Unescaped | undefined {
  if (!escaped.includes("%")) return undefined;
  let text = "";
  const offsets = [0];
  for (let at = 0; at < escaped.length; ) {
    const [character, length] = escaped[at] === "%" ? urlCharacterAt(escaped, at) : [escaped[at], 1];
    if (character === undefined) break;
    text += character;
    at += length;
    while (offsets.length <= text.length) offsets.push(at);
  }
  return { text, offsets };
}

function url(): Escaping {
  const escapes = { mark: "%", undo: urlDecoded, expected: "percent-encoded UTF-8" };
  // The stops end a URL component. Other reserved characters, such as ":" and "@", don't end it, because real
  // URLs often leave them unescaped.
  return { bare: { stops: '/?#&"<>\\s', escapes, unescapeStart: urlDecodedStart } };
}

// A backslash does not end an unquoted string. `quoted` would quote it, but Go's slog leaves `C:\tmp`
// unquoted.
const ENDS_BARE_STRING = '\\s\\x00-\\x1f\\x7f-\\x9f"=';

function quoted(mayBeBare: boolean): Escaping {
  const content = runOfSteps((text, at) => {
    const end = at + (text[at] === "\\" ? 2 : 1);
    return end > text.length || text[at] === '"' || text[end - 1] === "\n" || text[end - 1] === "\r"
      ? -1
      : end;
  });
  const escapes = {
    mark: "\\",
    undo: unquote,
    expected: "a string whose escapes are those of JSON or Go",
  };
  return {
    quoted: { content, escapes, unclosed: "a closing quote" },
    ...(mayBeBare && { bare: { stops: ENDS_BARE_STRING } }),
  };
}

export function escapingOf(escaping: EscapingName, csvDelimiters: string): Escaping {
  if (escaping === "url") return url();
  if (escaping === "csv" || escaping === "guardedCsv") return csv(csvDelimiters, escaping === "guardedCsv");
  return quoted(escaping === "quotedOrBare");
}
