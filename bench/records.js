// Lines of three fields, and the two ways to read them.
import { fixed, fmt, s } from "typed-format";
import { safeInt } from "typed-format/scan";
import { names, prices, totals } from "./inputs.js";

export const record = fmt`${safeInt}\t${s}\t${fixed(2)}`;
export const RECORD = /^(-?\d+)\t([^\t]*)\t(-?\d+(?:\.\d+)?)$/;
export const records = names.map((name, i) => record.render(totals[i], name, prices[i]));
