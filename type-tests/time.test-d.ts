import { expectAssignable, expectError, expectType } from "tsd";
import { type Format, same } from "typed-format";
import {
  dateDash,
  dayName,
  dayOfMonth,
  duration,
  fromStrftime,
  hms,
  hour24,
  minute,
  month,
  monthName,
  roughDuration,
  type StrftimePattern,
  second,
  strftime,
  year,
} from "typed-format/time";

declare function some<T>(): T;
type TimeOptions = NonNullable<Parameters<typeof fromStrftime>[1]>;
type OfTime = Format<string, [Date | { readonly epochMilliseconds: number }]>;

expectType<OfTime>(fromStrftime("%-d %^B %:z", { timeZone: "local", locale: "fr" }));
expectType<OfTime>(fromStrftime(some<string>()));
expectType<string>(strftime("%F", { epochMilliseconds: 0 }));
expectType<{ error: "unknown conversion %Q" }>(some<StrftimePattern<"%Y %Q">>());
expectAssignable<TimeOptions>({ timeZone: undefined });
expectType<OfTime>(fromStrftime("%F", some<Intl.DateTimeFormatOptions>()));
expectType<string>(strftime("%F", new Date(), some<Intl.DateTimeFormatOptions>()));
expectType<OfTime>(fromStrftime("%F", new Intl.DateTimeFormat().resolvedOptions()));
expectError(strftime("YYYY-MM-DD", new Date()));
expectError(fromStrftime("HH:mm"));
expectType<OfTime>(fromStrftime("%F (YYYY-MM-DD)"));
expectError(fromStrftime("%Q"));
expectError(fromStrftime("%F", { zone: "UTC" }));
expectError(strftime("%F %", new Date()));
expectError(strftime("%F", 0));
expectError(strftime("%F", "2024-01-01"));

const pieces = [year, month, monthName, dayOfMonth, dayName, hour24, minute, second, dateDash, hms];
expectType<OfTime[]>(pieces);
expectType<OfTime>(same`${year}/${month}`);
expectError(pieces[0].render(0));

expectType<Format<string, [number]>>(duration);
expectError(duration.render(new Date()));
expectType<Format<string, [number]>>(roughDuration());
expectType<Format<string, [number]>>(roughDuration(2));
expectError(roughDuration("2"));

expectError(roughDuration(-2));
