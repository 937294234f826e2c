import fc from "fast-check";

// Seeded, so that a run can be repeated. SEED and RUNS try other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) });
