import { commonImports, costs } from "./costs.js";
import { printHead, printRow } from "./report.js";

printHead("cost", "value");
for (const [name, measure] of Object.entries(costs)) printRow(name, Math.round(measure()));

printHead("imports", "bytes, gzipped");
for (const [name, measure] of Object.entries(commonImports)) printRow(name, measure());
