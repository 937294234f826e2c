import { checkFormat } from "../core/format.js";
import type { AnyFormat, ArgsOf, Curried, Format, Hint, OnlyIn, Piece } from "../core/types.js";
import { checkString } from "../errors/checks.js";
import { refuse, translateTooLong } from "../errors/error.js";
import type { Hinted, PrintfHint } from "../format-strings/hint-type.js";
import { type PrintfArgs, type PrintfLiteral, sprintf } from "../format-strings/printf/sprintf.js";
import type { IsOpen } from "../format-strings/syntax-type.js";
import { writeError, writeOut } from "./streams.js";

// The print functions take a format (`F`) or a printf literal (`S`). These need separate type
// parameters: with a shared one, the compiler could not resolve the arguments of a generic format.
// Each has three overloads: for no arguments, for the deprecated curried call, and for arguments. The first
// says `Format<unknown, []>`, because the compiler would remove an exact match before it infers `F`.
// `OnlyIn<Call>` makes `printf.bind(…)` return a function that accepts any arguments.

/** The arguments that the printf literal `S` takes, or `[]` if the call passed a format instead. */
export type LiteralArgs<S extends string> = string extends S ? [] : PrintfArgs<S>;

/** A printf literal passed without arguments. Literals are not curried, so it must have no placeholders. */
export type LiteralAlone<S extends string> =
  [] extends LiteralArgs<S>
    ? PrintfLiteral<S>
    : { error: "the literal's arguments must follow it; write %% for a percent sign" };

/** The hint for a `string` that is not a literal. It is refused because a `%` in it would be a placeholder. */
export type NoText<S> =
  IsOpen<S & string> extends true ? Hint<"to print a string as it is, pass lit(text)"> : never;

/**
 * Kept for the declarations of libraries built against 0.2.0. The signatures below spell this union
 * out, because the compiler's error would show the alias's name instead of the hint.
 */
export type LiteralOrHint<S extends string, Literal> = NoText<S> | Literal;

function print(
  name: string,
  write: (text: string) => unknown,
  f: unknown,
  args: unknown[],
  end: string = "",
): unknown {
  const finish = (result: unknown): void => {
    const text = checkString(name, result, "a format that gives a string");
    try {
      write(text + end);
    } catch (error) {
      throw translateTooLong(error);
    }
  };
  if (typeof f === "string") return finish(sprintf(f as never, ...(args as never)));
  const source = checkFormat(name, f, "a format or a printf literal");
  return args.length > 0 ? finish(source.render(...args)) : source.into(finish).curry();
}

/**
 * Formats its arguments and writes the text to standard output, in a single write. The first
 * parameter is a format, or a printf literal that is type-checked as in `sprintf`.
 *
 * Pass the format's arguments in the same call, where a missing one is a compile error.
 *
 * @example
 * printf(fmt`${s} has ${d}\n`, "Ann", 3);
 * printf("%s has %d\n", "Cy", 5);
 * // prints:
 * // Ann has 3
 * // Cy has 5
 */
export function printf<F extends Piece = "", S extends string = string>(
  f: (F & Format<unknown, []>) | NoText<S> | LiteralAlone<S>,
): Curried<ArgsOf<F>, void>;
/**
 * @deprecated This call prints nothing until the format gets its arguments. Pass them in the same call, or
 * give some of them early with `partial`.
 */
export function printf<F extends Piece = "", S extends string = string>(
  f: (F & AnyFormat) | LiteralAlone<S>,
): Curried<ArgsOf<F>, void>;
export function printf<F extends Piece = "", S extends string = string, Call = true>(
  f: (F & AnyFormat) | NoText<S> | PrintfLiteral<S>,
  ...args: Hinted<[...ArgsOf<F>, ...LiteralArgs<S>, ...OnlyIn<Call>], PrintfHint<S>>
): void;
export function printf(f: unknown, ...args: unknown[]): unknown {
  return print("printf", writeOut, f, args);
}

