// Closes terminal colours and hyperlinks at the end of each line, and reopens them on the next.
import { ANSI } from "./escapes.js";
import { endOf, matchFrom } from "./matches.js";
import { once } from "./once.js";

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
const STYLE = /^(?:\x1b\[|\x9b)([\d;:]*)m$/;
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^\x07\x1b\x9c]?)/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above

// Matches one attribute of a style (SGR) sequence. A 256-colour or RGB attribute spans several numbers.
// Terminals disagree about an incomplete one, so it consumes the rest of the sequence, and a 0 there is
// not taken as a reset.
const ATTRIBUTE = /0*[345]8;(?:0*5;\d*|0*2;\d*;\d*;\d*|.*)|[^;]+|(?<![^;])(?![^;])/g;

// Open attributes and links are repeated on every line, so their length is capped to keep the output
// linear.
const MAX_ATTRIBUTE_LENGTH = 64;
const MAX_LINK_LENGTH = 4096;

// The highest style code that has a meaning.
const LAST_CODE = 107;

/** Each row is a code that turns a style off, and a range of the codes that turn that style on. */
const OFF_CODES: readonly [off: number, from: number, to: number][] = [
  [10, 11, 19],
  [22, 1, 2],
  [23, 3, 3],
  [24, 4, 4],
  [24, 21, 21],
  [25, 5, 6],
  [27, 7, 7],
  [28, 8, 8],
  [29, 9, 9],
  [39, 30, 38],
  [39, 90, 97],
  [49, 40, 48],
  [49, 100, 107],
  [55, 53, 53],
  [59, 58, 58],
];

/** Maps each code that turns a style on to the code that turns it off. */
const offCodes = /* @__PURE__ */ once(() => {
  const byCode: number[] = Array(LAST_CODE + 1);
  for (const [off, from, to] of OFF_CODES) byCode.fill(off, from, to + 1);
  return byCode;
});

interface Attribute {
  readonly code: number;
  readonly text: string;
  readonly isOff: boolean;
}

/**
 * The effect of one escape sequence. `link` is the sequence if it opens a hyperlink, and `""` if it
 * closes one.
 */
interface Effect {
  readonly attributes: readonly Attribute[];
  readonly link: string | undefined;
}

function attributesOf(style: string): Attribute[] {
  return (style.match(ATTRIBUTE) ?? []).flatMap((text) => {
    // "4:0" is another spelling of "no underline".
    const code = text === "4:0" ? 24 : Number.parseInt(text, 10) || 0;
    const isOff = code === 0 || offCodes().includes(code);
    // A terminal may ignore an off code that has a sub-parameter, such as "0:1", so assume the styles
    // stay on.
    if (code > LAST_CODE || (isOff && text !== "4:0" && text.includes(":"))) return [];
    return { code, isOff, text: text.length <= MAX_ATTRIBUTE_LENGTH ? text : `${code}` };
  });
}

function effectOf(sequence: string): Effect {
  const style = STYLE.exec(sequence)?.[1];
  const target = LINK.exec(sequence)?.[1];
  return { attributes: style === undefined ? [] : attributesOf(style), link: target && sequence };
}

/** Returns the active attributes after applying `attribute`, in the order in which they were set. */
function applyAttribute(active: readonly Attribute[], attribute: Attribute): Attribute[] {
  const { code, isOff } = attribute;
  if (code === 0) return [];
  if (isOff) return active.filter((on) => offCodes()[on.code] !== code);
  return active.length === 0 ? [attribute] : [...active.filter((on) => on.code !== code), attribute];
}

// A text usually has few distinct escape sequences, so their parsed effects are cached.
const MAX_CACHED_EFFECTS = 16;

/**
 * Closes any colours and link left open at the end of a line, and reopens them on the next. Use one balancer
 * for all the lines of a text, in order. An empty line is unchanged, and so is a line that starts and ends
 * with nothing open.
 */
export class StyleBalancer {
  readonly #seen: string[] = [];
  readonly #effects: Effect[] = [];
  #active: Attribute[] = [];
  #link = "";
  /** The sequences that reopen what the previous line left open. */
  #opening = "";
  #hasChanged = false;

  balance(line: string): string {
    for (let found = matchFrom(line, ANSI, 0); found; found = matchFrom(line, ANSI, endOf(found)))
      this.track(found[0]);
    return this.finishLine(line);
  }

  /** Records the next escape sequence of the current line. */
  track(sequence: string): void {
    const at = this.#seen.indexOf(sequence);
    const effect = at < 0 ? effectOf(sequence) : this.#effects[at];
    if (at < 0 && this.#seen.length < MAX_CACHED_EFFECTS) {
      this.#seen.push(sequence);
      this.#effects.push(effect);
    }
    for (const attribute of effect.attributes) this.#active = applyAttribute(this.#active, attribute);
    this.#link = effect.link ?? this.#link;
    this.#hasChanged = true;
  }

  /** Like `balance`, for a line whose escape sequences have all been passed to `track`. */
  finishLine(line: string): string {
    if (line === "") return line;
    const active = this.#active;
    const balanced =
      this.#opening + line + (active.length > 0 ? "\x1b[0m" : "") + (this.#link && "\x1b]8;;\x1b\\");
    if (this.#hasChanged) {
      if (this.#link.length > MAX_LINK_LENGTH) this.#link = "";
      const colours = active.length > 0 ? `\x1b[${active.map(({ text }) => text).join(";")}m` : "";
      this.#opening = this.#link + colours;
      this.#hasChanged = false;
    }
    return balanced;
  }
}
