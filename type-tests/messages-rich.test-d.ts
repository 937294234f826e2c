import { expectError, expectType } from "tsd";
import { type Buildable, type Format, fmt } from "typed-format";
import { messages, type RichMessageSource, type RichMessages, richMessages } from "typed-format/intl";

type Piece = string | Piece[] | { tag: Piece };
type Tag = (content: Piece) => Piece;
const join = (pieces: Piece[]): Piece => pieces;

const en = {
  terms: "Read <link>the <b>terms</b></link>, {name}.",
  plain: "{} < {} <a b> <br /> <> </>",
  cart: { items: { one: "<0>one</0>", other: "{count}<br/>" } },
  fields: "{when:<b>%F} <{name}> {{<i>}}</i>",
} as const;
const t = richMessages(en, { join, tags: { b: (content) => ({ tag: content }), 0: (content) => content } });

// What each message takes
expectType<RichMessages<typeof en, Piece, "b" | 0>>(t);
expectType<Format<Piece, [{ name: Buildable; link: Tag; b?: Tag | undefined }]>>(t.terms);
expectType<Format<Piece, [{ count: number | bigint; br: Tag; 0?: Tag | undefined }]>>(t.cart.items);
expectType<Format<string, [Buildable, Buildable]>>(t.plain);
expectType<Format<Piece, [{ b: Tag }]>>(richMessages({ a: "<b>x</b>" }, { join }).a);
expectType<Format<string, [{ name: Buildable }]>>(messages(en).terms);
t.fields.render({ when: new Date(), name: "b", i: (content) => content });
t.terms.render({ name: "Ann", link: (content) => [content], b: () => "" });
expectError(t.terms.render({ name: "Ann" }));
expectError(t.terms.render({ name: "Ann", link: "/terms" }));
expectError(t.terms.render({ name: "Ann", link: () => 1 }));
expectError(fmt`${t.terms}`);

// Tags with the names of what every object inherits
const same = (content: Piece) => content;
const odd = richMessages(
  { a: "<constructor/><valueOf/>" },
  { join, tags: { constructor: same, valueOf: same } },
);
odd.a.render({});
odd.a.render({ constructor: (content) => [content], valueOf: (content) => [content] });
expectError(odd.a.render({ valueOf: "x" }));

// join
const text = richMessages(en, { join: (pieces) => pieces.join("") });
expectType<string>(fmt`> ${text.terms}`.render({ name: "Ann", link: String, b: String }));
expectError(richMessages(en, {}));
expectError(richMessages(en, { join: (pieces: number[]) => pieces.length }));
expectError(richMessages(en, { join: (pieces: string[]) => pieces }));
expectError(richMessages(en, { join, tags: { b: () => 1 } }));

// The source
expectError(richMessages({ a: { b: "<b>x" } }, { join }));
expectError(richMessages({ a: '<a href="/">x</a>' }, { join }));
expectError(richMessages({ a: "<a><b>x</a></b>" }, { join }));
expectError(richMessages({ a: "<b>{}</b>" }, { join }));
expectError(richMessages({ a: "<b>{b.c}</b>" }, { join }));
expectError(richMessages({ a: { other: "<count/>" } }, { join }));
expectError(richMessages({ a: "<b>{x</b>" }, { join }));

// Translations
const source = { g: { a: "<a>x</a> <b>{v}</b>", b: "x" } } as const;
richMessages(source, { join, texts: { g: { a: "<b>{v}</b><b/>", b: "y" } } });
richMessages(source, { join, texts: JSON.parse(""), onProblem: ({ key }) => expectType<string>(key) });
messages(source, { texts: { g: { a: "<i>", b: "</b>" } } });
expectError(richMessages(source, { join, texts: { g: { a: "<i>x</i>", b: "y" } } }));
expectError(richMessages(source, { join, texts: { g: { a: "<a>x", b: "y" } } }));
expectError(richMessages(source, { join, texts: { g: { a: "x", b: "<a>y</a>" } } }));
expectError(richMessages(source, { join, texts: { g: { a: "{a}", b: "y" } } }));
expectError(richMessages(source, { join, texts: { g: { a: "x" } } }));

// A function of one's own
function load<const S extends object>(
  own: RichMessageSource<S>,
  texts: unknown,
): RichMessages<S, Piece, "b"> {
  return richMessages<S, Piece, "b">(own, { join, texts, tags: { b: (content) => content } });
}
expectType<Format<Piece, [{ b?: Tag | undefined }]>>(load({ a: "<b/>" }, undefined).a);
expectError(load({ a: "<b>" }, undefined));
