// The manual's recipes, as they stand there, on the programs that they write for. The page is tried
// in Chromium, by the package checks.
import { execFileSync } from "node:child_process";
import { render } from "@lit-labs/ssr";
import { collectResultSync } from "@lit-labs/ssr/lib/render-result.js";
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

test("the query deletes just its rows on SQLite", async () => {
  const remove = await recipe("A SQL query with parameters", "remove");
  const { database, rows } = await users();
  const all = [...HOSTILE.entries()];
  for (const row of all) database.run("insert into users values (?, ?)", row);
  const run = ({ text, values }) => database.run(text, values);
  for (const [id, name] of all.slice(4)) {
    run(remove.render({ ids: [id, 0], name }));
    expect(rows()).toContainEqual([id, name]);
    run(remove.render({ ids: [0, 1], name }));
    expect(rows()).toEqual([...all.slice(0, 4), ...all.slice(id + 1)]);
  }
  run(remove.render({ ids: [1, 3] }));
  expect(rows()).toEqual([all[1], all[3]]);
  database.close();
});

test("sql-template-tag's query inserts each row on SQLite", async () => {
  const insert = await recipe("A query through a library's tag", "insert");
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

test("zx passes each value on as one argument", async () => {
  const echo = await recipe("A command with zx", "echo");
  expect((await echo.render(0.5, HOSTILE)).stdout).toBe(
    ["0.50", ...HOSTILE].map((one) => `<${one}>`).join(""),
  );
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

test("the log line is one line of JSON, and holds nothing that its message hides", async () => {
  const paid = await recipe("A log line with its values", "paid");
  for (const user of HOSTILE) {
    const line = paid.render({ user, card: "4111111111111234" });
    expect(line).not.toMatch(/\n|4111/);
    expect(JSON.parse(line)).toEqual({ message: `${user} paid with 1234`, values: { user, card: "1234" } });
  }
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
