import { expectError, expectType } from "tsd";
import { type AnyFormat, type Buildable, braces, type Format, padLeft } from "typed-format";
import { type MessageSource, type Messages, messages } from "typed-format/intl";

const en = {
  hi: "Hi",
  cart: { items: { one: "one", other: "{count}" }, pay: { now: "Pay {sum}" } },
  kind: { fruit: "Fruit", other: "Other" },
  status: { 404: "Gone" },
} as const;
const t = messages(en);

// What is a group
expectType<Format<string, [{ count: number | bigint }]>>(t.cart.items);
expectType<Format<string, [{ sum: Buildable }]>>(t.cart.pay.now);
expectType<Format<string, []>>(t.kind.other);
expectType<Format<string, []>>(t.status[404]);
expectType<Messages<typeof en.cart>>(t.cart);
expectType<Format<string, []>>(messages({ a: { ones: "one", other: "many" } }).a.ones);
expectType<Format<string, []>>(messages({ one: "one", empty: {} }).one);
expectError(t.cart.itmes);
expectError(t.cart.render());
expectError(t.cart.pay.now.render({}));

// The source
declare const open: string;
expectError(messages({ a: { b: { c: "{name" } } }));
expectError(messages({ a: { b: open } }));
expectError(messages({ a: { b: { one: "one" } } }));
expectError(messages({ a: { b: ["x"] } }));

// Translations
const de = {
  hi: "Hallo",
  cart: { items: "{count}", pay: { now: "{sum} zahlen" } },
  kind: { fruit: "Obst", other: "Sonstiges" },
  status: { "404": "Weg" },
} as const;
declare const imported: Omit<typeof de, "cart"> & { cart: { items: string; pay: { now: string } } };
declare const loaded: unknown;
messages(en, { texts: de });
messages(en, { texts: imported });
messages(en, { texts: { ...de, cart: loaded, kind: JSON.parse(open) } });
messages(en, { texts: { kind: { other: "Sonstiges" } }, onProblem() {} });
messages(en, { texts: { ...de, cart: open }, onProblem() {} });
expectError(messages(en, { texts: { ...de, cart: open } }));
expectError(messages(en, { texts: { ...de, kind: { other: "Sonstiges" } } }));
expectError(messages(en, { texts: { ...de, cart: { items: "{count}", pay: {} } } }));
expectError(messages(en, { texts: { ...de, kind: { ...de.kind, nut: open } } }));
expectError(messages(en, { texts: { cart: { pay: { now: "{summe}" } } }, onProblem() {} }));
expectError(messages(en, { texts: { cart: "Korb" }, onProblem() {} }));
expectError(messages(en, { texts: { hi: { formal: "Guten Tag" } }, onProblem() {} }));
expectError(messages(en, { texts: { ...de, status: {} } }));

// Keys that are numbers or symbols
declare const byNumber: { [code: number]: string; hi: string };
declare const widened: { hi: string };
declare const symbol: unique symbol;
declare const branded: { other: "{count}"; [symbol]?: "forms" };
messages({ hi: "Hi" }, { texts: byNumber });
messages({ hi: "Hi", 404: "Gone" }, { texts: byNumber });
messages({ hi: "Hi", 404: "Gone" }, { texts: widened });
messages({ a: { hi: "Hi", 404: "Gone" } }, { texts: { a: byNumber } });
expectType<Format<string, [{ count: number | bigint }]>>(messages({ a: branded }).a);

// Generic code
const load = <const S extends object>(source: MessageSource<S>): Messages<S> => messages<S>(source);
expectType<Format<string, []>>(load(en).kind.fruit);
expectError(load({ a: { b: "{" } }));
export const pick = <S, K extends keyof S>(all: Messages<S>, key: K): AnyFormat => all[key];
export const padded = <S extends object>(all: Messages<S>, key: keyof S) => padLeft(9, all[key]);

// Instants
declare const instant: { readonly epochMilliseconds: number };
braces("{when:%F}", { when: instant });
messages({ a: "{when:%F}" }, { texts: { a: "{when}" } }).a.render({ when: instant });
expectError(braces("{when}", { when: instant }));
expectError(messages({ a: "{when:%F} {when}" }).a.render({ when: instant }));
expectError(messages({ a: "{when:%F}" }, { texts: { a: "{when:d}" } }));
