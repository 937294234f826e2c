// Times contenders against each other.
import { do_not_optimize, measure } from "mitata";
import { COUNT } from "./inputs.js";
import { median } from "./report.js";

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

/** So that the loop above inlines no contender, not even the first. */
export async function settle(races) {
  for (const { ours } of races.slice(0, 10)) await nanoseconds(ours);
}

/** Gives each contender's median time, and the median ratio of any two, by their places. */
export async function timeByTurns(contenders, count) {
  // By turns, so that a busy moment of the machine falls on all alike.
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const times = [];
    for (const contender of contenders) times.push(await nanoseconds(contender, count));
    rounds.push(times);
  }
  return {
    times: contenders.map((_, at) => median(rounds.map((times) => times[at]))),
    ratioOf: (one, other) => median(rounds.map((times) => times[one] / times[other])),
  };
}
