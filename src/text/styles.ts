// Keeps colours and links within their lines.
import { ANSI } from "./escapes.js";
import { once } from "./once.js";

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
const STYLE = /^(?:\x1b\[|\x9b)([\d;:]*)m$/;
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^\x07\x1b\x9c]?)/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above

// One attribute of a style sequence. A colour of 256, or of three channels, takes several numbers.
// Terminals differ on one that lacks some, so it takes all that is left: no 0 there counts as a reset.
const ATTRIBUTE = /0*[345]8;(?:0*5;\d*|0*2;\d*;\d*;\d*|.*)|[^;]+|(?<![^;])(?![^;])/g;

// What is open is written again on every line, so it must be short for the text to stay linear.
const MAX_ATTRIBUTE_LENGTH = 64;
const MAX_LINK_LENGTH = 4096;

// No code above this has a meaning.
const LAST_CODE = 107;

/** For each code that turns something off, the ranges of the codes that turn it on. */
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

/** By each code that turns something on, the one that turns it off. */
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

/** What an escape sequence does. `link` is `""` where it ends one. */
interface Effect {
  readonly attributes: readonly Attribute[];
  readonly link: string | undefined;
}

function attributesOf(style: string): Attribute[] {
  return (style.match(ATTRIBUTE) ?? []).flatMap((text) => {
    // "4:0" is another spelling of "no underline".
    const code = text === "4:0" ? 24 : Number.parseInt(text, 10) || 0;
    const isOff = code === 0 || offCodes().includes(code);
    // A terminal may pass over "0:1", and so leave on what is on.
    if (code > LAST_CODE || (isOff && text !== "4:0" && text.includes(":"))) return [];
    return { code, isOff, text: text.length <= MAX_ATTRIBUTE_LENGTH ? text : `${code}` };
  });
}

function effectOf(sequence: string): Effect {
  const style = STYLE.exec(sequence)?.[1];
  const target = LINK.exec(sequence)?.[1];
  return { attributes: style === undefined ? [] : attributesOf(style), link: target && sequence };
}

/** `active` has each attribute that is on, in the order that they were set. */
function applyAttribute(active: readonly Attribute[], attribute: Attribute): Attribute[] {
  const { code, isOff } = attribute;
  if (code === 0) return [];
  if (isOff) return active.filter((on) => offCodes()[on.code] !== code);
  return active.length === 0 ? [attribute] : [...active.filter((on) => on.code !== code), attribute];
}

// A text has few distinct sequences as a rule, so what each does is worked out once.
const MAX_CACHED_EFFECTS = 16;

/**
 * Makes the function that takes the lines of one text in turn, and their escape sequences if those are
 * known. It ends each line's open colours and link, and opens them again on the next. A balanced line
 * stays as it is, and so does an empty one.
 */
export function styleBalancer(): (line: string, sequences?: readonly string[]) => string {
  const seen: string[] = [];
  const effects: Effect[] = [];
  let active: Attribute[] = [];
  let link = "";
  let opening = "";
  return (line, sequences = line.match(ANSI) ?? []) => {
    if (line === "") return line;
    const opened = opening + line;
    if (link.length > MAX_LINK_LENGTH) link = "";
    for (const sequence of sequences) {
      const at = seen.indexOf(sequence);
      const effect = at < 0 ? effectOf(sequence) : effects[at];
      if (at < 0 && seen.length < MAX_CACHED_EFFECTS) {
        seen.push(sequence);
        effects.push(effect);
      }
      for (const attribute of effect.attributes) active = applyAttribute(active, attribute);
      link = effect.link ?? link;
    }
    if (sequences.length > 0) {
      const colours = active.length > 0 ? `\x1b[${active.map(({ text }) => text).join(";")}m` : "";
      opening = (link.length > MAX_LINK_LENGTH ? "" : link) + colours;
    }
    return opened + (active.length > 0 ? "\x1b[0m" : "") + (link && "\x1b]8;;\x1b\\");
  };
}
