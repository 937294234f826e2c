// An SQL query with optional filters. Every value becomes a bound parameter, and only the program's own
// text becomes SQL. The result is the object that pg's `query` takes.
import { bindingTag, d, type Format, fmt, joined, lit, partial, s } from "typed-format";

const sql = bindingTag((texts, ...values) => ({
  text: texts.reduce((before, next, index) => `${before}$${index}${next}`),
  values,
}));

type Search = { name?: string; minAge?: number; teams?: number[]; sortBy: "name" | "age"; limit: number };

// A column's name can't be a parameter. keyword puts one of these words into the text, and refuses any other.
const sortColumn = sql.keyword("name", "age");

function findUsers({ name, minAge, teams, sortBy, limit }: Search) {
  // partial gives each condition its values. The result is still a format, so it can be composed.
  const conditions: Format<string, []>[] = [];
  if (name !== undefined) conditions.push(partial(fmt`name = ${s}`, name));
  if (minAge !== undefined) conditions.push(partial(fmt`age >= ${d}`, minAge));
  // `in ()` is a syntax error.
  if (teams)
    conditions.push(teams.length > 0 ? partial(fmt`team in (${joined(", ", d)})`, teams) : lit("false"));

  const where = conditions.reduce((all, next) => fmt`${all} and ${next}`, lit("true"));
  return sql`select id from users where ${where} order by ${sortColumn} limit ${d}`.render(sortBy, limit);
}

const searches: Search[] = [
  { sortBy: "name", limit: 10 },
  { name: "O'Neil; drop table users", sortBy: "name", limit: 1 },
  { minAge: 30, teams: [4, 7], sortBy: "age", limit: 20 },
];
for (const { text, values } of searches.map(findUsers)) console.log(text, JSON.stringify(values));
