// A little of every entry. It needs nothing of Node's, so that any runtime can run it.
import { base, bytes, d, fixed, fmt, format, lit, padRight, s, sprintf, vbraces } from "typed-format";
import { compile } from "typed-format/compile";
import { currency, localePlural } from "typed-format/intl";
import { scan, scanLines } from "typed-format/scan";
import { strftime } from "typed-format/time";

export async function smoke() {
  const line = lit("This is a ")["%"](s)["%"](" string that takes ")["%"](d)["%"](" arguments");
  const stream = new Blob([Uint8Array.of(0x80, 0x3d, 0x37, 0x0d, 0x0a)]).stream();
  const { value } = await scanLines(fmt`${s}=${d}`, stream, { encoding: "windows-1252" }).next();
  const pairs = [
    [format(line)("format")(2), "This is a format string that takes 2 arguments"],
    [compile(line).render("compiled", 2), "This is a compiled string that takes 2 arguments"],
    [sprintf("%.0f %.1e", 2.5, 1e21), "2 1.0e+21"],
    [vbraces("{n:,d}", [{ n: 2n ** 64n }]), "18,446,744,073,709,551,616"],
    [padRight(6, s, ".").render("猫👩‍🚀"), "猫👩‍🚀.."],
    [strftime("%R %z", new Date(0), { timeZone: "America/St_Johns" }), "20:30 -0330"],
    [currency("en", "EUR").render(1234.5), "€1,234.50"],
    [value.values.join(" "), "€ 7"],
    // Each of these works with a power of a bigint.
    [fixed(2).render(0.125), "0.12"],
    [bytes().render(1536), "1.5KB"],
    [localePlural("en", { one: "day", other: "days" }).render(1n), "day"],
    [scan(base(36), "100000000000").values[0], 131621703842267136n],
  ];
  const wrong = pairs.filter(([got, due]) => got !== due);
  return wrong.length === 0 ? "all right" : `wrong: ${wrong.join("; ")}`;
}
