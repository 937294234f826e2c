// Wrapping and tables. The texts are those on which both sides break alike: no colour runs over a break,
// and the CJK text has no spaces, punctuation or small kana.
import Table from "cli-table3";
import { d, field, fixed, s, table, tableOf, wrap } from "typed-format";
import wrapAnsi from "wrap-ansi";
import { counts, names, prices, totals } from "../inputs.js";

const TEXTS = 4;
const WORDS = "a the of format column is terminal when wrapped every line,".split(" ");
const KOREAN = "파일을 저장하지 못했습니다 새 폴더의 이름을 다시 입력하세요".split(" ");
const JAPANESE = "東京 の 天気 は 明日 から だんだん 下り坂 です".split(" ");

const textsOf = (wordAt, between) =>
  Array.from({ length: TEXTS }, (_, text) =>
    Array.from({ length: 300 }, (_, n) => wordAt(text * 200 + n)).join(between),
  );
const word = (n) => (n % 7 ? WORDS[counts[n] % WORDS.length] : names[n]);

const filled = wrap(80, s);

const race = (work, texts) => ({
  work,
  atMost: 0.1,
  count: TEXTS,
  ours: (i) => filled.render(texts[i]),
  against: { "wrap-ansi": (i) => wrapAnsi(texts[i], 80, { hard: true }) },
});

const tables = Array.from({ length: TEXTS }, (_, first) =>
  Array.from({ length: 100 }, (_, n) => {
    const at = 100 * first + n;
    return { name: names[at], total: totals[at], price: prices[at] };
  }),
);
const byFunctions = [
  { header: "Name", cell: (row) => row.name },
  { header: "Total", cell: (row) => row.total },
  { header: "Price", cell: (row) => row.price.toFixed(2), align: "right" },
];
const byFields = [
  { header: "Name", cell: field("name", s) },
  { header: "Total", cell: field("total", d) },
  { header: "Price", cell: field("price", fixed(2)) },
];

function tableRace(style) {
  const [ours, theirs] = [tableOf(byFunctions, { style }), table(byFields, { style })];
  return {
    work: `tableOf with functions, 100 rows, ${style}`,
    atMost: 1,
    count: TEXTS,
    ours: (i) => ours.render(tables[i]),
    against: { "table with fields": (i) => theirs.render(tables[i]) },
  };
}

const ruled = tableOf(byFunctions, { style: "box", rowRules: true });
function peerRuled(rows) {
  const head = byFunctions.map(({ header }) => header);
  const peer = new Table({ head, colAligns: ["left", "right", "right"], style: { head: [], border: [] } });
  for (const { name, total, price } of rows) peer.push([name, total, price.toFixed(2)]);
  return `${peer}\n`;
}

export const races = [
  race("wrap, 300 words", textsOf(word, " ")),
  race(
    "wrap, 300 words, some with accents",
    textsOf((n) => (n % 9 ? word(n) : "café"), " "),
  ),
  race(
    "wrap, 300 words, a fifth in colour",
    textsOf((n) => (n % 5 ? word(n) : `\x1b[31m${word(n)}\x1b[39m`), " "),
  ),
  race(
    "wrap, 300 words of CJK",
    textsOf((n) => JAPANESE[counts[n] % JAPANESE.length], ""),
  ),
  race(
    "wrap, 300 words of Korean",
    textsOf((n) => KOREAN[counts[n] % KOREAN.length], " "),
  ),
  ...["plain", "box", "markdown", "csv"].map(tableRace),
  {
    work: "tableOf, 100 rows with rules between them",
    atMost: 0.1,
    count: TEXTS,
    ours: (i) => ruled.render(tables[i]),
    against: { "cli-table3": (i) => peerRuled(tables[i]) },
  },
];
