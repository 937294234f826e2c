import { expectAssignable, expectError, expectType } from "tsd";
import {
  d,
  eachHole,
  type Format,
  f,
  field,
  fieldOf,
  fmt,
  htmlEscaped,
  lit,
  maybe,
  type Part,
  parts,
  s,
  same,
  table,
  truncate,
  tupled,
  unlines,
} from "typed-format";
import { clock, elapsed } from "typed-format/time";

type Of<T> = Format<string, [T]>;
type Row = { id: number; name: string; tags: string[]; note?: string };
const pair = fmt`${s}=${f}`;

const at = fieldOf<Row>();
expectType<Of<Row>>(at("id", d));
expectType<Of<Row>>(same`${at("name")} ${at("note", maybe(s))} ${at("tags", unlines(s))}`);
expectError(at("nme", s));
expectError(at("id", s));
expectError(at("tags"));
expectError(at("id", pair));
expectError(fieldOf<{ note?: string }>()("note", s));
export const idOf = <R extends { id: number }>() => fieldOf<R>()("id", d);

expectType<Of<readonly [string, number]>>(tupled(pair));
expectType<string>(unlines(tupled(pair)).render(Object.entries({ a: 1 })));
expectError(tupled(pair).render([1, "a"]));
expectError(tupled(pair).render(["a"]));
expectError(tupled(pair.into(Number)));

expectType<Format<Part[], [string, number]>>(parts(pair));
expectType<Format<number, [string, number]>>(parts(pair).into((pieces) => pieces.length));
expectAssignable<Part>({ type: "value", text: "", value: 1, key: "n" });
expectError(fmt`${parts(pair)}`);
expectError(same`${parts(s)}`);
expectError(parts(parts(pair)));

expectType<Format<string, [string, number]>>(eachHole(htmlEscaped(s), pair));
expectType<Format<string, []>>(eachHole(htmlEscaped(), lit("a")));
expectError(eachHole(d, pair));
expectError(eachHole(pair, pair));

type Rows<T> = Of<readonly T[] | (Iterable<T> & object)>;
const menu = table([
  { header: "Name", cell: field("name", s), maxWidth: 9 },
  { header: "Price", cell: field("price", f), align: "center" },
]);
expectType<Rows<{ name: string; price: number }>>(menu);
expectType<Rows<Row>>(
  table(
    [
      { header: "", cell: at("id", d) },
      { header: "", cell: at("name") },
    ],
    { style: "box" },
  ),
);
expectError(menu.render([{ name: "tea" }]));
expectError(table([{ header: "", cell: s }]).render("rows"));
expectError(table([{ header: "", cell: pair }]));
expectError(table([{ header: "", cell: s, align: "middle" }]));
expectError(table([{ header: "", cell: s }], { style: "html" }));
export const single = <R>(cell: Of<R>, rows: R[]) => table([{ header: "", cell }]).render(rows);

expectType<Of<string>>(truncate(5, s, { at: "middle", mark: "~" }));
expectError(truncate(5, s, { at: "left" }));

expectType<Of<number>>(elapsed);
expectType<Of<number>>(clock);
expectError(clock.render(new Date()));
