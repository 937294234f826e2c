// A catalogue of any size: a third each of plain texts, texts with values, and plural forms.
const KINDS = [
  (n) => [`Setting ${n} is saved`, `Einstellung ${n} ist gespeichert`],
  (n) => [`{name} left note ${n} on {day}`, `{day}: Notiz ${n} von {name}`],
  (n) => [
    { one: `{count:,d} file of kind ${n}`, other: `{count:,d} files of kind ${n}` },
    { one: `{count:,d} Datei der Art ${n}`, other: `{count:,d} Dateien der Art ${n}` },
  ],
];

export function catalogueOf(size) {
  const pairs = Array.from({ length: size }, (_, n) => KINDS[n % KINDS.length](n));
  const side = (at) => Object.fromEntries(pairs.map((pair, n) => [`key${n}`, pair[at]]));
  return { source: side(0), texts: side(1) };
}