/**
 * Like `printf`, but adds a line break at the end.
 *
 * @example
 * printfLn(fmt`${d} files`, 3);
 * // prints:
 * // 3 files
 */
export function printfLn<F extends Piece = "", S extends string = string>(
  f: (F & Format<unknown, []>) | NoText<S> | LiteralAlone<S>,
): Curried<ArgsOf<F>, void>;
/**
 * @deprecated This call prints nothing until the format gets its arguments. Pass them in the same call, or
 * give some of them early with `partial`.
 */
export function printfLn<F extends Piece = "", S extends string = string>(
  f: (F & AnyFormat) | LiteralAlone<S>,
): Curried<ArgsOf<F>, void>;
export function printfLn<F extends Piece = "", S extends string = string, Call = true>(
  f: (F & AnyFormat) | NoText<S> | PrintfLiteral<S>,
  ...args: Hinted<[...ArgsOf<F>, ...LiteralArgs<S>, ...OnlyIn<Call>], PrintfHint<S>>
): void;
export function printfLn(f: unknown, ...args: unknown[]): unknown {
  return print("printfLn", writeOut, f, args, "\n");
}

/**
 * Like `printf`, but writes to standard error.
 *
 * @example
 * eprintf(fmt`cannot open ${fp}\n`, "a.txt");
 * // prints:
 * // cannot open a.txt
 */
export function eprintf<F extends Piece = "", S extends string = string>(
  f: (F & Format<unknown, []>) | NoText<S> | LiteralAlone<S>,
): Curried<ArgsOf<F>, void>;
/**
 * @deprecated This call prints nothing until the format gets its arguments. Pass them in the same call, or
 * give some of them early with `partial`.
 */
export function eprintf<F extends Piece = "", S extends string = string>(
  f: (F & AnyFormat) | LiteralAlone<S>,
): Curried<ArgsOf<F>, void>;
export function eprintf<F extends Piece = "", S extends string = string, Call = true>(
  f: (F & AnyFormat) | NoText<S> | PrintfLiteral<S>,
  ...args: Hinted<[...ArgsOf<F>, ...LiteralArgs<S>, ...OnlyIn<Call>], PrintfHint<S>>
): void;
export function eprintf(f: unknown, ...args: unknown[]): unknown {
  return print("eprintf", writeError, f, args);
}

type Sink = { write(text: string): unknown };

/**
 * Like `printf`, but writes to any object that has a `write` method, such as a Node stream.
 *
 * @example
 * const lines: string[] = [];
 * hprintf({ write: (text) => lines.push(text) }, fmt`${s}=${d}`, "a", 1);
 * lines; // => ["a=1"]
 */
export function hprintf<F extends Piece = "", S extends string = string>(
  sink: Sink,
  f: (F & Format<unknown, []>) | NoText<S> | LiteralAlone<S>,
): Curried<ArgsOf<F>, void>;
/**
 * @deprecated This call prints nothing until the format gets its arguments. Pass them in the same call, or
 * give some of them early with `partial`.
 */
export function hprintf<F extends Piece = "", S extends string = string>(
  sink: Sink,
  f: (F & AnyFormat) | LiteralAlone<S>,
): Curried<ArgsOf<F>, void>;
export function hprintf<F extends Piece = "", S extends string = string, Call = true>(
  sink: Sink,
  f: (F & AnyFormat) | NoText<S> | PrintfLiteral<S>,
  ...args: Hinted<[...ArgsOf<F>, ...LiteralArgs<S>, ...OnlyIn<Call>], PrintfHint<S>>
): void;
export function hprintf(sink: Sink, f: unknown, ...args: unknown[]): unknown {
  if (typeof sink?.write !== "function") refuse("hprintf", "an object with a write method", sink);
  return print("hprintf", (text) => sink.write(text), f, args);
}
