// Random nests of combinators. A sample is `{ recipe, args, inner }`: `args()` draws arguments that suit
// the recipe, and `inner` lists the samples that it was made of.
//
// In a context, `has4aa9799`, `hasAdf58cb` and `has0ea8661` allow what those releases added, and `ordinary`
// keeps to harmless text.
import { call, countedString, formatString, options, separator, specifier, texts } from "./leaves.js";
import { below, oneIn, pick, pickWord, some, word } from "./random.js";

const sample = (recipe, inner, args) => ({ recipe, inner, args });
const recipes = (samples) => samples.map(({ recipe }) => recipe);
const value = ({ args }) => args()[0];
const deeper = (context) => ({ ...context, depth: context.depth - 1 - below(2) });
const one = (context) => ofOneArgument(deeper(context));
const any = (context) => ofAnyArguments(deeper(context));

const unbox = ([item]) => item;
const box = (item) => [item];
const shout = (text) => text.toUpperCase();

/** A combinator that keeps the arguments of `inner`. */
function around(inner, { has4aa9799, hasAdf58cb, ordinary }) {
  const f = inner.recipe;
  const padded = () =>
    call(pickWord("padLeft padRight center"), below(14), f, pick(" ", " ", " ", ".", "*", "0", "緑"));
  const cutAt = has4aa9799 ? options({ mark: "..", at: pick("start", "middle") }) : "..";
  const csv = options({ formulas: "keep", ...(has4aa9799 && { quote: "always" }) });
  const added = () => pick(call("printable", f), call("wrap", 2 + below(12), f), call("trusted", f));
  const recipe = pick(
    padded,
    padded,
    padded,
    () => call("zeroPad", below(10), f),
    () =>
      pick(call(pickWord("fitLeft fitRight truncate"), below(9), f), call("truncate", below(9), f, cutAt)),
    () => pick(call("indent", 2, f), call("hang", 3, "-> ", f), call("labelled", "to", f)),
    () => pick(call("csvField", f, csv), call("urlEncoded", f)),
    () => pick(call(pickWord("htmlEscaped shellQuoted"), f), ordinary ? f : call("into", f, shout)),
    () => (has4aa9799 ? call("eachHole", call(pickWord("htmlEscaped urlEncoded")), f) : padded()),
    ...(hasAdf58cb ? [() => call("quoted", f, options({ quote: "needed" })), added] : []),
  )();
  return sample(recipe, [inner], inner.args);
}

function list(context) {
  const item = one(context);
  const recipe = pick(
    call("joined", separator(context), item.recipe),
    call(pickWord("list unwords unlines"), item.recipe),
    call(pickWord("list blockList jsonList"), item.recipe),
    oneIn(4) ? call("localeList", "en", item.recipe) : call("joined", ",", item.recipe),
  );
  return sample(recipe, [item], () => [some(0, 3, () => value(item))]);
}

function map(context) {
  const item = one(context);
  const entries = () => some(0, 3, () => [word(), value(item)]);
  return sample(call(pickWord("map blockMap jsonMap"), undefined, item.recipe), [item], () => [
    oneIn(2) ? new Map(entries()) : Object.fromEntries(entries()),
  ]);
}

function tuple(context) {
  const items = some(1, 3, () => one(context));
  return sample(call("tuple", ...recipes(items)), items, () => [items.map(value)]);
}

function tupled(context) {
  if (!context.has4aa9799) return tuple(context);
  const inner = any(context);
  return sample(call("tupled", inner.recipe), [inner], () => [inner.args()]);
}

const fieldsOf = (items) => items.map((item, at) => call("field", "abc"[at], item.recipe));
const rowOf = (items) => Object.fromEntries(items.map((item, at) => ["abc"[at], value(item)]));

function record(context) {
  const items = some(1, 3, () => one(context));
  return sample(call("same", texts(items.length, context), ...fieldsOf(items)), items, () => [rowOf(items)]);
}

function repeated(context) {
  const first = one(context);
  const second = oneIn(2) ? first : around(first, context);
  return sample(call("same", texts(2, context), first.recipe, second.recipe), [second], first.args);
}

/** Different specifiers that show one value. */
function facets(context) {
  const holes = pick(
    [call("fromPrintf", "%d"), call("plural", "day", "days")],
    [call("fixed", 1), call("expt", 3)],
    [call("fromStrftime", "%F"), call("fromStrftime", "%T")],
  );
  const draw = () => (holes[0].name === "fromStrftime" ? new Date(below(2 ** 31) * 1000) : below(4));
  return sample(call("same", texts(2, context), ...holes), [], () => [draw()]);
}

