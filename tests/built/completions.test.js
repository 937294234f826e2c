// What an editor offers, by the compiler's own language service.
import { expect, test } from "vitest";
import { completions } from "../support/editor.js";

const HEADER = `import { braces, fromTemplate, sprintf, template } from "typed-format";
import { messages } from "typed-format/intl";
const en = { hello: "Hi {name}", files: { one: "a file in {dir}", other: "{count} files" } } as const;
const t = messages(en, { locale: "de", texts: JSON.parse("") });
`;

/** The names that are offered where `|` stands. */
const offeredIn = (line) => completions(HEADER + line.replace("|", "‸"));

test.each([
  ['braces("{who} owes {sum}", { | })', ["sum", "who"]],
  ['sprintf("%(who)s owes %(sum)d", { | })', ["sum", "who"]],
  ["t.|", ["files", "hello"]],
  ["t.hello.render({ | })", ["name"]],
  ["t.files.render({ | })", ["count", "dir"]],
  [
    "messages(en, { | })",
    ["fallbacks", "locale", "missingForms", "onProblem", "onWarning", "sourceLocale", "texts", "timeZone"],
  ],
  ['messages(en, { texts: { hello: "Hallo", | } })', ["files"]],
  ["messages(en, { texts: { | } })", ["files", "hello"]],
])("%s", (line, names) => {
  expect(offeredIn(line)).toEqual(names);
});

// A template takes a Map too, so the members of one are offered beside its names.
test.each([
  ['template("${who} owes ${sum}", { | })', ["sum", "who"]],
  ['template("${who} owes ${sum}", { who: "Ann", | })', ["sum"]],
  ['template("${who} owes ${sum}", { s| })', ["sum", "who"]],
  ['fromTemplate("${who} owes ${sum}").render({ | })', ["sum", "who"]],
])("%s", (line, names) => {
  expect(offeredIn(line).filter((name) => !(name in Map.prototype))).toEqual(names);
});
