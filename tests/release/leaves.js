// Random specifiers and format strings. Each is a sample: a recipe, and a way to draw its arguments.
import * as draw from "./random.js";
import { below, oneIn, pick, pickWord, some, sometimes } from "./random.js";
import { Recipe } from "./recipe.js";

export const call = (name, ...args) => new Recipe(name, args);
const constant = (names) => new Recipe(pickWord(names));
const leaf = (recipe, value) => ({ recipe, args: () => [value()], inner: [] });

/** A record with some of these keys. */
export const options = (all) => Object.fromEntries(Object.entries(all).filter(() => oneIn(2)));

const SEPARATORS = [" ", " ", " ", ", ", ",", ":", ": ", "|", "-", "/", "=", " of ", ";", "  ", ".", "é"];
export const separator = ({ ordinary }) =>
  !ordinary && oneIn(10) ? pick("", "\t", "\n", "0") : pick(...SEPARATORS);

/** The literal texts around so many holes. */
export const texts = (holes, context) => [
  sometimes(pick("[", "#", "id ", " ")),
  ...some(holes - 1, holes - 1, () => separator(context)),
  sometimes(pick("]", "!", " ms", "em", ".")),
];

const between = (holes, context) => String.raw({ raw: texts(holes.length, context) }, ...holes);
const stringOf = ({ ordinary }) => (ordinary ? draw.word : draw.string);
const buildable = (context) => () =>
  pick(stringOf(context), draw.integer, draw.float, draw.date, () => true)();
const data = () => pick(draw.word(), draw.float(), null, [1, draw.word()], { a: { b: [draw.float()] } });
const binary = () => Uint8Array.from(some(0, 5, () => below(256)));
const locale = () => pickWord("en de fr pl ja en-IN");
const isDigit = (character) => character >= "0" && character <= "9";

const fixedOptions = () =>
  options({
    group: pick(",", " ", "_"),
    sign: "always",
    trim: true,
    negativeZero: false,
    rounding: "halfExpand",
  });

function ownSpecifier() {
  const write = (yes) => (yes ? "yes" : "no");
  const read = (text, at) => {
    const found = ["yes", "no"].find((answer) => text.startsWith(answer, at));
    return found && [found === "yes", at + found.length];
  };
  return leaf(call("makeFormat", write, { name: "an answer", read }), () => oneIn(2));
}

function datePattern(context) {
  if (oneIn(2)) {
    return pick("%F", "%F %T", "%FT%T.%L%:z", "%d/%b/%Y:%T %z", "%b %e %T", "%Y%m%d", "%a %-d %B %Y %r %Z");
  }
  const code = () =>
    `%${oneIn(5) ? pick(..."-_0^") : ""}${pick(..."YyCmbhBdeojaAuwGgVUWHkIlpPMSLszZFDxTRrXc")}`;
  return between(some(1, 3, code), context);
}

function dateFormat(context) {
  const timeZone = pickWord("UTC America/New_York Europe/Berlin +05:30");
  const all = options({
    timeZone,
    ...(oneIn(3) && { locale: locale() }),
    ...(context.has4aa9799 && { year: 2024 }),
  });
  return leaf(call("fromStrftime", datePattern(context), all), draw.date);
}

const SPECIFIERS = [
  (context) => leaf(constant("s s s text l fp"), stringOf(context)),
  (context) => leaf(constant("s build"), pick(stringOf(context), draw.word)),
  (context) => leaf(constant("build"), buildable(context)),
  () => leaf(constant("char asInt"), () => pick(..."aZ7é緑👍")),
  () => leaf(call("oneOf", "on", "once", "off"), () => pickWord("on once off")),
  () => leaf(constant("d d d int commas ords safeInt bigInt"), draw.integer),
  () => leaf(constant("d safeInt"), () => below(200)),
  () => leaf(constant("u o x"), draw.natural),
  () => leaf(constant("bin oct hex prefixBin prefixOct prefixHex"), draw.integer),
  () =>
    leaf(pick(call("base", 2 + below(35)), call("groupInt", 1 + below(4), pick(..." ,._"))), draw.integer),
  () => leaf(pick(call("plural", "day", "days"), call("constant", "k")), () => below(3)),
  () => leaf(constant("f e g shortest float sci"), draw.float),
  () => leaf(call(pickWord("fixed fixed percent"), below(4), fixedOptions()), draw.float),
  () => leaf(call(pickWord("fixed expt prec"), 1 + below(5)), draw.float),
  () => leaf(call("scifmt", pickWord("fixed exponent generic"), pick(undefined, 2)), () => `${draw.float()}`),
  () =>
    leaf(
      call("bytes", pick(undefined, call("fixed", 2)), options({ units: pick("iec", "si") })),
      draw.natural,
    ),
  () => leaf(constant("hex base64 base64Url"), binary),
  () => leaf(constant("w shown json generic"), data),
  () =>
    leaf(
      constant("utc year month monthName dayOfMonth dayName hour24 minute second dateDash hms"),
      draw.date,
    ),
  dateFormat,
  dateFormat,
  ({ has4aa9799 }) =>
    leaf(constant(has4aa9799 ? "duration elapsed clock" : "duration"), () => below(10 ** below(10))),
  () =>
    leaf(
      pick(call("localeNumber", locale()), call("currency", locale(), "EUR"), call("relativeTime", locale())),
      draw.float,
    ),
  () => leaf(call("localePlural", locale(), { one: "one", few: "few", other: "other" }), () => below(6)),
  () => leaf(call("localeDate", locale(), { dateStyle: "medium", timeZone: "UTC" }), draw.date),
  () => leaf(call(pickWord("takeWhile takeTill"), isDigit), () => pick("12", "ab", "")),
  ownSpecifier,
];

