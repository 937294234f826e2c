import { IntlMessageFormat } from "intl-messageformat";
import { messages, richMessages } from "typed-format/intl";
import { catalogueOf } from "../catalogue.js";
import { amounts, names, prices } from "../inputs.js";

/** The same message in ICU's syntax. */
function inIcu(message) {
  if (typeof message === "string") return message;
  const forms = Object.entries(message).map(
    ([form, text]) => `${form} {${text.replace(/\{count.*?\}/, "#")}}`,
  );
  return `{count, plural, ${forms.join(" ")}}`;
}

function pluralRace(work, locale, forms, counts) {
  const ours = messages({ forms }, { sourceLocale: locale }).forms;
  const theirs = new IntlMessageFormat(inIcu(forms), locale);
  return {
    work,
    atMost: 0.5,
    ours: (i) => ours.render({ count: counts[i], dir: names[i] }),
    against: { "intl-messageformat": (i) => theirs.format({ count: counts[i], dir: names[i] }) },
  };
}

/** `wrap` makes a tag's function, for both contenders. Each gives what `join` does. */
function tagRace(work, message, join, wrap) {
  const ours = richMessages({ message }, { join }).message;
  const theirs = new IntlMessageFormat(inIcu(message), "en");
  const [b, link] = [wrap("b"), wrap("a")];
  return {
    work,
    atMost: 0.5,
    ours: (i) => ours.render({ name: names[i], count: amounts[i], b, link }),
    against: { "intl-messageformat": (i) => theirs.format({ name: names[i], count: amounts[i], b, link }) },
  };
}

const asText = [(pieces) => pieces.join(""), (name) => (content) => `[${name}:${content}]`];
const asElements = [(pieces) => pieces, (type) => (children) => ({ type, children })];
const terms = "Read <link>the <b>terms</b></link>, {name}.";
const shared = (files) => `<b>{name}</b> shared <link>{count:,d} ${files}</link>.`;

const formsOf = (field, words) =>
  Object.fromEntries(Object.entries(words).map(([form, word]) => [form, `${field} ${word} ({dir})`]));
const english = { one: "file", other: "files" };
const polish = { one: "plik", few: "pliki", many: "plików", other: "pliku" };
const arabic = { zero: "ملف", one: "ملف", two: "ملفان", few: "ملفات", many: "ملفًا", other: "ملف" };
const thousands = amounts.map((amount) => amount * 1000);
const fractions = prices.map((price) => Math.round(price * 100) / 100);

const { source, texts } = catalogueOf(5000);
const icuTexts = Object.entries(texts).map(([key, text]) => [key, inIcu(text)]);

export const races = [
  pluralRace("a plural message, English", "en", formsOf("{count:,d}", english), amounts),
  pluralRace("a plural message, Polish", "pl", formsOf("{count:,d}", polish), amounts),
  pluralRace("a plural message, Arabic digits", "ar-EG", formsOf("{count:,d}", arabic), amounts),
  // For these two, no category is remembered.
  pluralRace("a plural message, whole thousands", "pl", formsOf("{count:,d}", polish), thousands),
  pluralRace("a plural message, fractions", "pl", formsOf("{count:,}", polish), fractions),
  tagRace("a message with two tags, to text", terms, ...asText),
  tagRace("a message with two tags, to elements", terms, ...asElements),
  tagRace("a plural message with two tags", { one: shared("file"), other: shared("files") }, ...asText),
  {
    // We parse the source too, and check each text against it.
    work: "loading 5,000 messages",
    count: 1,
    ours: () => messages(source, { locale: "de", texts }).key2.render({ count: 1200 }),
    against: {
      "intl-messageformat": () =>
        Object.fromEntries(
          icuTexts.map(([key, text]) => [key, new IntlMessageFormat(text, "de")]),
        ).key2.format({ count: 1200 }),
    },
  },
];
