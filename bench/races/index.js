// Each race: our way, the ways it is measured against, and the most that the ratio may be.
// A contender takes the index of an input, and gives its result. A slow race has a `count` of its own.
import { races as builtOnce } from "./built-once.js";
import { races as byName } from "./by-name.js";
import { races as everyday } from "./everyday.js";
import { races as firstUse } from "./first-use.js";
import { races as inline } from "./inline.js";

// First use is last, as sprintf-js keeps every text that it has seen, and the full heap would slow
// later races.
export const races = [...builtOnce, ...inline, ...byName, ...everyday, ...firstUse];
