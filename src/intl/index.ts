export { localeDate, relativeTime } from "./dates.js";
export { messages } from "./messages/messages.js";
export { richMessages } from "./messages/rich-messages.js";
export type { MessageSource, Messages, RichMessageSource, RichMessages } from "./messages/types.js";
export { currency, localeNumber } from "./numbers.js";
export { localeList, localePlural } from "./words.js";
