export type { Scanned } from "../core/scanned.js";
export { scan, scanAll } from "./scan.js";
export { scanLines } from "./scan-lines.js";
export { bigInt, safeInt, takeTill, takeWhile } from "./specifiers.js";
export type { ScanError, ScanResult } from "./types.js";
