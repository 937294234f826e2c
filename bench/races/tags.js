// The tags, against code that is just as careful by hand.
import { bindingTag, d, escapingTag, fmt, htmlEscaped, joined, s, when } from "typed-format";
import { COUNT, counts, names, totals } from "../inputs.js";

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const escaped = (text) => text.replace(/[&<>"']/g, (character) => ENTITIES[character]);

// One title in five has something to escape.
const titles = names.map((name, i) => (i % 5 ? `${name} no. ${counts[i]}` : `${name}'s <${counts[i]}>`));
const sliceAt = (all, i, length) => Array.from({ length }, (_, at) => all[(i + at) % COUNT]);
const itemLists = titles.map((_, i) => sliceAt(titles, i, 20));

const html = escapingTag(htmlEscaped(s));
const page = html`<h1>${s}</h1><ul>${joined("", html`<li>${s}</li>`)}</ul>`;

const tag = (texts, ...values) => ({ text: texts.join("?"), values });
const sql = bindingTag(tag);
const find = sql`select * from t where id in (${joined(", ", d)})${when(fmt` and name = ${s}`)}`;

function check(ids, isNamed, name) {
  for (const id of ids) if (!Number.isInteger(id)) throw new TypeError("an id must be an integer");
  if (isNamed && typeof name !== "string") throw new TypeError("a name must be a string");
}

/** As one must where the tag is a driver's: it takes a template's frozen texts. */
function callByHand(ids, isNamed, name) {
  check(ids, isNamed, name);
  const texts = ids.map((_, at) => (at === 0 ? "select * from t where id in (" : ", "));
  texts.push(...(isNamed ? [") and name = ", ""] : [")"]));
  Object.freeze(Object.defineProperty(texts, "raw", { value: texts }));
  return isNamed ? tag(texts, ...ids, name) : tag(texts, ...ids);
}

function findByHand(ids, isNamed, name) {
  check(ids, isNamed, name);
  return {
    text: `select * from t where id in (${ids.map(() => "?").join(", ")})${isNamed ? " and name = ?" : ""}`,
    values: isNamed ? [...ids, name] : [...ids],
  };
}

/** Lists of seeded lengths, from 1 to `most`. */
const listsOf = (most) => totals.map((total, i) => sliceAt(totals, i, 1 + (total % most)));
const shortLists = listsOf(10);
const read = ({ text, values }) => text + values.length + values.at(-1);

function queries(most) {
  const idLists = listsOf(most);
  return {
    work: `bindingTag: a query with a list of up to ${most} and a clause`,
    atMost: 1.5,
    ours: (i) => read(find.render(idLists[i], i % 2 === 0, names[i])),
    against: { "checks, map and join": (i) => read(findByHand(idLists[i], i % 2 === 0, names[i])) },
  };
}

export const races = [
  {
    work: "escapingTag: a page with a list of 20 items",
    atMost: 1.5,
    ours: (i) => page.render(titles[i], itemLists[i]),
    against: {
      "replace, map and join": (i) =>
        `<h1>${escaped(titles[i])}</h1><ul>${itemLists[i].map((item) => `<li>${escaped(item)}</li>`).join("")}</ul>`,
    },
  },
  queries(10),
  {
    work: "bindingTag: the same, where both call the tag",
    atMost: 1.5,
    ours: (i) => read(find.render(shortLists[i], i % 2 === 0, names[i])),
    against: { "checks, and frozen texts": (i) => read(callByHand(shortLists[i], i % 2 === 0, names[i])) },
  },
  queries(100),
];
