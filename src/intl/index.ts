export { localeDate, relativeTime } from "./dates.js";
export { messages, richMessages } from "./messages/messages.js";
export type { MessageSource, Messages, RichMessageSource, RichMessages } from "./messages/types.js";
export { currency, localeNumber } from "./numbers.js";
export { localeList, localePlural } from "./words.js";
