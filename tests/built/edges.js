// Each limit, and what works at any size up to it. Run as a script, it tries each at the limit and
// one above, and prints what came of both.
import { argv } from "node:process";
import { pathToFileURL } from "node:url";
import * as t from "typed-format";
import { scan, scanAll, scanLines } from "typed-format/scan";
import { strftime } from "typed-format/time";

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);
const ones = (count) => Array(count).fill(1);

/** A line that comes in pieces. */
function* pieces(length) {
  for (let left = length; left > 0; left -= 1e5) yield "a".repeat(Math.min(left, 1e5));
}

const atLimit = (limit, runs) => Object.entries(runs).map(([name, run]) => ({ name, limit, run }));

export const edges = [
  ...atLimit(10_000, {
    "width of padLeft": (n) => t.padLeft(n, t.d).render(1),
    "width in printf": (n) => t.vsprintf(`%${n}d`, [1]),
    "width from a star": (n) => t.vsprintf("%*d", [-n, 1]),
    "width in braces": (n) => t.vbraces(`{:0${n},d}`, [1]),
    "width from a nested field": (n) => t.vbraces("{:{}}", [1, n]),
    "precision of fixed": (n) => t.fixed(n).render(5e-324),
    "precision of prec": (n) => t.prec(n).render(Number.MAX_VALUE),
    "precision in printf": (n) => t.vsprintf(`%.${n}e`, [5e-324]),
    "precision from a star": (n) => t.vsprintf("%.*a", [n, 0.1]),
    "precision in braces": (n) => t.vbraces(`{:.${n}%}`, [0.1]),
    "placeholders in printf": (n) => t.vsprintf("%d".repeat(n), ones(n)),
    "placeholders in braces": (n) => t.vbraces("{}".repeat(n), ones(n)),
    "placeholders in a template": (n) => t.vtemplate("${a}".repeat(n), { a: 1 }),
    "placeholders in strftime": (n) => strftime("%c".repeat(n), new Date(0)),
    "placeholders in a loaded text": (n) => t.fromPrintf("%1$d".repeat(n), { like: "%d" }).render(1),
    "an argument's number": (n) => t.vsprintf(`%${n}$d`, ones(n)),
  }),
  ...atLimit(1_000_000, {
    "a printf string of escapes": (n) => t.vsprintf("%".repeat(n), []),
    "a printf string of flags": (n) => t.vsprintf(`%${"0".repeat(n - 2)}d`, [1]),
    "a braces string of escapes": (n) => t.vbraces("{".repeat(n), []),
    "a braces string of one name": (n) => t.vbraces(`{${"a".repeat(n - 2)}}`, [{ ["a".repeat(n - 2)]: 1 }]),
    "a template of dollars": (n) => t.vtemplate("$".repeat(n), {}),
    "a strftime pattern": (n) => strftime("猫".repeat(n), new Date(0)),
  }),
  ...atLimit(100, {
    "depth under repr": (n) => t.repr(nested(n)),
    "depth under json": (n) => t.json.render(nested(n)),
    "depth under generic": (n) => t.generic.render(nested(n)),
    "depth of a format that is read": (n) =>
      scan(
        ones(n).reduce((inner) => t.padLeft(1, inner), t.s),
        "a",
      ).values[0],
  }),
  ...atLimit(100_000, {
    "a decimal's exponent": (n) => t.scifmt("fixed").render(`1e${n}`),
    "a decimal's negative exponent": (n) => t.scifmt("fixed").render(`1e-${n}`),
  }),
  ...atLimit(16_000_000, {
    "a line under scan": (n) => scan(t.s, `a\n${"a".repeat(n)}`).values[0],
    "a line under scanAll": (n) => scanAll(t.s, "a".repeat(n)).next().value.values[0],
    "a line under scanLines": async (n) => (await scanLines(t.s, pieces(n)).next()).value.values[0],
  }),
];

async function outcome(run, size) {
  try {
    return { gave: typeof (await run(size)) };
  } catch ({ name, code, message }) {
    return { name, code, message };
  }
}

if (import.meta.url === pathToFileURL(argv[1]).href) {
  const outcomes = {};
  for (const { name, limit, run } of edges) {
    outcomes[name] = [await outcome(run, limit), await outcome(run, limit + 1)];
  }
  console.log(JSON.stringify(outcomes));
}
