// A width, a count or a number of places.
import { expectError, expectType } from "tsd";
import {
  base,
  center,
  d,
  expt,
  type Format,
  fitLeft,
  fitRight,
  fixed,
  groupInt,
  hang,
  indent,
  padLeft,
  padRight,
  percent,
  prec,
  s,
  scifmt,
  truncate,
  wrap,
  zeroPad,
} from "typed-format";

declare function some<T>(): T;
declare const flag: boolean;
type OfNumber = Format<string, [number]>;

// A literal that is negative or a fraction is refused
expectError(padLeft(-5, d));
expectError(padRight(0.5, d));
expectError(center(2.5, d));
expectError(zeroPad(-2, d));
expectError(fitLeft(-2, s));
expectError(fitRight(1.5, s));
expectError(truncate(-2, s));
expectError(indent(-2, s));
expectError(hang(-2, "- ", s));
expectError(wrap(79.5, s));
expectError(fixed(0.01));
expectError(fixed(1e-7));
expectError(percent(-2));
expectError(expt(-2));
expectError(prec(1.5));
expectError(scifmt("fixed", -2));
expectError(groupInt(-3, ","));
expectError(base(2.5));

// Any other number passes
expectType<OfNumber>(fixed(0));
expectType<OfNumber>(fixed(1e2));
expectType<OfNumber>(fixed(some<number>()));
expectType<OfNumber>(fixed(some<number & { readonly __brand: "Places" }>()));
expectType<OfNumber>(fixed(some<-2 | 2>()));
expectType<Format<string, [string]>>(hang(flag ? 2 : "> ", "> ", s));

// So does -1, the usual sentinel
const PLACES = -1;
expectType<OfNumber>(PLACES >= 0 ? fixed(PLACES) : fixed(0));
expectError(fixed(-1.5));
expectError(fixed(-10));

// So does a generic number
export const column = <N extends number>(width: N) => padLeft(width, fixed(width));
const WIDTHS = { wide: 20, hidden: -2 } as const;
export const byKey = <K extends keyof typeof WIDTHS>(key: K) => WIDTHS[key] > 0 && padLeft(WIDTHS[key], s);

// The functions still stand in for one another, and take their first type argument alone
expectType<OfNumber>((flag ? fixed : prec)(2));
expectType<Format<string, [string]>>((flag ? wrap : truncate)(9, s));
expectType<typeof d>((flag ? padLeft : zeroPad)(9, d));
expectType<typeof d>(padLeft<typeof d>(3, d));
expectType<number>(some<Parameters<typeof padLeft>[0]>());
