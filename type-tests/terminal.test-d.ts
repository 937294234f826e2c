import { expectError, expectType } from "tsd";
import {
  type Buildable,
  type Column,
  contramap,
  d,
  type Format,
  field,
  fixed,
  fmt,
  hang,
  joined,
  lit,
  printable,
  s,
  table,
  tableOf,
  widthOf,
  wrap,
} from "typed-format";

type Of<T> = Format<string, [T]>;
type Rows<Row> = Of<readonly Row[] | (Iterable<Row> & object)>;
const pair = fmt`${s}=${d}`;

expectType<number>(widthOf("a"));
expectError(widthOf(1));
expectError(widthOf(s));

expectType<typeof pair>(wrap(9, pair));
expectType<Of<Buildable>>(wrap(9));
expectType<Format<string, []>>(wrap(9, "plain text"));
expectError(wrap(s));
expectError(wrap(-2, s));
expectError(wrap(2.5, s));
export const wrapped = <N extends number>(width: N): Of<string> => wrap(width, s);
expectError(wrap(9, s.into(Number)));

expectType<typeof pair>(printable(pair));
expectType<Of<Buildable>>(printable());
expectError(printable(s).render(1));

expectType<Of<string>>(hang("# ", "# ", s));
expectType<Of<string>>(hang(2, "- ", s));
expectError(hang(s, "- "));

const name = { header: "Name", cell: field("name", s) };
const total = contramap((rows: readonly { price: number }[]) => rows.length, fixed(2));

expectType<Rows<{ name: string }>>(table([{ ...name, footer: "All", overflow: "wrap", align: "decimal" }]));
expectType<Rows<{ name: string }>>(table([{ ...name, footer: lit("**All**") }, name]));
expectType<Rows<{ name: string }>>(table([{ ...name, footer: field("length", d) }]));
expectType<Rows<{ name: string; price: number }>>(table([name, { ...name, footer: total }]));
expectType<Rows<{ name: string; price: number }>>(
  table([
    { ...name, footer: "All" },
    { ...name, footer: Math.random() ? total : undefined },
  ]),
);
expectType<Rows<{ name: string; id: string }>>(table([{ ...name, footer: joined(",", field("id", s)) }]));
expectError(table([{ ...name, footer: total }]).render([{ name: "a" }]));
expectError(table([{ ...name, footer: d }]));
expectError(table([{ ...name, footer: pair }]));
expectError(table([{ ...name, overflow: "hidden" }]));

declare const columns: number | undefined;
table([name], { width: columns, gap: 1, style: "csv", delimiter: "\t", bom: true, formulas: "keep" });
expectError(table([name], { delimiter: "|" }));
expectError(table([name], { width: "80" }));

export const withFooter = <R>(cell: Of<R>, footer: Of<R[]>, rows: R[]) =>
  table([{ header: "", cell, footer }]).render(rows);
export const listed = <R>(all: { header: string; cell: Of<R>; footer?: string }[], rows: R[]) =>
  table(all).render(rows);
export const declared = <R>(all: { header: string; cell: Of<R> }[]): Rows<R> => table(all);

expectError(table([name], { gap: -2 }));
expectError(table([name], { width: 2.5 }));
expectError(table([{ ...name, maxWidth: -2 }]));
export const counted = <N extends number>(n: N) => table([{ ...name, maxWidth: n }], { width: n, gap: n });

table([name], { style: "box", border: "rounded", rowRules: true, paintBorder: (border) => border.trim() });
expectError(table([name], { border: "double" }));
expectError(table([name], { paintBorder: () => 1 }));

type Person = { name: string; age: number; email?: string; tags: string[] };

expectType<Rows<Person>>(
  tableOf<Person>([
    { header: "Name", cell: (row) => row.name, minWidth: 4, footer: "All" },
    { header: "Age", cell: field("age", d), footer: (rows) => rows.length },
    { header: "Tags", cell: (row) => row.tags.length > 0, footer: lit("**All**") },
    { ...name, footer: joined(",", field("name", s)) },
  ]),
);
expectType<Rows<Person>>(tableOf([{ header: "Age", cell: (row: Person) => row.age }]));
expectError(tableOf<Person>([{ header: "", cell: (row) => row.email }]));
expectError(tableOf<Person>([{ header: "", cell: (row) => row.tags }]));
expectError(tableOf<Person>([{ header: "", cell: field("age", s) }]));
expectError(tableOf<Person>([{ header: "", cell: pair }]));
expectError(tableOf<Person>([{ ...name, width: 10 }]));
expectError(tableOf<Person>([{ ...name, footer: total }]));
expectError(tableOf<Person>([name]).render([{ name: "Ann" }]));

declare const kept: Column<Person>[];
declare const named: Column<{ name: string }>;
expectType<Rows<Person>>(tableOf(kept));
expectType<Rows<Person>>(tableOf<Person>([named, ...kept]));
expectError(tableOf(kept, { width: -2 }));
expectError(tableOf(kept, { gap: 1.5 }));
export const fitted = <R, N extends number>(all: Column<R>[], width: N) => tableOf(all, { width });
export const textOf = ({ cell }: Column<Person>, row: Person) =>
  typeof cell === "function" ? cell(row) : cell.render(row);
export const shown = <R>(all: readonly Column<R>[], rows: R[]) => tableOf(all).render(rows);
export const byKey = <R extends { id: number }>(): Rows<R> =>
  tableOf<R>([{ header: "Id", cell: (row) => row.id }]);
