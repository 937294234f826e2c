// Each workload at its usual size and at ten times that, in a new process with a heap of 128 MB.
import { runCapped } from "../scripts/project.mjs";
import { median, printHead, printRow } from "./report.js";
import { workloads } from "./workloads.js";

function measure(name, factor) {
  const runs = [1, 2, 3].map(() => runCapped(128, "bench/workload.js", name, factor));
  return ["milliseconds", "megabytes"].map((key) => median(runs.map((run) => run[key])));
}

printHead("work", "usual size", "time at ten times that", "growth of the process, MB");
for (const [name, { usual }] of Object.entries(workloads)) {
  const [[time, memory], [tenfoldTime, tenfoldMemory]] = ["1", "10"].map((factor) => measure(name, factor));
  printRow(
    name,
    usual,
    `× ${(tenfoldTime / time).toFixed(0)}`,
    `${memory.toFixed(0)} to ${tenfoldMemory.toFixed(0)}`,
  );
}
