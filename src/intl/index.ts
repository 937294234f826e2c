export { localeDate, relativeTime } from "./dates.js";
export { currency, localeNumber } from "./numbers.js";
export { localeList, localePlural } from "./words.js";
