// Two installed versions. Each takes the other's formats, in the types and at run time.
import * as other from "other-copy";
import * as own from "typed-format";
import { scan } from "typed-format/scan";

const theirs: own.Format<string, [string, number]> = other.fmt`${other.s}=${other.padLeft(3, own.d)}`;
const inferred: (value: string) => string = own.format(own.padLeft(3, other.s));
const money: other.Formattable = { [own.formatSymbol]: () => "1 EUR" };
const same: own.Formattable = money;
const read = scan(own.fmt`<${theirs}>`, "<a=  7>");

function thrownBy(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    return error;
  }
}
const error = thrownBy(() => own.fmt`${own.s}${own.field("n", other.d)}`.render("", { n: 0.5 }));

// @ts-expect-error: the arguments differ
export const swapped: own.Format<string, [number, string]> = other.fmt`${other.s}${other.d}`;
const counting = other.s.into((text) => text.length);
// @ts-expect-error: it gives no string
export const counted = own.padLeft(3, counting);

export const results = [
  own.FormatError !== other.FormatError,
  own.format(own.padRight(7, theirs, ".")["%"](other.s))("a")(1)(inferred("!")),
  other.sprintf("%s", same),
  read.ok && read.values[1],
  error instanceof own.FormatError && error instanceof other.FormatError && error.message,
];
