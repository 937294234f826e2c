import { costs } from "./costs.js";
import { printHead, printRow } from "./report.js";

printHead("cost", "value");
for (const [name, measure] of Object.entries(costs)) printRow(name, Math.round(measure()));
