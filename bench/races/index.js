// Each race: our way, the ways it is measured against, and the most that the ratio may be.
// A contender takes the index of an input, and gives its result. A slow race has a `count` of its own.
import { loadAll } from "../load-all.js";

// First use is last, as sprintf-js keeps every text that it has seen, and the full heap would slow
// later races.
export const races = (await loadAll("races", "first-use.js")).flatMap((module) => module.races);
