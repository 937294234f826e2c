// Times each race, and prints ratios. `node bench/speed.js scan` runs the races whose name matches.
import assert from "node:assert";
import { do_not_optimize, measure } from "mitata";
import { COUNT } from "./inputs.js";
import { races } from "./races/index.js";
import { median, printHead, printRow } from "./report.js";
import { warmUp } from "./warm-up.js";

const ROUNDS = 31;

// Joined strings are only linked until they are read. Reading a character makes each contender pay
// for the whole text, as writing it out would.
function consume(result) {
  if (typeof result === "string") return result.charCodeAt(result.length >> 1);
  if (Array.isArray(result)) return result[0] + result[1].length + result[2];
  return result instanceof Date ? result.getTime() : result.id + result.name.length + result.price;
}

async function nanoseconds(contender, count = COUNT) {
  const batch = () => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += consume(contender(i));
    do_not_optimize(sum);
  };
  // Left to itself, mitata would run a quick batch 4,096 times for each sample.
  return (await measure(batch, { min_cpu_time: 10e6, batch_threshold: 0 })).p50 / count;
}

const resultsOf = (contender, count = COUNT) => Array.from({ length: count }, (_, i) => contender(i));

warmUp();
// So that the loop above inlines no contender, not even the first.
for (const { ours } of races.slice(0, 10)) await nanoseconds(ours);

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

  // By turns, so that a busy moment of the machine falls on all alike.
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const times = [];
    for (const contender of [ours, ...rivals.map(([, rival]) => rival)])
      times.push(await nanoseconds(contender, count));
    rounds.push(times);
  }
  const [own, ...theirs] = rounds[0].map((_, at) => median(rounds.map((times) => times[at])));
  const fastest = theirs.indexOf(Math.min(...theirs));
  const ratio = median(rounds.map((times) => times[0] / times[fastest + 1]));
  const name = rivals[fastest][0] + (rivals.length > 1 ? `, the fastest of ${rivals.length}` : "");
  const target = atMost === undefined ? "" : atMost + (ratio > atMost ? ", missed" : "");
  printRow(work, name, ratio.toFixed(2), target, own.toFixed(0), theirs[fastest].toFixed(0));
}
