// A small library of formatters, and a catalogue of errors that is built from them.
// Each error code takes the arguments of its own message, and the compiler checks every call.
import {
  type AnyFormat,
  type ArgsOf,
  bytes,
  contramap,
  type Format,
  fixed,
  fmt,
  ifElse,
  joined,
  makeFormat,
  makeFormatN,
  quoted,
  renderFormat,
  s,
} from "typed-format";

// The formatters: two specifiers, one that builds on a built-in format, and a combinator.

type Position = { file: string; line: number };

const position = makeFormat(({ file, line }: Position) => `${file}:${line}`, { name: "position" });
const range = makeFormatN(2, (min: number, max: number) => (min === max ? `${min}` : `${min} to ${max}`));
const cents = contramap((amount: number) => amount / 100, fmt`$${fixed(2, { group: "," })}`);

/** Lists the alternatives with `item`, or writes nothing if there are none. */
const suggesting = <T>(item: Format<string, [T]>) =>
  ifElse((items: readonly T[]) => items.length > 0, fmt` (did you mean ${joined(" or ", item)}?)`);

// The catalogue.

const catalogue = {
  unknownKey: fmt`${position}: unknown key ${quoted(s)}${suggesting(quoted(s))}`,
  wrongCount: fmt`${s} takes ${range} values`,
  tooLarge: fmt`the upload has ${bytes()}, but the limit is ${bytes()}`,
  overBudget: fmt`the order is ${cents} over budget`,
} satisfies Record<string, AnyFormat>;

type Code = keyof typeof catalogue;

class AppError extends Error {
  constructor(
    readonly code: Code,
    message: string,
  ) {
    super(message);
  }
}

function appError<C extends Code>(code: C, ...args: ArgsOf<(typeof catalogue)[C]>): AppError {
  return new AppError(code, renderFormat(catalogue[code], ...args));
}

const errors = [
  appError("unknownKey", { file: "app.toml", line: 12 }, "prot", ["port", "proto"]),
  appError("unknownKey", { file: "app.toml", line: 30 }, "xyz", []),
  appError("wrongCount", "--size", 1, 2),
  appError("tooLarge", 7_340_032, 5_242_880),
  appError("overBudget", 123_456),
];
for (const { code, message } of errors) console.log(`${code}: ${message}`);

/** Never called. It shows a mistake that the compiler catches. */
export function mistake() {
  // @ts-expect-error: tooLarge takes two sizes
  return appError("tooLarge", "7 MB");
}
