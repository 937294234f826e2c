// Keeps colours and links within their lines.
import { ANSI } from "./escapes.js";
import { lazy } from "./lazy.js";

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
const STYLE = /^(?:\x1b\[|\x9b)([\d;:]*)m$/;
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^\x07\x1b\x9c]?)/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above

// One attribute of a style sequence. A colour of 256, or of three channels, takes several numbers.
// Terminals differ on one that lacks some, so it takes all that is left: no 0 there counts as a reset.
const ATTRIBUTE = /0*[345]8;(?:0*5;\d*|0*2;\d*;\d*;\d*|.*)|[^;]+|(?<![^;])(?![^;])/g;

// What is open is written again on every line, so it must be short for the text to stay linear.
const LONGEST_ATTRIBUTE = 64;
const LONGEST_LINK = 4096;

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
const offCodes = /* @__PURE__ */ lazy(() => {
  const byCode: number[] = Array(LAST_CODE + 1);
  for (const [off, from, to] of OFF_CODES) byCode.fill(off, from, to + 1);
  return byCode;
});

/** `active` has each attribute that is on, by its code, in the order that they were set. */
function applyStyle(active: Map<number, string>, attributes: string): void {
  for (const attribute of attributes.match(ATTRIBUTE) ?? []) {
    // "4:0" is another spelling of "no underline".
    const code = attribute === "4:0" ? 24 : Number.parseInt(attribute, 10) || 0;
    const isOff = code === 0 || offCodes().includes(code);
    // A terminal may pass over "0:1", and so leave on what is on.
    if (isOff && attribute !== "4:0" && attribute.includes(":")) continue;
    if (code === 0) active.clear();
    else if (isOff) {
      for (const on of active.keys()) if (offCodes()[on] === code) active.delete(on);
    } else if (code <= LAST_CODE) {
      active.delete(code);
      active.set(code, attribute.length <= LONGEST_ATTRIBUTE ? attribute : `${code}`);
    }
  }
}

/**
 * Makes the function that takes the lines of one text in turn. It ends each line's open colours and
 * link, and opens them again on the next. A balanced line stays as it is, and so does an empty one.
 */
export function selfContained(): (line: string) => string {
  const active = new Map<number, string>();
  let link = "";
  let opening = "";
  return (line) => {
    if (line === "") return line;
    const opened = opening + line;
    if (link.length > LONGEST_LINK) link = "";
    const codes = line.match(ANSI) ?? [];
    for (const code of codes) {
      const attributes = STYLE.exec(code)?.[1];
      const target = LINK.exec(code)?.[1];
      if (attributes !== undefined) applyStyle(active, attributes);
      if (target !== undefined) link = target && code;
    }
    if (codes.length > 0) {
      const colours = active.size > 0 ? `\x1b[${[...active.values()].join(";")}m` : "";
      opening = (link.length > LONGEST_LINK ? "" : link) + colours;
    }
    return opened + (active.size > 0 ? "\x1b[0m" : "") + (link && "\x1b]8;;\x1b\\");
  };
}
