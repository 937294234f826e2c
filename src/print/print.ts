import { checkFormat } from "../core/format.js";
import type { AnyFormat, ArgsOf, Curried } from "../core/types.js";
import { checkString } from "../values/checks.js";
import { refuse } from "../values/error.js";
import { writeError, writeOut } from "./streams.js";

function print(name: string, write: (text: string) => unknown, f: unknown, args: unknown[]): unknown {
  const source = checkFormat(name, f);
  const finish = (text: unknown): void => {
    write(checkString(name, text, "a format that gives a string"));
  };
  return args.length > 0 ? finish(source.render(...args)) : source.into(finish).curry();
}

/**
 * Writes to standard output, once, after the last argument. Give the arguments with the format,
 * and a forgotten one does not compile; give none, and it is curried like `format`.
 *
 * @example
 * printf(fmt`${s} has ${d}\n`, "Ann", 3);
 * printf(fmt`${s} has ${d}\n`)("Bob")(4);
 * // prints:
 * // Ann has 3
 * // Bob has 4
 */
export function printf<F extends AnyFormat>(f: F): Curried<ArgsOf<F>, void>;
export function printf<F extends AnyFormat>(f: F, ...args: ArgsOf<F>): void;
export function printf(f: unknown, ...args: unknown[]): unknown {
  return print("printf", writeOut, f, args);
}

/**
 * `printf`, with a line break at the end.
 *
 * @example
 * printfLn(fmt`${d} files`, 3);
 * // prints:
 * // 3 files
 */
export function printfLn<F extends AnyFormat>(f: F): Curried<ArgsOf<F>, void>;
export function printfLn<F extends AnyFormat>(f: F, ...args: ArgsOf<F>): void;
export function printfLn(f: unknown, ...args: unknown[]): unknown {
  return print("printfLn", (text) => writeOut(`${text}\n`), f, args);
}

/**
 * `printf` to standard error.
 *
 * @example
 * eprintf(fmt`cannot open ${fp}\n`, "a.txt");
 * // prints:
 * // cannot open a.txt
 */
export function eprintf<F extends AnyFormat>(f: F): Curried<ArgsOf<F>, void>;
export function eprintf<F extends AnyFormat>(f: F, ...args: ArgsOf<F>): void;
export function eprintf(f: unknown, ...args: unknown[]): unknown {
  return print("eprintf", writeError, f, args);
}

type Sink = { write(text: string): unknown };

/**
 * `printf` to anything that has a `write` method.
 *
 * @example
 * const lines: string[] = [];
 * hprintf({ write: (text) => lines.push(text) }, fmt`${s}=${d}`, "a", 1);
 * lines; // => ["a=1"]
 */
export function hprintf<F extends AnyFormat>(sink: Sink, f: F): Curried<ArgsOf<F>, void>;
export function hprintf<F extends AnyFormat>(sink: Sink, f: F, ...args: ArgsOf<F>): void;
export function hprintf(sink: Sink, f: unknown, ...args: unknown[]): unknown {
  if (typeof sink?.write !== "function") refuse("hprintf", "an object with a write method", sink);
  return print("hprintf", (text) => sink.write(text), f, args);
}
