// Catalogues of many messages, and one message of many forms.
import { messages } from "typed-format/intl";
import { catalogueOf } from "../catalogue.js";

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
  "forms in a message": {
    usual: 500,
    each: 1,
    run(size) {
      const { a } = messages({ a: exactForms(size, "") }, { texts: { a: exactForms(size, ":>1") } });
      return Number.parseInt(a.render({ count: size - 1, [`name${size - 1}`]: "x" }), 10) + 1;
    },
  },
};
