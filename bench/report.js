export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Starts a Markdown table. */
export function printHead(...titles) {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}
