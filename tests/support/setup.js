import fc from "fast-check";
import { defaultRuns } from "./runs.js";

// Seeded, so that a run can be repeated. SEED and RUNS try other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: defaultRuns });
