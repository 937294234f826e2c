// What each entry infers and refuses, in a way that holds with `strict` on and off.
import { braces, d, type Format, field, fmt, maybe, s, same, sprintf, template } from "typed-format";
import { localeList } from "typed-format/intl";
import { scan } from "typed-format/scan";
import { strftime } from "typed-format/time";

const line: Format<string, [string, number]> = fmt`${s}=${d}`;
const person = same`${field("name", s)} ${field("age", maybe(d, "-"))}`;
const result = scan(line, "a=x");

export const texts: string[] = [
  line.render("a", 1),
  person.render({ name: "Ann" }),
  braces("{n:,} {0:>4.1f}", 2, { n: 1000 }),
  sprintf("%(a)03d", { a: 7 }),
  template("${a}", { a: 1 }),
  strftime("%F", new Date(0)),
  localeList("en", d, { type: "disjunction" }).render([1, 2]),
  result.ok ? result.values[0] : result.error.expected,
];

export function mistakes(): void {
  // @ts-expect-error: the arguments are swapped
  line.render(1, "a");
  // @ts-expect-error: the name is left out
  person.render({ age: 3 });
  // @ts-expect-error: a string is no number
  braces("{n:,}", { n: "1" });
  // @ts-expect-error: no such conversion
  sprintf("%q", 1);
  // @ts-expect-error: no such conversion
  strftime("%Q", new Date(0));
}
