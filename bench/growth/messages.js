// Catalogues of many messages, and one message of many forms or tags.
import { messages, richMessages } from "typed-format/intl";
import { catalogueOf, richCatalogueOf } from "../catalogue.js";

const exactForms = (size, field) => ({
  ...Object.fromEntries(Array.from({ length: size }, (_, n) => [`=${n}`, `${n} {name${n}${field}}`])),
  other: "many",
});

export const workloads = {
  "messages in a catalogue": {
    usual: 1_000,
    each: 1,
    run(size) {
      const { source, texts } = catalogueOf(size);
      return Object.keys(messages(source, { locale: "de", texts })).length;
    },
  },
  "messages in groups, with tags": {
    usual: 1_000,
    each: 1,
    run(size) {
      const { source, texts } = richCatalogueOf(size);
      const t = richMessages(source, { locale: "de", texts, join: (pieces) => pieces });
      return Object.values(t).flatMap(Object.values).flatMap(Object.values).length;
    },
  },
  "messages from a fallback, with warnings": {
    usual: 1_000,
    each: 1,
    run(size) {
      const { source, texts } = catalogueOf(size);
      const options = { locale: "pl", texts: {}, fallbacks: [{}, texts], missingForms: "other" };
      return Object.keys(messages(source, { ...options, onWarning() {} })).length;
    },
  },
  "slips in a message": {
    usual: 1_000,
    each: 1,
    run(size) {
      const a = Array.from({ length: size }, (_, n) => (n % 2 ? "<br />" : "{br}")).join("");
      const t = richMessages({ a: "<br/>" }, { texts: { a }, join: (pieces) => pieces });
      return t.a.render({ br: String }).length;
    },
  },
  "tags in a message": {
    usual: 1_000,
    each: 1,
    run(size) {
      const a = Array.from({ length: size }, (_, n) => `<t${n}>{name${n}}</t${n}>`).join("");
      const entries = Array.from({ length: size }, (_, n) => [
        [`t${n}`, String],
        [`name${n}`, n],
      ]);
      const t = richMessages({ a }, { texts: { a }, join: (pieces) => pieces });
      return t.a.render(Object.fromEntries(entries.flat())).length;
    },
  },
  "forms in a message": {
    usual: 500,
    each: 1,
    run(size) {
      const { a } = messages({ a: exactForms(size, "") }, { texts: { a: exactForms(size, ":>1") } });
      return Number.parseInt(a.render({ count: size - 1, [`name${size - 1}`]: "x" }), 10) + 1;
    },
  },
};
