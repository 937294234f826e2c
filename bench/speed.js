// Times each race, and prints ratios. `node bench/speed.js scan` runs the races whose name matches.
import assert from "node:assert";
import { COUNT } from "./inputs.js";
import { races } from "./races/index.js";
import { printHead, printRow } from "./report.js";
import { settle, timeByTurns } from "./timing.js";
import { warmUp } from "./warm-up.js";

const resultsOf = (contender, count = COUNT) => Array.from({ length: count }, (_, i) => contender(i));

warmUp();
await settle(races);

printHead("work", "against", "ratio", "at most", "ours, ns", "theirs, ns");
for (const { work, atMost, count, ours, against } of races.filter((race) =>
  race.work.match(process.argv[2]),
)) {
  const expected = JSON.stringify(resultsOf(ours, count));
  const rivals = Object.entries(against).filter(([name, rival]) => {
    const agrees = JSON.stringify(resultsOf(rival, count)) === expected;
    if (!agrees) console.error(`${name} gives another text for "${work}", and is left out`);
    return agrees;
  });
  assert(rivals.length > 0, `nothing gives the same text for "${work}"`);

  const { times, ratioOf } = await timeByTurns([ours, ...rivals.map(([, rival]) => rival)], count);
  const [own, ...theirs] = times;
  const fastest = theirs.indexOf(Math.min(...theirs));
  const ratio = ratioOf(0, fastest + 1);
  const name = rivals[fastest][0] + (rivals.length > 1 ? `, the fastest of ${rivals.length}` : "");
  const target = atMost === undefined ? "" : atMost + (ratio > atMost ? ", missed" : "");
  printRow(work, name, ratio.toFixed(2), target, own.toFixed(0), theirs[fastest].toFixed(0));
}