function maybe(context) {
  const inner = one(context);
  const recipe = call("maybe", inner.recipe, pick(undefined, "-", "", "n/a"));
  return sample(recipe, [inner], () => [oneIn(3) ? pick(null, undefined) : value(inner)]);
}

function either(context) {
  const [left, right] = [one(context), one(context)];
  return sample(call("either", left.recipe, right.recipe), [left, right], () => [
    oneIn(2) ? { left: value(left) } : { right: value(right) },
  ]);
}

function variant(context) {
  const items = [one(context), one(context)];
  const [a, b] = fieldsOf(items);
  const cases = { none: "none", first: call("fmt", [pick("A ", ""), ""], a), second: b };
  return sample(call("variant", "is", cases), items, () => [
    { is: pick(...Object.keys(cases)), ...rowOf(items) },
  ]);
}

function contramap(context) {
  const inner = one(context);
  const inverse = context.has4aa9799 ? [{ inverse: box }] : [];
  return sample(call("contramap", unbox, inner.recipe, ...inverse), [inner], () => [inner.args()]);
}

const isFirst = ({ is }) => is === "first";

function ifElse(context) {
  const items = [one(context), one(context)];
  return sample(call("ifElse", isFirst, ...fieldsOf(items)), items, () => [
    { is: pick("first", "second"), ...rowOf(items) },
  ]);
}

function lazy(context) {
  const inner = one(context);
  return sample(call("lazily", inner.recipe), [inner], inner.args);
}

function compiled(context) {
  const inner = one(context);
  return sample(call("compile", inner.recipe), [inner], inner.args);
}

// How cells are made safe for a terminal, Markdown and a spreadsheet is not held to a release.
function table(context) {
  if (!context.has4aa9799) return record(context);
  const style = pickWord("plain box markdown csv");
  const simple = () =>
    pick(
      sample(call("padRight", 4), [], () => [word()]),
      sample(call("maybe", call("fixed", 1), "none"), [], () => [pick(null, below(999) / 4)]),
    );
  const isForTerminal = style === "plain" || style === "box";
  const items = some(1, 3, () => (isForTerminal ? one({ ...context, ordinary: true }) : simple()));
  const columns = fieldsOf(items).map((cell) => ({
    header: word(),
    cell,
    ...options({ align: pickWord("left right center"), ...(isForTerminal && { maxWidth: 2 + below(9) }) }),
  }));
  return sample(call("table", columns, { style, header: style === "markdown" || !oneIn(4) }), items, () => [
    some(0, 3, () => rowOf(items)),
  ]);
}

const wrapped = (context) => around(one(context), context);
const OF_ONE = [
  ...[wrapped, wrapped, wrapped, wrapped, list, list, list, record, record, maybe, maybe, variant],
  ...[map, tuple, tupled, repeated, facets, either, contramap, table],
];

function ofOneArgument(context) {
  const added = context.has0ea8661 ? [ifElse, lazy, compiled] : [];
  if (context.depth > 0) return pick(...OF_ONE, ...added)(context);
  return oneIn(6) ? formatString(context, true) : specifier(context);
}

function tag(context) {
  const holes = some(1, 3, () => (oneIn(12) ? sample(word(), [], () => []) : any(context)));
  const formats = holes.filter(({ recipe }) => typeof recipe !== "string");
  const recipe = call(
    context.hasAdf58cb ? pickWord("fmt fmt fmt html dedent") : "fmt",
    texts(holes.length, context),
    ...recipes(holes),
  );
  return sample(recipe, formats, () => holes.flatMap(({ args }) => args()));
}

function chain(context) {
  const [first, second] = [any(context), any(context)];
  const text = separator(context);
  const start = call("%", first.recipe, oneIn(2) ? text : call("lit", text));
  return sample(call("append", start, second.recipe), [first, second], () => [
    ...first.args(),
    ...second.args(),
  ]);
}

function condition(context) {
  const inner = any(context);
  return sample(call(pick("when", "unless"), inner.recipe), [inner], () => [oneIn(2), ...inner.args()]);
}

const OF_ANY = [
  ...[tag, tag, tag, tag, chain, ofOneArgument, ofOneArgument, ofOneArgument, ofOneArgument],
  (context) => around(any(context), context),
  (context) => (oneIn(3) ? condition(context) : formatString(context)),
];

export function ofAnyArguments(context) {
  if (context.depth > 0) return pick(...OF_ANY)(context);
  if (oneIn(60)) return countedString();
  return oneIn(4) ? formatString(context) : ofOneArgument(context);
}
