// `npm start`: a report, and what the compiler says to two mistakes.
import { d, fixed, fmt, padLeft, padRight, printfLn, s } from "typed-format";
import { compile } from "./project.mjs";

const row = fmt`  ${padRight(14, s)}${padLeft(4, d)}${padLeft(12, fixed(2, { group: "," }))}`;

console.log("A report, from one format:\n");
printfLn(row, "Espresso", 3, 7.5);
printfLn(row, "抹茶ラテ", 12, 54);
printfLn(row, "Crème 🍮", 140, 1190.005);

const MISTAKES = ['fmt`${s} has ${d} items`.render(3, "Ann");', 'sprintf("%s costs %q", "tea", 3.5);'];
const program = ['import { d, fmt, s, sprintf } from "typed-format";', ...MISTAKES].join("\n");

console.log("\nTwo mistakes, as the compiler reports them:");
for (const { line, column, text } of compile("7", { "mistakes.ts": program }).errors) {
  console.log(`\n  ${MISTAKES[line - 2]}\n  ${"^".padStart(column)}\n  ${text}`);
}
