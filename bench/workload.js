// `node bench/workload.js NAME FACTOR` runs one workload at a multiple of its usual size, in a
// process of its own, and prints its count, its milliseconds and the process's growth in megabytes.
import { workloads } from "./workloads.js";

const { usual, run } = workloads[process.argv[2]];
const before = { time: performance.now(), memory: process.memoryUsage.rss() };
const count = await run(usual * Number(process.argv[3]));
const milliseconds = performance.now() - before.time;
const megabytes = (process.resourceUsage().maxRSS * 1024 - before.memory) / 2 ** 20;
console.log(JSON.stringify({ count, milliseconds, megabytes }));
