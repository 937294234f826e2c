// Code that compiles against a7328fa and today's build, though not against 4aa9799. It is never run.

import { d, type Format, field, fixed, fmt, format, lit, s, same } from "typed-format";
import { fromStrftime } from "typed-format/time";

declare const flag: boolean;
const messages = { left: fmt`${d} left`, took: fmt`took ${fixed(1)}` };

// A format whose whole type is a type parameter.

export const wholeInTag = <F extends Format<string, [number]>>(f: F) => fmt`[${f}]`;
wholeInTag(d).render(1);
export const wholeInLongTag = <F extends Format<string, [number]>>(f: F) => fmt`${f}${f}${f}${f}${f}${f}`;
export const wholeInSame = <F extends Format<string, [number]>>(f: F) => same`${f} ${d}`;
export const wholeAfter = <F extends Format<string, [number]>>(f: F) => s["%"](f).append(f);
export const wholeCurried = <F extends Format<string, [number]>>(f: F) => format(f);
wholeCurried(d)(1);
export const anyInTag = <F extends Format<string, never>>(f: F) => fmt`[${f}]`;
anyInTag(d).render(1);
export const anyAfter = <F extends Format<string, never>>(f: F) => lit("a").append(f);
anyAfter(d).render(1);
export const anyCurried = <F extends Format<unknown, never>>(f: F) => format(f);
export const textOrFormat = <P extends string | Format<string, [number]>>(piece: P) => fmt`${piece}`;

// A table of messages.

export const messageInTag = <K extends keyof typeof messages>(key: K) => fmt`> ${messages[key]}`;
messageInTag("left").render(1);
export const messageInSame = <K extends keyof typeof messages>(key: K) => same`${messages[key]} (${d})`;
export const messageAfter = <K extends keyof typeof messages>(key: K) => lit("> ")["%"](messages[key]);
export const messageBefore = <K extends keyof typeof messages>(key: K) => messages[key].append("!");
export const messageCurried = <K extends keyof typeof messages>(key: K) => format(messages[key]);
messageCurried("left")(1);
export const fromCatalogue = <M extends Record<string, Format<string, [number]>>>(all: M, key: keyof M) =>
  fmt`> ${all[key]}`;

// Unions of formats.

export const appendedToEach = [field("a", s), field("b", d)].map((f) => f.append("!"));
export const joinedToEach = [field("a", s), field("b", d)].map((f) => f["%"](d).render({ a: "", b: 1 }, 2));
export const appendedToEither = (flag ? s : d).append("!");
export const appendedToUneven = (flag ? lit("a") : d).append("!");

// Options that are kept in a value.

export const dateOptions = (options: Intl.DateTimeFormatOptions) => fromStrftime("%F", options);
export const resolvedOptions = fromStrftime("%F", new Intl.DateTimeFormat().resolvedOptions());
