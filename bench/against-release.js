// Runs the races of this build and of the last release side by side, so that a slip shows.
// `node bench/against-release.js inline` runs the races whose name matches.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { built, releases } from "../tests/release/releases.js";
import { races } from "./races/index.js";
import { printHead, printRow } from "./report.js";
import { settle, timeByTurns } from "./timing.js";
import { warmUp } from "./warm-up.js";

/** Two timings of the same code differ by a few percent. */
const SLIP = 1.1;

/** The most that a race may take, as a share of its time in one release. */
const TARGETS = { "0ea8661": { "the same, curried": 0.92, "inline: a % chain, curried": 0.85 } };

// The release has its own benchmark, in which "typed-format" is that release.
const { commit } = releases.at(-1);
const folder = built(commit);
const ofRelease = (file) => import(pathToFileURL(join(folder, "bench", file)));
const nameOf = ({ work, against }) => `${work} | ${Object.keys(against)[0]}`;
const earlier = new Map((await ofRelease("races/index.js")).races.map((race) => [nameOf(race), race.ours]));

warmUp();
(await ofRelease("warm-up.js")).warmUp();
await settle(races);

printHead("work", "against", "the release", "this build", "this build to the release", "at most");
for (const race of races.filter((one) => earlier.has(nameOf(one)) && one.work.match(process.argv[2]))) {
  const contenders = [race.ours, earlier.get(nameOf(race)), Object.values(race.against)[0]];
  const { ratioOf } = await timeByTurns(contenders, race.count);
  const change = ratioOf(0, 1).toFixed(2) + (ratioOf(0, 1) > SLIP ? ", slower" : "");
  const atMost = TARGETS[commit]?.[race.work];
  const target = atMost === undefined ? "" : atMost + (ratioOf(0, 1) > atMost ? ", missed" : "");
  printRow(nameOf(race), ratioOf(1, 2).toFixed(2), ratioOf(0, 2).toFixed(2), change, target);
}
