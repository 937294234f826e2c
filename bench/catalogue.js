// A catalogue of any size: a third each of plain texts, texts with values, and plural forms.
const KINDS = [
  (n) => [`Setting ${n} is saved`, `Einstellung ${n} ist gespeichert`],
  (n) => [`{name} left note ${n} on {day}`, `{day}: Notiz ${n} von {name}`],
  (n) => [
    { one: `{count:,d} file of kind ${n}`, other: `{count:,d} files of kind ${n}` },
    { one: `{count:,d} Datei der Art ${n}`, other: `{count:,d} Dateien der Art ${n}` },
  ],
];

export function catalogueOf(size, kinds = KINDS) {
  const pairs = Array.from({ length: size }, (_, n) => kinds[n % kinds.length](n));
  const side = (at) => Object.fromEntries(pairs.map((pair, n) => [`key${n}`, pair[at]]));
  return { source: side(0), texts: side(1) };
}

const withTags = (n) => [
  `<b>{name}</b> left <link>note ${n}</link> on {day}`,
  `{day}: <link>Notiz ${n} von <b>{name}</b></link>`,
];

/** The keys that lead to a message in groups of ten, which are in groups of ten. */
export const pathOf = (n) => [`page${Math.floor(n / 100)}`, `part${Math.floor(n / 10)}`, `key${n}`];

function inGroups(flat) {
  const catalogue = {};
  Object.values(flat).forEach((message, n) => {
    const [page, part, key] = pathOf(n);
    catalogue[page] ??= {};
    catalogue[page][part] ??= {};
    catalogue[page][part][key] = message;
  });
  return catalogue;
}

/** The same in groups, with two tags in each text that has values. */
export function richCatalogueOf(size) {
  const { source, texts } = catalogueOf(size, [KINDS[0], withTags, KINDS[2]]);
  return { source: inGroups(source), texts: inGroups(texts) };
}
