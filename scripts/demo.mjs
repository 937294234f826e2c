// `npm start`: a table that fits the terminal, and what the compiler says to two mistakes.
import { contramap, d, field, fixed, indent, printf, s, table, wrap } from "typed-format";
import { compile } from "./project.mjs";

// There is none in a pipe.
const width = process.stdout.columns || undefined;

const money = fixed(2, { group: "," });
const sumOf = (key, format) => contramap((rows) => rows.reduce((sum, row) => sum + row[key], 0), format);

const orders = table(
  [
    { header: "Item", cell: field("item", s), overflow: "wrap", footer: "Total" },
    { header: "Sold", cell: field("sold", d), footer: sumOf("sold", d) },
    { header: "Sales", cell: field("sales", money), footer: sumOf("sales", money) },
  ],
  { style: "box", width },
);

printf(orders, [
  { item: "Espresso, from beans that were roasted this week", sold: 3, sales: 7.5 },
  { item: "抹茶ラテ（ホット、またはアイス）", sold: 12, sales: 54 },
  { item: "Crème brûlée 🍮", sold: 140, sales: 1190.005 },
]);

const MISTAKES = ['fmt`${s} has ${d}`.render(3, "Ann");', 'sprintf("%s costs %q", "tea", 3.5);'];
const program = ['import { d, fmt, s, sprintf } from "typed-format";', ...MISTAKES].join("\n");
const paragraph = (margin) => indent(margin, wrap(Math.max((width ?? 100) - margin, 1), s));

printf(paragraph(0), "\nTwo mistakes, as the compiler reports them:");
for (const { line, column, text } of compile("7", { "mistakes.ts": program }).errors) {
  console.log(`\n  ${MISTAKES[line - 2]}\n  ${"^".padStart(column)}`);
  printf(paragraph(2), text);
}
