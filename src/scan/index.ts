export type { Scanned } from "../core/scanned.js";
export { scan, scanAll } from "./scan.js";
export { bigInt, greedy, safeInt, takeTill, takeWhile } from "./specifiers.js";
export { scanLines } from "./streams/scan-lines.js";
export type { ScanError, ScanResult } from "./types.js";
