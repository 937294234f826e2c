import { d, field, s, table } from "typed-format";
import { messages } from "typed-format/intl";

const t = messages({ rows: { one: "{count} row", other: "{count} rows" } }, { locale: "en" });
const columns = [
  { header: "Name", cell: field("name", s) },
  { header: "Count", cell: field("count", d) },
];

export const report = (rows) => table(columns).render(rows) + t.rows.render({ count: rows.length });
