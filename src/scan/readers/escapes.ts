// How `csvField`, `urlEncoded` and `quoted` mark the ends of a text, and what their escapes stand for.
import { csvUnguarded } from "../../text/csv.js";
import { digitAt } from "./digits.js";
import { type CharacterRun, runOfSteps } from "./input.js";
import { LINE_ENDS } from "./texts.js";
import { unquote, utf8Length } from "./unquote.js";

export type EscapingName = "csv" | "guardedCsv" | "url" | "quoted" | "quotedOrBare";

/** Escapes that start with `mark`. `undo` gives `undefined` for a text with a bad one. */
export interface Escapes {
  readonly mark: string;
  readonly undo: (text: string) => string | undefined;
  readonly expected: string;
}

export interface Unescaped {
  readonly text: string;
  /** For each offset in it, up to its length, the one in the escaped text. */
  readonly offsets: readonly number[];
}

export interface Escaping {
  /** If it can stand in double quotes. */
  readonly quoted?: { readonly content: CharacterRun; readonly escapes: Escapes; readonly unclosed: string };
  /** If it can stand without. It ends at one of `stops`, the inside of a character class. */
  readonly bare?: {
    readonly stops: string;
    readonly escapes?: Escapes;
    /** Undoes the escapes of a text, up to the first bad one. Gives `undefined` if it has none. */
    readonly unescapeStart?: (text: string) => Unescaped | undefined;
    readonly atQuote?: string;
  };
  /** Takes off what was put before the text. */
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

/** The character whose UTF-8 is escaped at `at`, and the length of its escapes. */
function urlCharacterAt(escaped: string, at: number): [character: string | undefined, length: number] {
  const lead = 16 * digitAt(escaped, at + 1) + digitAt(escaped, at + 2);
  // Fast path: most escapes are of ASCII.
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
  // These end a component. Others that would have been escaped, as ":" or "@", often stand bare.
  return { bare: { stops: '/?#&"<>\\s', escapes, unescapeStart: urlDecodedStart } };
}

// `quoted` would also put a backslash in quotes, but Go's slog leaves `C:\tmp` bare.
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
