// An HTML page in three languages. The Polish translation is unfinished, so English fills the gap.
import { escapingTag, htmlEscaped, joined, s } from "typed-format";
import { messages } from "typed-format/intl";

const en = {
  title: "Hello, {name}!",
  inbox: {
    count: { "=0": "No messages.", one: "One message.", other: "{count:,d} messages." },
    latest: "The latest came on {when:%B %-d}.",
  },
} as const;

// A real program reads these from JSON files. They are checked against `en` when they are loaded.
const translations: Record<string, unknown> = {
  en,
  de: {
    title: "Hallo, {name}!",
    inbox: {
      count: { one: "Eine Nachricht.", other: "{count:,d} Nachrichten." },
      latest: "Die letzte kam am {when:%-d. %B}.",
    },
  },
  pl: {
    title: "Cześć, {name}!",
    inbox: { latest: "Ostatnia przyszła {when:%-d %B}." },
  },
};

// The tag escapes each value, and leaves the template's own text alone.
const html = escapingTag(htmlEscaped(s));
const page = html`<html lang="${s}"><h1>${s}</h1>${joined("", html`<p>${s}</p>`)}</html>`;

for (const [locale, texts] of Object.entries(translations)) {
  const t = messages(en, { locale, texts, onProblem: ({ message }) => console.log(`${locale}: ${message}`) });
  const paragraphs = [
    t.inbox.count.render({ count: 1200 }),
    t.inbox.latest.render({ when: new Date("2024-03-01T12:00Z") }),
  ];
  console.log(page.render(locale, t.title.render({ name: "Ann <3" }), paragraphs));
}
