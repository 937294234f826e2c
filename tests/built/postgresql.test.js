// docs/postgresql.md, run as one program for each driver. The server is PGlite, on loopback.
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { bindingTag, d, json, lit, oneOf, s } from "typed-format";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { compile, compilers, scratch } from "../../scripts/project.mjs";
import { findExamples, toProgram } from "../support/examples.js";
import { HOSTILE } from "../support/recipes.js";

const DRIVERS = ["pg", "postgres"];
const blocks = findExamples()
  .filter(({ place }) => place.startsWith("docs/postgresql.md"))
  .map(({ code }) => code);

/** A driver's own block comes first, as it has the import. */
function programOf(driver, ending = "") {
  const own = blocks.filter((code) => code.startsWith(`import ${driver} `));
  const shared = blocks.filter((code) => !code.startsWith("import "));
  return toProgram([...own, ...shared, ending].join("\n"));
}

test.each(Object.keys(compilers))("the page compiles for each driver under TypeScript %s", (version) => {
  const files = DRIVERS.map((driver) => [
    `${driver}.ts`,
    `${programOf(driver).source}\ndeclare const url: string;`,
  ]);
  expect(compile(version, Object.fromEntries(files), { types: ["node"] }).errors).toEqual([]);
});

describe("on PostgreSQL", () => {
  let database;
  let server;
  beforeAll(async () => {
    database = await PGlite.create();
    // Port 0 is any that is free.
    server = new PGLiteSocketServer({ db: database, host: "127.0.0.1", port: 0, maxConnections: 20 });
    await server.start();
    expect(server.getServerConn()).toMatch(/^127\.0\.0\.1:[1-9]\d*$/);
  });
  afterAll(async () => {
    await server?.stop();
    await database?.close();
  });

  test("a tag that is a method must be bound", async () => {
    const select = (tag) => bindingTag(tag)`select ${d}::int as n`.render(7);
    await expect(select(database.sql)).rejects.toThrow(TypeError);
    expect((await select(database.sql.bind(database))).rows).toEqual([{ n: 7 }]);
  });

  describe.each(DRIVERS)("with %s", (driver) => {
    const claims = [];
    const page = {};
    const run = (query, ...args) => query.into(page.rows).render(...args)(page.pool);
    const idsOf = async (query) => (await query(page.pool)).map(({ id }) => id);

    beforeAll(async () => {
      await database.exec("drop table if exists users");
      vi.stubGlobal("url", `postgres://postgres@${server.getServerConn()}/postgres`);
      vi.stubGlobal("examined", { gives: (actual, expected) => claims.push({ actual, expected }) });
      vi.stubGlobal("page", page);
      const names = "sql, rows, pool, transaction, insert, user, find, search, patch";
      const { script } = programOf(driver, `Object.assign(page, { ${names} });`);
      const { folder, remove } = scratch({ "page.mjs": script });
      await import(`${folder}/page.mjs`).finally(remove);
      const seen = new Date(0);
      const users = HOSTILE.map((name, at) => ({ id: 10 + at, name, email: name, prefs: name, seen }));
      await page.insert.render(users)(page.pool);
    });
    afterAll(() => page.pool?.end());

    test("each example gives what it says", () => {
      expect(claims).toHaveLength(blocks.join("").match(/\/\/ => /g).length);
      expect(claims.map(({ actual }) => actual)).toEqual(claims.map(({ expected }) => expected));
    });

    test("every value stays a value", async () => {
      for (const [at, value] of HOSTILE.entries()) {
        const id = 10 + at;
        const is = (column) => ({ op: "is", column, value });
        const filter = { op: "and", of: [is("name"), { op: "or", of: [is("email"), is("name")] }] };
        expect(await page.user.render(id)(page.pool)).toEqual([
          { email: value, prefs: value, seen: new Date(0) },
        ]);
        expect(await idsOf(page.find({ name: value, by: "id", order: "asc" }))).toEqual([id]);
        expect(await idsOf(page.search.render(filter))).toEqual([id]);
        expect(() => page.find({ by: value, order: "asc" })).toThrow("keyword takes");
      }
    });

    test("in and not in take lists of any length", async () => {
      const found = (filters) => idsOf(page.find({ by: "id", order: "desc", ...filters }));
      expect(await found({ only: [1, 2, 11], except: [2] })).toEqual([11, 1]);
      expect(await found({ only: [1, 2], except: [] })).toEqual([2, 1]);
      expect(await found({ only: [], except: [1] })).toEqual([]);
      expect(await found({ except: [] })).toHaveLength(HOSTILE.length + 2);
      await expect(run(page.sql`select 1 in ()`)).rejects.toThrow("syntax error");
    });

    test("a rollback undoes a query that was given the transaction", async () => {
      const failing = page.transaction(async (db) => {
        expect(await page.patch(2, { name: "Bo" })(db)).toEqual([{ name: "Bo", email: null }]);
        throw new Error("give up");
      });
      await expect(failing).rejects.toThrow("give up");
      expect(await page.patch(2, {})(page.pool)).toEqual([{ name: "O'Neil", email: null }]);
    });

    test("oneOf sorts by nothing, with no error", async () => {
      const sorted = (column) => page.sql`select * from (values (2), (1)) t (id) order by ${column}`;
      expect(await run(sorted(oneOf("id")), "id")).toEqual([{ id: 2 }, { id: 1 }]);
      expect(await run(sorted(page.sql.keyword("id")), "id")).toEqual([{ id: 1 }, { id: 2 }]);
    });

    test("a plain string, or a fragment that went through into, sorts by nothing either", async () => {
      const sorted = (column) => page.sql`select * from (values (2), (1)) t (id) order by ${column}`;
      for (const column of ["id", lit("id").into(String)])
        expect(await run(sorted(column))).toEqual([{ id: 2 }, { id: 1 }]);
      expect(await run(sorted(lit("id")))).toEqual([{ id: 1 }, { id: 2 }]);
    });

    test("without the cast through text, only pg stores JSON as an object", async () => {
      const kinds = page.sql
        .same`select jsonb_typeof(${json}::jsonb) bare, jsonb_typeof(${json}::text::jsonb) safe`;
      expect(await run(kinds, {})).toEqual([{ bare: driver === "pg" ? "object" : "string", safe: "object" }]);
    });

    test("a day is the same as a string, but as a Date is local only to pg", async () => {
      const days = page.sql`select day, day::text as text from (select ${s}::date + ${d}::int as day) t`;
      vi.stubEnv("TZ", "America/New_York");
      const found = await run(days, "2024-01-14", 1).finally(vi.unstubAllEnvs);
      const day = new Date(driver === "pg" ? "2024-01-15T05:00Z" : "2024-01-15T00:00Z");
      expect(found).toEqual([{ day, text: "2024-01-15" }]);
    });
  });
});
