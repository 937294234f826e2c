export {
  dateDash,
  dayName,
  dayOfMonth,
  hms,
  hour24,
  minute,
  month,
  monthName,
  second,
  year,
} from "./pieces.js";
export { rfc3339 } from "./rfc3339.js";
export { clock, duration, elapsed, roughDuration } from "./spans.js";
export { fromStrftime, type StrftimePattern, strftime } from "./strftime.js";
