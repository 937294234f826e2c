// The manual's recipes, as they stand there, on the programs that they write for. The page is tried
// in Chromium, by the package checks.
import { execFileSync } from "node:child_process";
import { parse } from "csv-parse/sync";
import MarkdownIt from "markdown-it";
import { renderToStaticMarkup } from "react-dom/server";
import initSqlJs from "sql.js";
import { expect, test } from "vitest";
import { scratch } from "../../scripts/project.mjs";
import { HOSTILE, recipeSource } from "../support/recipes.js";

async function recipe(heading, name) {
  const { folder, remove } = scratch({ "recipe.mjs": recipeSource(heading, name) });
  try {
    return (await import(`${folder}/recipe.mjs`)).default;
  } finally {
    remove();
  }
}

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'", "&amp;": "&", "<br>": "\n" };

/** The text of HTML that has no element in it but line breaks. */
function textOf(html) {
  expect(html.replaceAll("<br>", "")).not.toContain("<");
  return html.replace(/&[#\w]+;|<br>/g, (entity) => ENTITIES[entity]);
}

test("the query finds just its row on SQLite", async () => {
  const byName = await recipe("A SQL query with parameters", "byName");
  const database = new (await initSqlJs()).Database();
  database.run("create table users (id, name)");
  for (const row of HOSTILE.entries()) database.run("insert into users values (?, ?)", row);
  for (const [id, name] of HOSTILE.entries()) {
    const { text, values } = byName.render(name, 5);
    expect(database.exec(text, values)[0].values).toEqual([[id]]);
  }
  database.close();
});

test("React puts its element round the value, and no other", async () => {
  const shared = await recipe("A translation with React elements", "shared");
  for (const user of HOSTILE) {
    const [, inside] = /^3 Dateien von <b>(.*)<\/b>$/s.exec(
      renderToStaticMarkup(shared.render({ user, count: 3 })),
    );
    expect(textOf(inside)).toBe(user);
  }
});

test("the log line is one line of JSON, with the message and the values", async () => {
  const paid = await recipe("A log line with its values", "paid");
  for (const user of HOSTILE) {
    const line = paid.render({ user, amount: 0.125 });
    expect(line).not.toContain("\n");
    expect(JSON.parse(line)).toEqual({ message: `${user} paid 0.12`, values: { user, amount: 0.125 } });
  }
});

test("sh passes each value on as one argument", async () => {
  const copy = await recipe("A shell command", "copy");
  for (const name of [...HOSTILE, ""]) {
    const passed = execFileSync("sh", ["-c", `cp() { printf '%s\\0' "$@"; }; ${copy.render(name, name)}`], {
      encoding: "utf8",
    });
    expect(passed.split("\0")).toEqual(["--", name, name, ""]);
  }
});

test("markdown-it gives each value back as the same text", async () => {
  const report = await recipe("A Markdown table", "report");
  const outputs = [...HOSTILE, "<!-- a", "# a", "![a](b)", "<a@b.c>", "\ta\u00a0", "a\\\nb", "", "__init__"];
  const html = new MarkdownIt({ html: true }).render(
    report.render(outputs.map((output) => ({ name: "a|b", output }))),
  );
  const cells = Array.from(html.matchAll(/<td>(.*?)<\/td>/gs), ([, cell]) => cell);
  expect(cells.filter((_, at) => at % 2 === 1).map(textOf)).toEqual(outputs);
  expect(new Set(cells.filter((_, at) => at % 2 === 0))).toEqual(new Set(["<strong>a|b</strong>"]));
});

test("csv-parse gives each value back, and a formula with its guard", async () => {
  const sheet = await recipe("A CSV file", "sheet");
  const rows = parse(sheet.render(HOSTILE.map((name) => ({ name, change: -1 }))), { columns: true });
  expect(rows).toEqual(
    HOSTILE.map((name) => ({ Name: /^[=-]/.test(name) ? `'${name}` : name, Change: "-1.0" })),
  );
});
