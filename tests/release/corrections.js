// Results that differ from a release on purpose. Keep each as narrow as its reason.
//
// `last` is the last release with the old result. `explains` is asked about each difference, and gets:
//   way        "render", "parts", "scan", "loose scanAll", ... (see compare.js)
//   input      the arguments, or the text that was read
//   was, now   each `{ gives }`, `{ refuses }` or `{ crashes }`; a text that does not match gives `undefined`
//   all        the recipe and every recipe inside it, each with `name` and `args`
//   current    the exports of the current build
//   release    the exports of the release
//   rerun      takes exports, and gives the outcome of the same use of the same recipe with those
//   isMixed    whether formats of the release stood inside the current build's; then `was` is all new
import { isDeepStrictEqual as isEqual } from "node:util";
import { allIn, build, show } from "./recipe.js";

const named = (all, names) => all.filter(({ name }) => names.split(" ").includes(name));
const has = (all, names) => named(all, names).length > 0;
/** Whether one of the `outer` combinators holds one of `inner`. */
const holds = (all, outer, inner) => named(all, outer).some((recipe) => has(allIn(recipe).slice(1), inner));

const WIDTH = { fromPrintf: /%(\d\$|\(\w\))?[-+ #0']*[1-9.]\d*[^$\d]/, fromBraces: /:[^{}]*\d[^{}]*\}/ };
const padded = (all) => [
  ...named(all, "padLeft padRight center zeroPad"),
  ...all.filter(({ name, args }) => WIDTH[name]?.test(args[0])),
];
const hasControl = (value) => /\\[nt]/.test(show(value));
const BLOCKS = "indent hang labelled unlines blockList jsonList blockMap jsonMap generic";
const LISTS = "joined unwords unlines";
const DATES = "fromStrftime year month monthName dayOfMonth dayName hour24 minute second dateDash hms utc";

const SHORT_NAME = /(jan|feb|mar|apr|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)(?!\p{L})/iu;

/** The templates' texts, the format strings, and the other strings that the recipes were given. */
const textsIn = (all) => all.flatMap(({ args = [] }) => args.flat().filter((arg) => typeof arg === "string"));

const bare = (outcome) => show(outcome).replace(/%20|[0 ]/g, "");
const differsInZerosAndSpaces = ({ was, now }) => bare(was) === bare(now);

/** Whether both copies gave a result, and the two are equal once `normalize` is applied to each text in them. */
function equalAfter(normalize, { was, now }) {
  const normalized = ({ gives }) =>
    JSON.stringify(gives, (_, value) =>
      typeof value === "string" ? normalize(value) : typeof value === "bigint" ? `${value}n` : value,
    );
  return "gives" in was && "gives" in now && normalized(was) === normalized(now);
}

/** The rule under a box's header where the bottom follows at once, or a whole box with nothing in it. */
const TOUCHING_RULES = /^├[─┼]*┤\n(?=└)|^┌[─┬]*┐\n└[─┴]*┘\n/gm;

/** The release's exports, with a `table` whose box style leaves those rules out. */
const withoutTouchingRules = (release) => ({
  ...release,
  table(columns, options) {
    const table = release.table(columns, options);
    return options.style === "box" ? table.into((text) => text.replace(TOUCHING_RULES, "")) : table;
  },
});

const withoutBlanks = (text) => text.replace(/\s|%20|%0A|%09|\\+[nt]/g, "");

/** The release's matches of `scanAll` that the current build does not give. */
const lost = ({ way, was, now }) =>
  way.endsWith("scanAll") ? was.gives?.filter((match) => !show(now.gives).includes(show(match))) : undefined;

export const corrections = [
  {
    last: "a7328fa",
    what: "a control character takes no column",
    explains: ({ all, input }) =>
      [...padded(all), ...named(all, "fitLeft fitRight truncate")].some(
        (recipe) => hasControl([input, recipe]) || has(allIn(recipe), BLOCKS),
      ),
  },
  {
    last: "a7328fa",
    what: "zeroPad takes 0b and 0o for a prefix only where the format is known to write one",
    explains: ({ all, was }) => has(all, "zeroPad") && /0[bo]0/i.test(show(was)),
  },
  {
    last: "a7328fa",
    what: "zeroPad puts its zeros after a currency sign",
    explains: ({ all }) => holds(all, "zeroPad", "currency"),
  },
  {
    last: "a7328fa",
    what: "zeroPad gives spaces to a fallback without digits",
    explains: (facts) => holds(facts.all, "zeroPad", "maybe variant") && differsInZerosAndSpaces(facts),
  },
  {
    last: "a7328fa",
    what: "zeroPad puts its zeros after all leading spaces, not after the first",
    explains: (facts) =>
      has(facts.all, "zeroPad") &&
      /( |%20)0+( |%20|\W)/.test(show(facts.was)) &&
      differsInZerosAndSpaces(facts),
  },
  {
    last: "a7328fa",
    what: "zeroPad does not take a word that starts with INF for an infinity",
    explains: (facts) =>
      has(facts.all, "zeroPad") && /INFO/.test(show(facts.input)) && differsInZerosAndSpaces(facts),
  },
  {
    last: "a7328fa",
    what: "csvField quotes a semicolon or a tab, and guards a leading line break",
    explains: ({ all, input }) => has(all, "csvField") && /;|\\[nt]/.test(show([all[0], input])),
  },
  {
    last: "a7328fa",
    what: "bytes takes a fraction",
    explains: ({ all, input, was }) => has(all, "bytes") && was.refuses && /\d\.\d/.test(show(input)),
  },
  {
    last: "a7328fa",
    what: "padding may be wider than its width, so a match of scanAll can start earlier",
    explains: (facts) =>
      padded(facts.all).length > 0 &&
      lost(facts)?.every((match) => facts.now.gives?.some(({ offset }) => offset < match.offset)),
  },
  {
    last: "4aa9799",
    what: "csvField guards a formula's sign that stands after white space",
    explains: ({ all, now }) =>
      has(all, "csvField") && /'( |%20|\\[nt])+([-+=@]|%2B|%3D|%40)/.test(show(now)),
  },
  {
    last: "4aa9799",
    what: "a padded string that starts a match of scanAll holds no line break",
    explains(facts) {
      const { all, input, now } = facts;
      const [match] = lost(facts) ?? [];
      if (!match || padded(all).length === 0) return false;
      // The lost match had the break in a value or in its padding, or gave way to one that starts a line.
      return (
        /\\n/.test(show(match)) ||
        /^ *\n/.test(input.slice(match.offset)) ||
        now.gives?.some(({ offset }) => offset < match.offset && input[offset - 1] === "\n")
      );
    },
  },
  {
    last: "4aa9799",
    what: "a match of scanAll does not start inside a number",
    explains(facts) {
      const [match] = lost(facts) ?? [];
      if (!match) return false;
      const [before, from] = [facts.input.slice(0, match.offset), facts.input.slice(match.offset)];
      const isLaterGroup = /(?<!\d)\d{1,3},$/.test(before) && /^\d{3}(?!\d)/.test(from);
      return (
        (/\d$/.test(before) && /^[-+ .\da-f]/i.test(from)) ||
        (/\d\.$/.test(before) && /^\d/.test(from)) ||
        isLaterGroup
      );
    },
  },
  {
    last: "4aa9799",
    what: "a match of scanAll does not start at a name inside a word, or take a hyphen for a year's sign",
    explains(facts) {
      const [match] = lost(facts) ?? [];
      if (!match || !has(facts.all, `${DATES} fromBraces`)) return false;
      return /^\p{L}(\p{L}|-\d)/u.test(facts.input.slice(Math.max(match.offset - 1, 0))) && match.offset > 0;
    },
  },
  {
    last: "4aa9799",
    what: "scanAll finds 1h30m and 1.5h whole",
    explains: (facts) =>
      lost(facts)?.length > 0 &&
      has(facts.all, "duration elapsed") &&
      /\d[dhms]\d+m?[hms]|\d\.\d+m?[dhms]/.test(facts.input),
  },
  {
    last: "4aa9799",
    what: "scanAll finds a match that starts earlier, where a part had failed before or fill was a value's own",
    explains(facts) {
      const [match] = lost(facts) ?? [];
      const isNew = (other) => !facts.was.gives.some(({ offset }) => offset === other.offset);
      return match && facts.now.gives?.some((other) => other.offset < match.offset && isNew(other));
    },
  },
  {
    last: "4aa9799",
    what: "a list in a match of scanAll goes on over an item that the release could not read",
    explains(facts) {
      const [match] = lost(facts) ?? [];
      const other = match && facts.now.gives?.find(({ offset }) => offset === match.offset);
      if (!other || !has(facts.all, LISTS)) return false;
      const f = build(facts.all[0], facts.current);
      return f.render(...other.values).length > f.render(...match.values).length;
    },
  },
  {
    last: "4aa9799",
    what: "a list's number gives a digit back to the text after it, where the release read an empty list",
    explains: ({ all, was, now }) =>
      has(all, LISTS) &&
      now.gives &&
      show(was).includes("[]") &&
      named(all, "fmt same").some(({ args: [texts] }) => texts.slice(1).some((text) => /^\d/.test(text))),
  },
  {
    last: "4aa9799",
    what: "a list of one item of no text reads as an empty list, whatever follows it",
    explains: ({ all, was, now }) =>
      has(all, LISTS) && show(was).replace(/\[ (''|undefined) \]/g, "[]") === show(now),
  },
  {
    last: "4aa9799",
    what: "a text that can be read in two ways fails",
    explains(facts) {
      const { current, all, input, way, isMixed } = facts;
      if (isMixed || !/scan/.test(way) || facts.now.refuses) return false;
      const f = build(all[0], current);
      const spaces = way.startsWith("loose") ? "loose" : "exact";
      const hasTwo = (text) => current.scan(f, text, { spaces }).error?.message.includes("two ways");
      if (!way.endsWith("scanAll")) return hasTwo(input);
      const [match] = lost(facts);
      return match && [...input].some((_, at) => hasTwo(input.slice(match.offset, input.length - at)));
    },
  },
  {
    last: "4aa9799",
    what: "a padded string inside other padding keeps its fill, where the release read values of another text",
    explains({ current, all, input, way, was, now }) {
      const isNested = padded(all).some((outer) => padded(allIn(outer).slice(1)).length > 0);
      if (!isNested || !/^scan/.test(way) || !was.gives || !now.gives) return false;
      const { render } = build(all[0], current);
      const isAsWritten = (gives) =>
        way === "scan"
          ? render(...gives) === input
          : gives.every(({ values, offset }) => input.startsWith(render(...values), offset));
      return isAsWritten(now.gives) && !isAsWritten(was.gives);
    },
  },
  {
    last: "adf58cb",
    what: "a search for a long name with no number finds only the long form",
    explains(facts) {
      const [match] = lost(facts) ?? [];
      const isLong = ({ name, args }) =>
        /^(month|day)Name$/.test(name) || (name === "fromStrftime" && /%[-_0^]?[AB]/.test(args[0]));
      return match && facts.all.some(isLong) && SHORT_NAME.test(facts.input.slice(match.offset));
    },
  },
  {
    last: "0ea8661",
    what: "zeroPad does not see the fallback or the prefix inside an older format",
    explains: (facts) =>
      facts.isMixed &&
      named(facts.all, "zeroPad").some((recipe) => allIn(recipe).some(({ isOld }) => isOld)) &&
      differsInZerosAndSpaces(facts),
  },
  {
    last: "0ea8661",
    what: "a table does not see that an older format writes numbers, and so aligns it to the left",
    explains: (facts) =>
      facts.isMixed &&
      named(facts.all, "table").some(({ args: [columns] }) =>
        columns.some(({ cell, align }) => !align && allIn(cell).some(({ isOld }) => isOld)),
      ) &&
      equalAfter(withoutBlanks, facts),
  },
  {
    last: "0ea8661",
    what: "dedent around an older format is refused by scan as unreadable",
    explains: ({ isMixed, all, now }) => isMixed && has(all, "dedent") && now.refuses === "unreadable",
  },
  {
    last: "adf58cb",
    what: "a box with no rows has no two rules that touch",
    explains: ({ all, isMixed, release, rerun, now }) =>
      !isMixed && has(all, "table") && isEqual(rerun(withoutTouchingRules(release)), now),
  },
  {
    last: "adf58cb",
    what: "a number or a date inside an escape starts and ends as it does without it",
    explains(facts) {
      const [match] = lost(facts) ?? [];
      if (!match || !has(facts.all, "csvField urlEncoded quoted")) return false;
      // It gave way to an earlier match, started inside a number, or took a full stop into one.
      const isNew = (other) => !show(facts.was.gives).includes(show(other));
      return (
        facts.now.gives?.some((other) => other.offset <= match.offset && isNew(other)) ||
        /\d$/.test(facts.input.slice(0, match.offset)) ||
        /^([-+]|%2B)?\d+\.(?!\d)/.test(facts.input.slice(match.offset))
      );
    },
  },
  {
    last: "adf58cb",
    what: "under loose, an empty string does not swallow the separator after it",
    explains({ all, way, was }) {
      if (!way.startsWith("loose") || !was.gives) return false;
      // The release read a string that starts with text which the format has after a blank.
      const starts = Array.from(show(was.gives).matchAll(/'([a-z]{2}|[^\w\s',])/g), ([, start]) => start);
      const literals = textsIn(all).join("\n");
      return starts.some((start) => literals.includes(` ${start}`)) || literals.includes(".0s");
    },
  },
  {
    last: "adf58cb",
    what: "wrap may break at a tab, which reaches to the next multiple of eight columns",
    explains: (facts) =>
      has(facts.all, "wrap") &&
      /\\t/.test(show([facts.all[0], facts.input])) &&
      equalAfter(withoutBlanks, facts),
  },
];
