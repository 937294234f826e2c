import { expectError, expectType } from "tsd";
import { type Buildable, type Format, type Formattable, fmt } from "typed-format";
import { type MessageSource, type Messages, messages } from "typed-format/intl";

const en = {
  bye: "Bye",
  hello: "Hello, {name}!",
  files: { "=0": "no files", one: "one file in {dir}", other: "{count:,d} files" },
} as const;
const t = messages(en);

// What each message takes
expectType<Messages<typeof en>>(t);
expectType<Format<string, []>>(t.bye);
expectType<Format<string, [{ name: Buildable }]>>(t.hello);
expectType<Format<string, [{ count: number | bigint; dir: Buildable }]>>(t.files);
expectType<Format<string, [{ count: number | bigint }]>>(messages({ a: { one: "it", other: "them" } }).a);
expectType<Format<string, [{ count: number | bigint }]>>(messages({ a: "{count:.1f}" }).a);
expectType<Format<string, [number | Formattable, { count: number | bigint }]>>(
  messages({ a: "{:f} {count}" }).a,
);
expectType<Format<string, [{ count: Buildable }]>>(messages({ a: "{0.count}" }).a);
expectType<string>(fmt`${t.bye} ${t.hello}`.render({ name: "Ann" }));
expectError(t.helo);
expectError(t.hello.render({ nmae: "Ann" }));
expectError(t.files.render({ count: 1 }));
expectError(t.files.render({ count: "1", dir: "/" }));

// The source
declare const open: string;
expectError(messages({ a: open }));
expectError(messages({ a: "{name" }));
expectError(messages({ a: { one: "one" } }));
expectError(messages({ a: { other: "{} files" } }));
expectError(messages({ a: "{count:s}" }));

// Texts that only loading can check
declare const loaded: unknown;
declare const record: Record<string, string>;
declare const imported: { bye: string; hello: string; files: { few: string; other: string } };
for (const texts of [record, imported]) messages(en, { texts });
messages(en, { texts: loaded as object });
messages(en, { locale: ["de", "en"], texts: JSON.parse(open), timeZone: "local" });
messages(en, {
  texts: loaded,
  onProblem: ({ key, message }) => expectType<[string, string]>([key, message]),
});
expectError(messages(en, { texts: open }));
expectError(messages(en, { texts: Promise.resolve(record) }));

// Texts that the compiler can read
const de = { bye: "Tschüss", hello: "Hallo, {name:>8}!", files: "{count} in {dir}" } as const;
const es = { bye: "Adiós", hello: "Hola", files: { one: "uno", other: "{count:,d}" } } as const;
messages(en, { texts: open ? de : es });
messages(en, { texts: { bye: "Tschüss" }, onProblem: ({ key }) => key.length });
messages({ a: "{} of {}" }, { texts: { a: "{1}: {0}" } });
messages({ a: "{count}" }, { texts: { a: { one: "eins", other: "{count:,d}" } } });
messages({ a: "{name}" }, { texts: { a: "{{{name}}}" } });
expectError(messages(en, { texts: open ? de : ({ ...es, hello: "{nombre}" } as const) }));
expectError(messages(en, { texts: { bye: "Tschüss" } }));
expectError(messages(en, { texts: { ...de, old: "alt" } }));
expectError(messages(en, { texts: { ...de, bye: "" } }));
expectError(messages(en, { texts: { ...de, hello: "{nmae}" } }));
expectError(messages(en, { texts: { ...de, hello: "{name:d}" } }));
expectError(messages(en, { texts: { ...de, hello: "{{name}}" } }));
expectError(messages(en, { texts: { ...de, hello: { other: "Hallo" } } }));
expectError(messages(en, { texts: { ...de, files: { one: "{dri}", other: "viele" } } }));
expectError(messages({ a: "{}" }, { texts: { a: "{} {}" } }));

// A function of one's own
function load<const S extends object>(source: MessageSource<S>, texts: unknown): Messages<S> {
  return messages<S>(source, { locale: "de", texts });
}
expectType<Format<string, [{ name: Buildable }]>>(load({ a: "{name}" }, loaded).a);
expectError(load({ a: "{name" }, loaded));
