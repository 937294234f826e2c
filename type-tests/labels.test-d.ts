// Labels name the arguments for the editor, and must change nothing else.
import { expectError, expectType } from "tsd";
import {
  type ArgsOf,
  type char,
  type d,
  type e,
  type Format,
  fmt,
  format,
  type hex,
  l,
  makeFormat,
  padLeft,
  s,
  type sci,
  type w,
  type x,
} from "typed-format";

declare function some<T>(): T;

// A union of formats has one list of arguments, however many labels its members have
const twenty = {
  twins: (f: typeof s | typeof l | typeof char) =>
    fmt`${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}`,
  oneStrictest: (f: typeof d | typeof x | typeof e | typeof w) =>
    fmt`${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}`,
  overlapping: (f: typeof hex | typeof sci) =>
    fmt`${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}${f}`,
};
expectType<string>(some<ArgsOf<ReturnType<typeof twenty.twins>>[19]>());
expectType<number>(some<ArgsOf<ReturnType<typeof twenty.oneStrictest>>[19]>());
expectType<20>(some<ArgsOf<ReturnType<typeof twenty.overlapping>>["length"]>());

// So has such a union in generic code
export function either<A extends unknown[]>(rest: Format<string, A>, key: "a" | "b", ...args: A) {
  const chosen = { a: fmt`${s}${rest}`, b: fmt`${l}${rest}` }[key];
  expectType<string>(fmt`${chosen}`.render("x", ...args));
  expectError(fmt`${chosen}`.render(1, ...args));
}
export function padded<T>(own: Format<string, [T]>, key: "a" | "b", value: T) {
  expectType<string>(fmt`${{ a: own, b: makeFormat<T>(String) }[key]}`.render(value));
  expectType<string>(padLeft(4, some<Format<string, [T]> | typeof w>()).render(value));
}

// A curried function keeps its type
expectType<(a: string) => (b: string) => string>(format(fmt`${s}${l}`));
