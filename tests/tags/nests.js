// Random nests of the structural combinators. Each is data, with a value to write and an account of
// what that must give, so that a test can build it under any tag.
import fc from "fast-check";
import * as t from "typed-format";

/** Every value has a `<` and a `'`, and no literal text has either. */
const hostile = fc.constantFrom("<a", "'<", "<'; drop", "a<b&c");
const word = fc.constantFrom("a", " and ", "(", ")", ", ");

const literal = (text) => (text === "" ? [] : [{ literal: text }]);
const value = (text) => [{ value: text }];

// `build(tag)` gives a format of one argument, with `tag` for its templates. `pieces` is what it writes.
const specifier = hostile.map((text) => ({ build: () => t.s, argument: text, pieces: value(text) }));

const cut = hostile.map((text) => ({ build: () => t.fitRight(9, t.s), argument: text, pieces: value(text) }));

const twoArguments = fc.tuple(hostile, hostile).map((texts) => ({
  build: () => t.tupled(t.makeFormatN(2, (first, second) => `${first}/${second}`)),
  argument: texts,
  pieces: value(texts.join("/")),
}));

/** The first of two formats is given its argument, and so takes none. */
const given = ([first, between, second]) => ({
  build: (tag) => t.partial(tag(["", between, ""], first.build(tag), second.build(tag)), first.argument),
  argument: second.argument,
  pieces: [...first.pieces, ...literal(between), ...second.pieces],
});

const givenAll = (inner) => ({
  build: (tag) => tag.same(["", ""], t.partial(inner.build(tag), inner.argument)),
  argument: "unused",
  pieces: inner.pieces,
});

const mapped = (inner) => ({
  ...inner,
  build: (tag) => t.contramap(({ held }) => held, inner.build(tag)),
  argument: { held: inner.argument },
});

const inField = (inner) => ({
  ...inner,
  build: (tag) => t.field("k", inner.build(tag)),
  argument: { k: inner.argument },
});

const inTemplate = ([before, inner, plain]) => ({
  build: (tag) => tag([before, "", ""], inner.build(tag), plain),
  argument: inner.argument,
  pieces: [...literal(before), ...inner.pieces, ...value(plain)],
});

const appended = ([inner, plain]) => ({
  ...inner,
  build: (tag) => tag(["", ""], inner.build(tag)).append(plain),
  pieces: [...inner.pieces, ...value(plain)],
});

const pair = ([first, between, second]) => ({
  build: (tag) => t.tupled(tag(["", between, ""], first.build(tag), second.build(tag))),
  argument: [first.argument, second.argument],
  pieces: [...first.pieces, ...literal(between), ...second.pieces],
});

const twice = ([inner, between]) => ({
  ...inner,
  build: (tag) => tag.same(["", between, ""], inner.build(tag), inner.build(tag)),
  pieces: [...inner.pieces, ...literal(between), ...inner.pieces],
});

const list = ([inner, separator, length]) => ({
  build(tag) {
    const item = tag(["", ""], inner.build(tag));
    return separator === "\n" ? t.unlines(item) : t.joined(separator, item);
  },
  argument: Array(length).fill(inner.argument),
  pieces: Array.from({ length }, (_, at) =>
    separator === "\n"
      ? [...inner.pieces, ...literal("\n")]
      : [...literal(at > 0 ? separator : ""), ...inner.pieces],
  ).flat(),
});

const optional = ([inner, before, isThere]) => ({
  build: (tag) =>
    t.maybe(
      t.contramap(([held]) => held, tag([before, ""], inner.build(tag))),
      "",
    ),
  argument: isThere ? [inner.argument] : undefined,
  pieces: isThere ? [...literal(before), ...inner.pieces] : [],
});

const gated = ([inner, gate, flag]) => ({
  build: (tag) => t.tupled((gate === "when" ? t.when : t.unless)(tag(["", ""], inner.build(tag)))),
  argument: [flag, inner.argument],
  pieces: flag === (gate === "when") ? inner.pieces : [],
});

const chosen = ([inner, plain, isPlain]) => ({
  build: (tag) => t.variant("kind", { plain, inner: t.field("v", tag(["", ""], inner.build(tag))) }),
  argument: isPlain ? { kind: "plain" } : { kind: "inner", v: inner.argument },
  pieces: isPlain ? value(plain) : inner.pieces,
});

const tested = ([inner, other, isYes]) => ({
  build: (tag) =>
    t.ifElse(
      (either) => "yes" in either,
      t.field("yes", tag(["", ""], inner.build(tag))),
      t.field("no", tag(["", ""], other.build(tag))),
    ),
  argument: isYes ? { yes: inner.argument } : { no: other.argument },
  pieces: isYes ? inner.pieces : other.pieces,
});

const deferred = (inner) => ({ ...inner, build: (tag) => t.lazy(() => inner.build(tag)) });

/** A format that holds itself, and goes round `depth` times. */
const recursive = ([inner, before, depth]) => ({
  build(tag) {
    const deeper = t.field(
      "deeper",
      tag(
        [before, ""],
        t.lazy(() => self),
      ),
    );
    const self = t.ifElse((level) => "deeper" in level, deeper, t.field("end", inner.build(tag)));
    return self;
  },
  argument: Array(depth)
    .fill(0)
    .reduce((deeper) => ({ deeper }), { end: inner.argument }),
  pieces: [...Array(depth).fill(literal(before)).flat(), ...inner.pieces],
});

function nestOf(depth) {
  if (depth === 0) return fc.oneof(specifier, cut, twoArguments);
  const inner = nestOf(depth - 1);
  return fc.oneof(
    inner.map(mapped),
    inner.map(inField),
    fc.tuple(word, inner, hostile).map(inTemplate),
    fc.tuple(inner, hostile).map(appended),
    fc.tuple(inner, word, inner).map(pair),
    fc.tuple(inner, word).map(twice),
    fc.tuple(inner, fc.constantFrom(", ", "", "\n"), fc.nat(3)).map(list),
    fc.tuple(inner, word, fc.boolean()).map(optional),
    fc.tuple(inner, fc.constantFrom("when", "unless"), fc.boolean()).map(gated),
    fc.tuple(inner, hostile, fc.boolean()).map(chosen),
    fc.tuple(inner, inner, fc.boolean()).map(tested),
    fc.tuple(inner, word, inner).map(given),
    inner.map(givenAll),
    inner.map(deferred),
    fc.tuple(inner, word, fc.nat(3)).map(recursive),
  );
}

export const nest = fc.oneof(...[1, 2, 3, 4, 5].map(nestOf));

/** `fmt`, with `same` as a tag has it. */
export const fragment = Object.assign((...parts) => t.fmt(...parts), { same: t.same });
