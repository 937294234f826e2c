import { expectError, expectType } from "tsd";
import {
  type Buildable,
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
  widthOf,
  wrap,
} from "typed-format";

type Of<T> = Format<string, [T]>;
type Rows<Row> = Of<Iterable<Row> & object>;
const pair = fmt`${s}=${d}`;

expectType<number>(widthOf("a"));
expectError(widthOf(1));
expectError(widthOf(s));

expectType<typeof pair>(wrap(9, pair));
expectType<Of<Buildable>>(wrap(9));
expectType<Format<string, []>>(wrap(9, "plain text"));
expectError(wrap(s));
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
expectType<Rows<{ name: string } & { price: number }>>(table([name, { ...name, footer: total }]));
expectType<Rows<{ name: string } & { price: number }>>(
  table([
    { ...name, footer: "All" },
    { ...name, footer: Math.random() ? total : undefined },
  ]),
);
expectType<Rows<{ name: string } & { id: string }>>(
  table([{ ...name, footer: joined(",", field("id", s)) }]),
);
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
