// How many inputs a property tries.
const USUAL = 300;

export const defaultRuns = Number(process.env.RUNS ?? USUAL);

/** For a property that usually needs `count` runs: `RUNS` scales it as it does the others. */
export const runs = (count) => Math.ceil((count * defaultRuns) / USUAL);
