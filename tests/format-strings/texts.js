// Format strings of each syntax: mostly well formed, often nearly so.
import fc from "fast-check";
import { joined, oneOf } from "../support/arbitraries.js";

const often = (usual, rare, weight = 12) => fc.oneof({ weight, arbitrary: usual }, rare);
const perhaps = (...choices) => often(fc.constant(""), oneOf(...choices), 2);
const runOf = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(""));

/** A placeholder with one character left out, or one put in. */
const damaged = (placeholder, marks) =>
  fc.tuple(placeholder, fc.nat(), oneOf("", "", ...marks)).map(([text, place, mark]) => {
    const characters = [...text];
    characters.splice(place % characters.length, mark ? 0 : 1, mark);
    return characters.join("");
  });

const textOf = (placeholder, escapes, marks) =>
  runOf(
    joined(
      often(placeholder, damaged(placeholder, marks), 8),
      oneOf("", " ", "a", "é 猫", "🙂 ", ...escapes),
    ),
    4,
  );

const count = often(oneOf("1", "7", "12", "0"), oneOf("007", "10000", "10001", "999999"));

const LENGTHS = ["hh", "h", "l", "ll", "L", "j", "z", "t"];

const printfPlaceholder = (target, star, { letters, flags, length }) =>
  joined(
    fc.constant("%"),
    target,
    runOf(oneOf(...flags), 2),
    often(fc.constant(""), fc.oneof(count, star), 1),
    often(fc.constant(""), joined(fc.constant("."), fc.oneof(count, star, fc.constant(""))), 2),
    length,
    often(oneOf(...letters), oneOf(..."npqS%"), 30),
  );

function printfTextsOf(choices) {
  const styles = [
    [fc.constant(""), fc.constant("*")],
    [often(oneOf("1$", "2$", "3$"), oneOf("0$", "01$", "10001$")), oneOf("*1$", "*4$")],
    [oneOf("(a)", "(b)", "(a b)", "(a.b)", "(0)", "(constructor)"), fc.constant("")],
  ].map(([target, star]) => printfPlaceholder(target, star, choices));
  return fc.oneof(
    ...[...styles, styles[0], fc.oneof(...styles)].map((placeholder) =>
      textOf(placeholder, ["%%"], "%$*.()1l"),
    ),
  );
}

export const printfTexts = printfTextsOf({
  letters: "diuoxXbeEfFgGaAcsssddr",
  flags: "-+ #0'",
  length: perhaps(...LENGTHS),
});

/** Texts for a dialect of `printfWith` with these keys. Lengths, and flags other than `-`, are rare, as those keys refuse them. */
export const dialectTexts = (keys) =>
  printfTextsOf({
    letters: `${keys}${keys}dxfsr`,
    flags: `${"-".repeat(30)}+ #00'`,
    length: often(fc.constant(""), oneOf(...LENGTHS), 8),
  });

const bracesCount = often(count, oneOf("{}", "{1}", "{w}"), 4);
const bracesSpec = joined(
  perhaps("<", ">", "^", "=", "*<", "0>", "🙂^", "<<", "猫="),
  often(fc.constant(""), oneOf("+", "-", " ", "z", "#", "0", "+z#0", "#0"), 3),
  often(fc.constant(""), bracesCount, 1),
  often(fc.constant(""), oneOf(",", "_"), 5),
  often(fc.constant(""), joined(fc.constant("."), bracesCount), 3),
  often(oneOf(..."bcdeEfFgGnosxX%", "", "", ""), oneOf("q", "%Y-%m", "dd")),
);
const bracesField = (start) =>
  joined(
    fc.constant("{"),
    start,
    often(
      fc.constant(""),
      oneOf(".a", "[0]", ".a.b", "[k]", ".a[1]", "[a.b]", "[a:b]", "[!]", ".constructor"),
      5,
    ),
    often(fc.constant(""), oneOf("!s", "!r", "!a"), 8),
    often(joined(fc.constant(":"), bracesSpec), fc.constant(""), 2),
    fc.constant("}"),
  );

export const bracesTexts = fc.oneof(
  ...[
    oneOf(""),
    oneOf("", "a", "b c"),
    oneOf("0", "1", "02", "a"),
    often(oneOf("", "1"), oneOf("10001")),
  ].map((start) => textOf(bracesField(start), ["{{", "}}"], "{}:!.[]")),
);

export const templateTexts = textOf(
  oneOf("${a}", "${b}", "${ a }", "${a.b}", "${$}", "${0}", "${🙂}", "${constructor}"),
  ["$", "}", "{a}"],
  "${}",
);

export const strftimeTexts = textOf(
  joined(
    fc.constant("%"),
    runOf(oneOf(..."-_0^"), 2),
    often(oneOf(..."aAbBcCdDeFgGhHIjklLmMnopPrRsStTuUVwWxXyYzZ", ":z", "OB", "Ob"), oneOf(..."EOqQNf5:%")),
  ),
  ["%%"],
  "%:-",
);
