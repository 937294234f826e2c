import { expectError, expectType } from "tsd";
import { type MessageSource, type Messages, messages, richMessages } from "typed-format/intl";

const en = { hi: "Hi, {name}!", menu: { open: "Open", close: "Close" } } as const;
const join = (pieces: string[]) => pieces.join("");
declare const loaded: unknown;
declare const maybe: object[] | undefined;

type ProblemKind = "missing" | "missingForm" | "unused" | "invalid";
type WarningKind = "dropped" | "unusedForm" | "missingForm";

// Handlers
messages(en, {
  onProblem: (problem) => expectType<{ key: string; kind: ProblemKind; message: string }>(problem),
  onWarning: (warning) => expectType<{ key: string; kind: WarningKind; message: string }>(warning),
});
messages(en, { texts: { hi: "Oi" }, onProblem: ({ kind }) => expectType<ProblemKind>(kind) });
richMessages(en, { join, onWarning: ({ kind }) => expectType<WarningKind>(kind) });
interface Report {
  key: string;
  message: string;
}
declare const byHand: (report: Report) => void;
messages(en, { texts: { hi: "Oi" }, onProblem: byHand, onWarning: byHand });
messages(en, { texts: {}, onProblem: (report: Record<string, string>) => report.key });

// missingForms
messages(en, { missingForms: "other" });
expectError(messages(en, { missingForms: "ignore" }));

// With fallbacks, texts may lack keys, but may have no other error.
expectType<Messages<typeof en>>(messages(en, { texts: { menu: { open: "Abrir" } }, fallbacks: [loaded] }));
messages(en, { fallbacks: [{ hi: "Oi" }, loaded] as const });
messages(en, { texts: loaded, fallbacks: maybe });
messages<typeof en, { hi: "Oi" }>(en, { texts: { hi: "Oi" }, fallbacks: [loaded] });
richMessages(en, { join, texts: {}, fallbacks: [loaded] });
messages(en, { texts: {}, fallbacks: [loaded], onProblem: ({ kind }) => expectType<ProblemKind>(kind) });
expectError(messages(en, { texts: { hi: "Oi" }, fallbacks: [] as object[] | undefined }));
expectError(messages(en, { texts: { hi: "{nome}" }, fallbacks: [loaded] }));
expectError(messages(en, { texts: loaded as { old: string }, fallbacks: [loaded] }));
expectError(messages(en, { texts: loaded as { menu: string }, fallbacks: [loaded] }));
expectError(messages(en, { fallbacks: { hi: "Oi" } }));

function regional<const S extends object>(source: MessageSource<S>, ...fallbacks: unknown[]): Messages<S> {
  return messages<S>(source, { fallbacks, missingForms: "other", onWarning: byHand });
}
expectType<Messages<typeof en>>(regional(en, loaded));

// The slips that richMessages reads as they were meant
const source = { m: "<who/> <b>{count}</b><br/><0/> {v} < b >" } as const;
richMessages(source, { join, texts: { m: "{who} {0} {{who}} < b>{v}</b><br />" } });
richMessages(source, { join, texts: { m: { one: "<b>{who}< / b >", other: "a <b > {who} < b >" } } });
richMessages(source, { join, texts: { m: "<b\u00a0>x</b> < b >" } });
expectError(richMessages(source, { join, texts: { m: "< b >x</b>" } }));
expectError(richMessages(source, { join, texts: { m: "<{v}b>x</b>" } }));
expectError(richMessages(source, { join, texts: { m: "< i>x</i>" } }));
expectError(richMessages(source, { join, texts: { m: "< b>x</b><i/>" } }));
expectError(richMessages(source, { join, texts: { m: "{b}" } }));
expectError(richMessages(source, { join, texts: { m: "{who:>9}" } }));
expectError(richMessages(source, { join, texts: { m: "{who} {nmae}" } }));
expectError(messages(source, { texts: { m: "{who}" } }));
