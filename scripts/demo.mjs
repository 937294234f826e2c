// `npm start`: a table, and what the compiler says to two mistakes.
import { d, field, fixed, printf, s, table } from "typed-format";
import { compile } from "./project.mjs";

const orders = table(
  [
    { header: "Item", cell: field("item", s) },
    { header: "Sold", cell: field("sold", d) },
    { header: "Total", cell: field("total", fixed(2, { group: "," })) },
  ],
  { style: "box" },
);

printf(orders, [
  { item: "Espresso", sold: 3, total: 7.5 },
  { item: "抹茶ラテ", sold: 12, total: 54 },
  { item: "Crème 🍮", sold: 140, total: 1190.005 },
]);

const MISTAKES = ['fmt`${s} has ${d} items`.render(3, "Ann");', 'sprintf("%s costs %q", "tea", 3.5);'];
const program = ['import { d, fmt, s, sprintf } from "typed-format";', ...MISTAKES].join("\n");

console.log("\nTwo mistakes, as the compiler reports them:");
for (const { line, column, text } of compile("7", { "mistakes.ts": program }).errors) {
  console.log(`\n  ${MISTAKES[line - 2]}\n  ${"^".padStart(column)}\n  ${text}`);
}
