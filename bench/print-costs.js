import { commonImports, costs, firstLoadBytes } from "./costs.js";
import { printHead, printRow } from "./report.js";

printHead("cost", "value");
for (const [name, measure] of Object.entries(costs)) printRow(name, Math.round(measure()));
printRow("firstLoadBytes", await firstLoadBytes());

printHead("imports", "bytes, gzipped");
for (const [name, measure] of Object.entries(commonImports)) printRow(name, measure());
