import { isIterable, writeEach } from "../arguments/members.js";
import { compositeFormat } from "../core/item.js";
import type { OneRecord } from "../core/one-record.js";
import type { ArrayOrIterable, WholeNumber } from "../core/parameter-types.js";
import type { Write } from "../core/tree.js";
import type { ArgsOf, Format } from "../core/types.js";
import { checkChoice, checkObject } from "../errors/checks.js";
import { FormatError, refuse } from "../errors/error.js";
import type { Column, FormatColumn } from "./column-types.js";
import { prepareColumn } from "./columns.js";
import { styleOf, type TableOptions } from "./styles.js";

type BoxedRows<Cell> = Cell extends unknown ? (ArgsOf<Cell> extends [infer Row] ? [Row] : never) : never;

type BoxedItems<Rows> =
  Rows extends Iterable<infer Row> ? [Row] : Rows extends { [at: number]: infer Row } ? [Row] : never;

type BoxedFooterRows<Footer> = Footer extends Format<string, [infer Rows]> ? BoxedItems<Rows> : never;

type FooterOf<C> = C extends unknown ? C[keyof C & "footer"] : never;

/** The row types that the cells and the footers take, each in a tuple of its own. */
type RowBoxes<Cell, Footer> = BoxedRows<Cell> | BoxedFooterRows<Footer>;

/**
 * Like `tableOf`, but infers the row type from the cells. Cells must be formats, footers must be
 * formats or plain text, and `minWidth` is not supported.
 *
 * @example
 * const names = table([{ header: "Name", cell: field("name", s) }]);
 * names.render([{ name: "Ann" }]); // => "Name\nAnn\n"
 */
export function table<
  C extends FormatColumn,
  Width extends number = number,
  Gap extends number = number,
  MaxWidth extends number = number,
>(
  columns: readonly (C & { readonly maxWidth?: WholeNumber<MaxWidth> | undefined })[],
  options: TableOptions<Width, Gap> = {},
): Format<string, [rows: ArrayOrIterable<OneRecord<RowBoxes<C["cell"], FooterOf<C>>>>]> {
  return tableFormat("table", columns, options);
}

/**
 * Creates a format that writes an iterable of rows as a table, with each column as wide as its widest
 * cell. `style` is `"plain"` (the default), `"box"`, `"markdown"` or `"csv"`. With `width`, the widest
 * columns are narrowed so that each line fits.
 *
 * @example
 * const menu = tableOf<{ name: string; price: number }>([
 *   { header: "Item", cell: (row) => row.name },
 *   { header: "Price", cell: field("price", fixed(2)) },
 * ]);
 * printf(menu, [{ name: "抹茶", price: 4.5 }, { name: "tea", price: 12 }]);
 * // prints:
 * // Item  Price
 * // 抹茶   4.50
 * // tea   12.00
 */
export function tableOf<Row, Width extends number = number, Gap extends number = number>(
  columns: readonly Column<Row>[],
  options: TableOptions<Width, Gap> = {},
): Format<string, [rows: ArrayOrIterable<Row>]> {
  return tableFormat("tableOf", columns, options);
}

function tableFormat<Rows>(
  name: "table" | "tableOf",
  columns: readonly Column<never>[],
  options: TableOptions,
): Format<string, [Rows]> {
  const { header = true } = checkObject(name, options, "an object as its options");
  const style = styleOf(name, options);
  checkChoice(name, "header", header, [true, false]);
  if (options.style === "markdown" && !header)
    throw new FormatError("argument", `${name}: Markdown needs the header`);
  if (!Array.isArray(columns)) refuse(name, "an array of columns", columns);
  if (columns.length === 0) throw new FormatError("argument", `${name} takes at least one column, got none`);
  const prepared = Array.from(columns, (column, index) => prepareColumn(name, column, index, style));
  const footers = prepared.flatMap(({ footer }) => footer ?? []);
  const keepsRows = footers.some(({ arity }) => arity > 0);

  const write: Write = (value) => {
    if (!isIterable(value)) return refuse(name, "an iterable of rows", value);
    const writers = prepared.map(({ start }) => start());
    const keptRows: unknown[] = [];
    const writeRow = (row: unknown): string[] => {
      if (keepsRows) keptRows.push(row);
      return writers.map((writer) => writer.write(row));
    };
    const rows = writeEach(name, value, writeRow, "row");
    return style.layOut({
      header: header ? prepared.map((column) => column.header) : undefined,
      rows,
      footer: footers.length > 0 ? prepared.map(({ writeFooter }) => writeFooter(keptRows)) : undefined,
      columns: writers.map(({ layout }) => layout()),
    });
  };
  return compositeFormat(name, [...prepared.map(({ cell }) => cell), ...footers], write);
}
