import { isIterable, writeEach } from "../arguments/members.js";
import { specifierOver } from "../core/item.js";
import type { Intersected } from "../core/merge.js";
import type { Write } from "../core/model.js";
import type { ArgsOf, Format } from "../core/types.js";
import { checkChoice, checkObject } from "../errors/checks.js";
import { FormatError, refuse } from "../errors/error.js";
import { type Column, readyColumn } from "./columns.js";
import { STYLES } from "./styles.js";

type BoxedRows<Cell> = Cell extends unknown ? (ArgsOf<Cell> extends [infer Row] ? [Row] : never) : never;

/** The row that suits every cell. */
type RowOf<Cell> = Intersected<BoxedRows<Cell>>;

/**
 * A format of an iterable of rows, with columns as wide as their cells. `style` is `"plain"`,
 * `"box"`, `"markdown"` or `"csv"`, and `header: false` leaves the header out.
 *
 * @example
 * const menu = table([
 *   { header: "Item", cell: field("name", s) },
 *   { header: "Price", cell: field("price", fixed(2)) },
 * ]);
 * printf(menu, [{ name: "抹茶", price: 4.5 }, { name: "tea", price: 12 }]);
 * // prints:
 * // Item  Price
 * // 抹茶   4.50
 * // tea   12.00
 */
export function table<C extends Column>(
  columns: readonly C[],
  options: { style?: "plain" | "box" | "markdown" | "csv" | undefined; header?: boolean | undefined } = {},
): Format<string, [Iterable<RowOf<C["cell"]>> & object]> {
  const name = "table";
  const { style: styleName = "plain", header = true } = checkObject(
    name,
    options,
    "an object as its options",
  );
  const style = STYLES[checkChoice(name, "style", styleName, ["plain", "box", "markdown", "csv"])];
  checkChoice(name, "header", header, [true, false]);
  if (styleName === "markdown" && !header)
    throw new FormatError("argument", "table: Markdown needs the header");
  if (!Array.isArray(columns)) refuse(name, "an array of columns", columns);
  if (columns.length === 0) throw new FormatError("argument", "table takes at least one column, got none");
  const ready = Array.from(columns, (column, index) => readyColumn(column, index, style));

  const write: Write = (value) => {
    if (!isIterable(value)) return refuse(name, "an iterable of rows", value);
    const writers = ready.map(({ start }) => start());
    const writeRow = (row: unknown): string[] => writers.map((writer) => writer.write(row));
    const rows = writeEach(name, value, writeRow, "row");
    return style.layOut({
      header: header ? ready.map((column) => column.header) : undefined,
      rows,
      aligns: writers.map(({ align }) => align()),
    });
  };
  return specifierOver(
    name,
    ready.map(({ node }) => node),
    write,
  );
}
