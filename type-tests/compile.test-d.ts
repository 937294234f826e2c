import { expectError, expectType } from "tsd";
import { type AnyFormat, d, type Format, fmt, s } from "typed-format";
import { compile } from "typed-format/compile";

expectType<Format<string, [string, number | bigint]>>(compile(fmt`${s} ${d}`));
expectType<Format<number, [string]>>(compile(s.into((text) => text.length)));

// Generic code keeps its format's type
export const quick = <F extends AnyFormat>(f: F): F => compile(f);
export const quicker = <R, A extends unknown[]>(f: Format<R, A>): Format<R, A> => compile(f);

expectError(compile("%s"));
expectError(compile((text: string) => text));
expectError(compile(d).render("1"));