function message(context) {
  const other = between(["{count}", pick("{name}", "{name:>6}")], context);
  const source = pick(other, { one: "{count} for {name}", other }, { "=0": "none", other });
  const values = () => ({ count: pick(0, 1, 2, 21, 1.5, 1200), name: stringOf(context)() });
  return leaf(call("message", source, locale()), values);
}

const SINCE_ADF58CB = [
  (context) => leaf(constant("greedy"), stringOf(context)),
  () => leaf(constant("rfc3339"), draw.date),
  () => leaf(call("roughDuration", 1 + below(3)), () => below(10 ** below(10))),
  message,
];

/** A format of one argument. */
export const specifier = (context) =>
  pick(...SPECIFIERS, ...(context.hasAdf58cb ? SINCE_ADF58CB : []))(context);

const width = () => (oneIn(2) ? `${1 + below(11)}` : "");
const flags = (all) => [...all].filter(() => oneIn(5)).join("");
const precision = () => sometimes(`.${below(6)}`);

// Each gives what stands after a placeholder's name, and a way to draw its value.
const printfSpec = (context) =>
  pick(
    () => [
      `${flags("-+ 0'")}${width()}${sometimes(precision())}${sometimes(pickWord("l h hh ll"))}${pick(..."ddi")}`,
      draw.integer,
    ],
    () => [`${flags("-#0")}${width()}${pick(..."uoxXb")}`, draw.integer],
    () => [`${flags("-+ #0'")}${width()}${precision()}${pick(..."fffFeEgGaA")}`, draw.float],
    () => [`${flags("-")}${width()}${sometimes(precision())}s`, stringOf(context)],
    () =>
      context.has4aa9799 && oneIn(2) ? [`${width()}r`, data] : [`${width()}c`, () => pick(65, "é", 0x7dd1)],
  )();

const aligned = (aligns) => sometimes(sometimes(pick(..."*._0")) + pick(...aligns));
const numeric = () => aligned("<>^=") + sometimes(pick(..."+- ")) + flags("#0") + width();
const bracesSpec = (context) =>
  pick(
    () => [sometimes(`:${pick(..."<>^")}${width()}`), buildable(context)],
    () => [`:${aligned("<>^")}${width()}${precision()}s`, stringOf(context)],
    () => [`:${numeric()}${pickWord("d d ,d _d b o x _X n")}`, draw.integer],
    () => [`:${numeric()}${sometimes(",")}${precision()}${pick(..."fffFeEgG%")}`, draw.float],
    () => pick(["!r", data], ["!s:>6", draw.float], [":z.1f", draw.float], [":c", () => 65 + below(26)]),
    () => (context.has4aa9799 ? [pick(":%F", ":%H:%M", ":%d %b %Y"), draw.date] : [":,", draw.integer]),
  )();

const SYNTAXES = [
  {
    maker: "fromPrintf",
    spec: printfSpec,
    next: (spec) => `%${spec}`,
    numbered: (spec, at) => `%${at + 1}$${spec}`,
    named: (spec, key) => `%(${key})${spec}`,
  },
  {
    maker: "fromBraces",
    spec: bracesSpec,
    next: (spec) => `{${spec}}`,
    numbered: (spec, at) => `{${at}${spec}}`,
    named: (spec, key) => `{${key}${spec}}`,
  },
  { maker: "fromTemplate", spec: (context) => ["", buildable(context)], named: (_, key) => `\${${key}}` },
];

/** A format string of one of the three syntaxes. With `isNamed`, it takes one argument. */
export function formatString(context, isNamed) {
  const syntax = pick(...SYNTAXES, ...SYNTAXES.slice(0, 2));
  const style = isNamed || !syntax.next ? "named" : pickWord("next next numbered");
  const specs = some(1, 3, () => syntax.spec(context));
  const holes = specs.map(([spec], at) => syntax[style](spec, style === "named" ? "abc"[at] : at));
  const like = between(holes, context);
  if (style !== "next" && oneIn(2)) holes.reverse();
  if (style !== "next" && oneIn(5)) holes.push(holes[0]);
  const recipe = call(syntax.maker, between(holes, context), ...(oneIn(6) ? [{ like }] : []));
  const values = () => specs.map(([, value]) => value());
  const record = () => [Object.fromEntries(values().map((value, at) => ["abc"[at], value]))];
  return { recipe, args: style === "named" ? record : values, inner: [] };
}

/** A format string whose counts are arguments. */
export function countedString() {
  const width = () => 1 + below(9);
  return pick(
    { recipe: call("fromPrintf", "%*.*f%%"), args: () => [width() - 5, below(4), draw.float()], inner: [] },
    { recipe: call("fromBraces", "{{{:{}.{}f}}}"), args: () => [draw.float(), width(), below(4)], inner: [] },
  );
}
