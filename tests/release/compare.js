// Uses one recipe in every way, with a release and with the current build, and finds what differs.
import { isDeepStrictEqual as isEqual } from "node:util";
import { below, mutated, oneIn, pick, wrongValue } from "./random.js";
import { allIn, build, mixed } from "./recipe.js";

const AT_ONCE = { fromPrintf: "vsprintf", fromBraces: "vbraces" };

// Each takes a copy of the library, a format, the input, and the recipe.
const WRITING = {
  render: (_, f, args) => f.render(...args),
  curried: (copy, f, args) => args.reduce((next, value) => next(value), copy.format(f)),
  printed(copy, f, args) {
    const written = [];
    copy.hprintf({ write: (text) => written.push(text) }, f, ...args);
    return written;
  },
  unchecked(copy, _, args, { name, args: [text, options] = [] }) {
    if (name === "fromStrftime") return copy.strftime(text, args[0], options);
    if (name === "fromTemplate") return copy.vtemplate(text, args[0]);
    return name in AT_ONCE ? copy[AT_ONCE[name]](text, args) : undefined;
  },
};
const SPLITTING = {
  parts: (copy, f, args) => copy.parts(f).render(...args),
  eachHole: (copy, f, args) => copy.eachHole(copy.fmt`<${copy.s}>`, f).render(...args),
};
const TAGGING = {
  escapingTag: (copy, f, args) => copy.escapingTag(copy.fmt`<${copy.s}>`)`(${f})`.render(...args),
  bindingTag: (copy, f, args) =>
    copy.bindingTag((texts, ...values) => [[...texts], values])`(${f})`.render(...args),
};
const READING = {
  scan: (copy, f, text) => copy.scan(f, text).values,
  scanAll: (copy, f, text) => [...copy.scanAll(f, text)],
};
const LOOSE_READING = {
  "loose scan": (copy, f, text) => copy.scan(f, text, { spaces: "loose" }).values,
  "loose scanAll": (copy, f, text) => [...copy.scanAll(f, text, { spaces: "loose" })],
};

const OLDER_FORMAT = "an older format";

/** `{ gives }`, `{ refuses }` with an error's code or `OLDER_FORMAT`, or `{ crashes }`. */
function outcome(work) {
  try {
    return { gives: work() };
  } catch (error) {
    if (error.name !== "FormatError") return { crashes: String(error) };
    return { refuses: error.message.includes("install one version") ? OLDER_FORMAT : error.code };
  }
}

/** Builds the format once, and gives the outcome of each use of it. */
function user(recipe, copy, old) {
  let f;
  return (use, input) =>
    outcome(() => {
      f ??= build(recipe, copy, old);
      return use(copy, f, input, recipe);
    });
}

/** Whether the format itself has something that must look inside one of an older version. */
const looksIntoOlder = (recipe) =>
  allIn(recipe).some(
    (outer) =>
      (outer.name === "eachHole" || (outer.name === "table" && /markdown|csv/.test(outer.args[1].style))) &&
      allIn(outer).some(({ isOld }) => isOld),
  );

const hasRead = ({ gives }) => gives?.length > 0;

/** The current build may read more than a release did, but never less, and nothing else. */
function readsAsBefore(way, was, now) {
  if (!hasRead(was)) return !now.crashes;
  if (!way.endsWith("scanAll")) return isEqual(was, now);
  return was.gives.every((match) => now.gives?.some((other) => isEqual(match, other)));
}

/**
 * Tries a sample on one set of arguments, and on texts made from what it writes. Gives the differences
 * that no correction explains, and calls `count` with the name of each thing that it reached.
 */
export function differences({ recipe, args: drawArgs }, release, current, count) {
  const { copy, mixes, has4aa9799, hasAdf58cb, corrections } = release;
  const mix = mixed(recipe);
  const isMixed = mixes && allIn(mix).some(({ isOld }) => isOld);
  const [withRelease, withCurrent] = [user(recipe, copy), user(recipe, current)];
  const withBoth = user(mix, current, copy);
  const found = [];

  function report(difference, use) {
    const rerun = (exports) => user(recipe, exports)(use, difference.input);
    const facts = { ...difference, all: allIn(difference.recipe), current, release: copy, rerun };
    const correction = corrections.find(({ explains }) => explains(facts));
    if (correction) count(`corrected: ${correction.what}`);
    else found.push(difference);
  }

  function compare(way, use, input) {
    const [was, now] = [withRelease(use, input), withCurrent(use, input)];
    const isReading = typeof input === "string";
    const isSame = isEqual(was, now);
    if (!isSame && !(isReading && readsAsBefore(way, was, now)))
      report({ recipe, way, input, was, now }, use);
    // Where the two copies differ, a mix of them may go either way.
    // To an escaping tag, an older format is one value, its own text too.
    if (isMixed && isSame && way !== "escapingTag") {
      const both = withBoth(use, input);
      const mayRefuse = !(way in WRITING) || looksIntoOlder(mix);
      if (mayRefuse && both.refuses === OLDER_FORMAT) count("mixed, refused");
      else if (!isEqual(both, now)) report({ recipe: mix, way, input, was: now, now: both, isMixed }, use);
      else if (both.gives) count("mixed, written");
    }
    if (way in TAGGING && was.gives) count("written by a tag");
    return was;
  }

  const args = drawArgs();
  if (args.length > 0 && oneIn(12)) args[below(args.length)] = wrongValue();
  const writing = Object.entries({ ...WRITING, ...(has4aa9799 && SPLITTING), ...(hasAdf58cb && TAGGING) });
  const [{ gives: text }] = writing.map(([way, use]) => compare(way, use, args));
  count(text === undefined ? "refused" : "written");
  if (text === undefined) return found;
  for (const { name } of allIn(recipe)) count(`uses ${name}`);

  const texts = [
    ["own text", text],
    ["changed text", mutated(text)],
    ["changed text", mutated(mutated(text))],
    ["longer text", pick("", "see ", "1", "x\n") + text + pick(" ", "\n", ", ", "") + mutated(text)],
  ];
  for (const [way, use] of Object.entries({ ...READING, ...(has4aa9799 && LOOSE_READING) })) {
    for (const [kind, input] of texts) {
      const was = compare(way, use, input);
      if (was.refuses === "unreadable") break;
      if (hasRead(was)) count(`${way}, ${kind}`);
      if (hasRead(was) && way === "scan" && allIn(recipe).length > 3) count("scan, a nest of four or more");
    }
  }
  return found;
}
