// The examples of docs/tags.md, as they stand there, on the programs that they write for. The page is
// tried in Chromium, by the package checks.
import { execFileSync } from "node:child_process";
import { render } from "@lit-labs/ssr";
import { collectResultSync } from "@lit-labs/ssr/lib/render-result.js";
import initSqlJs from "sql.js";
import templateTag from "sql-template-tag";
import { bindingTag, d, field, joined, maybe, s, same } from "typed-format";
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

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'", "&amp;": "&", "&#39;": "'" };

/** The text of HTML that has no element in it. */
function textOf(html) {
  expect(html).not.toContain("<");
  return html.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]);
}

async function users() {
  const database = new (await initSqlJs()).Database();
  database.run("create table users (id, name)");
  return { database, rows: () => database.exec("select * from users")[0]?.values ?? [] };
}

test("the query finds just its rows on SQLite, in the order that was asked for", async () => {
  const find = await recipe("A query", "find");
  const { database } = await users();
  const all = [...HOSTILE.entries()];
  for (const row of all) database.run("insert into users values (?, ?)", row);
  const run = ([text, ...values]) => database.exec(text, values)[0]?.values ?? [];
  for (const [id, name] of all) {
    expect(run(find.render([id, 0], name, "id"))).toEqual([[id, name]]);
    expect(run(find.render([-1], name, "id"))).toEqual([]);
  }
  expect(run(find.render([0, 1], undefined, "id"))).toEqual([all[0], all[1]]);
  expect(run(find.render([0, 1], undefined, "name"))).toEqual([all[1], all[0]]);
  database.close();
});

test("sql-template-tag's query inserts each row on SQLite", async () => {
  const row = same`(${field("id", d)}, ${field("name", maybe(s))})`;
  const insert = bindingTag(templateTag)`insert into users values ${joined(", ", row)}`;
  const { database, rows } = await users();
  const { sql, values } = insert.render([...HOSTILE, undefined].map((name, id) => ({ id, name })));
  database.run(sql, values);
  expect(rows()).toEqual([...[...HOSTILE, null].entries()]);
  database.close();
});

test("lit renders each value as text", async () => {
  const view = await recipe("A page with lit", "view");
  for (const note of [...HOSTILE, undefined]) {
    const page = collectResultSync(render(view.render(HOSTILE, note))).replace(/<!--.*?-->/g, "");
    const [, items, paragraph] = /^<ul><li>(.*)<\/li><\/ul>(?:<p>(.*)<\/p>)?$/s.exec(page);
    expect([items.split("</li><li>").map(textOf), paragraph && textOf(paragraph)]).toEqual([HOSTILE, note]);
  }
});

test("execa passes each value on as one argument", async () => {
  const echo = await recipe("A command with execa or zx", "echo");
  expect((await echo.render(0.5, HOSTILE)).stdout).toBe(
    ["0.50", ...HOSTILE].map((one) => `<${one}>`).join(""),
  );
});

test("sh passes each value on as one argument", async () => {
  const copy = await recipe("A shell command", "copy");
  const names = [...HOSTILE, ""];
  for (const suffix of [...names, undefined]) {
    const script = `cp() { printf '%s\\0' "$@"; }; ${copy.render(suffix, names)}`;
    const options = suffix === undefined ? [] : [`--suffix=${suffix}`];
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" }).split("\0")).toEqual([
      ...options,
      "--",
      ...names,
      "",
    ]);
  }
});
