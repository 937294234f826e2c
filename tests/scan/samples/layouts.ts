// The formats of the sample files, and the types that they must be read as.
import { csvField, type Format, field, fixed, fmt, fromBraces, maybe, oneOf, s, same } from "typed-format";
import { type Scanned, safeInt } from "typed-format/scan";
import { fromStrftime } from "typed-format/time";

type Same<A, B> = [A, B] extends [B, A] ? [] : [never];
const readAs =
  <Values>() =>
  <A extends unknown[]>(f: Format<string, A>, ..._check: Same<Scanned<A>, Values>) =>
    f;

export const syslog = readAs<[Date, string, string, number | undefined, string]>()(
  fmt`${fromStrftime("%b %e %T", { year: 2024 })} ${s} ${s}${maybe(fmt`[${safeInt}]`, "")}: ${s}`,
);

const orDash = maybe(s, "-");
export const access = readAs<
  [
    string,
    string | undefined,
    Date,
    "GET" | "HEAD" | "POST",
    string,
    string,
    number,
    number | undefined,
    string | undefined,
    string | undefined,
  ]
>()(
  fmt`${s} - ${orDash} [${fromStrftime("%d/%b/%Y:%T %z")}] "${oneOf("GET", "HEAD", "POST")} ${s} HTTP/${s}" ${safeInt} ${maybe(safeInt, "-")} "${orDash}" "${orDash}"`,
);

export const logcat = readAs<[Date, number, number, "D" | "I" | "E", string, string]>()(
  fmt`${fromStrftime("%m-%d %T.%L", { year: 2017 })} ${safeInt} ${safeInt} ${oneOf("D", "I", "E")} ${s}: ${s}`,
);

export const log4j = readAs<[{ at: Date; level: string; thread: string; logger: string; text: string }]>()(
  fromBraces("{at:%F %T,%L} {level} [{thread}] {logger}: {text}"),
);

export const df = readAs<[string, number, number, number, number, string]>()(
  fmt`${s} ${safeInt} ${safeInt} ${safeInt} ${safeInt}% ${s}`,
);

export const meminfo = readAs<[{ name: string; amount: number; unit?: "kB" | undefined }]>()(
  same`${field("name", s)}: ${field("amount", safeInt)}${field("unit", maybe(fmt` ${oneOf("kB")}`, ""))}`,
);

export const order = readAs<[number, string, string, number]>()(
  fmt`${csvField(safeInt)},${csvField(s)},${csvField(s)},${csvField(fixed(2))}`,
);
