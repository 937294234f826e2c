// A column as it was given, checked and made ready for one style.
import { checkFormat } from "../core/format.js";
import { itemNode } from "../core/item.js";
import type { Key, Node } from "../core/model.js";
import { textNode } from "../core/nodes.js";
import { behindKeys } from "../core/source.js";
import type { Format } from "../core/types.js";
import { checkChoice, checkCount, checkObject, checkString } from "../errors/checks.js";
import { describe, FormatError, within } from "../errors/error.js";
import type { Hinted } from "../format-strings/hint-type.js";
import type { GridColumn, Limit } from "./grid.js";
import type { Style } from "./styles.js";

// An alias, not an interface, so that a user's declarations can spell it out without its name.
export type Column = {
  readonly header: string;
  /** A format of the row. */
  readonly cell: Hinted<
    Format<string, [row: never]>,
    { hint: "pick a key with field; wrap a function in makeFormat; join fields with same, not fmt" }
  >;
  /** By default right for a `field` of numbers, and else left. `"decimal"` lines the points up. */
  readonly align?: "left" | "right" | "center" | "decimal" | undefined;
  /** The most columns that a line of a cell may take. */
  readonly maxWidth?: number | undefined;
  /** What becomes of a line that is too wide. By default it is truncated. */
  readonly overflow?: "truncate" | "wrap" | undefined;
  /** The cell of the last row: plain text, or a format of the array of all rows. */
  readonly footer?:
    | string
    | Hinted<
        Format<string, [rows: never[]]>,
        { hint: "a footer gets the array of all rows; wrap a function of it in makeFormat or contramap" }
      >
    | Format<string, []>
    | undefined;
};

const ALIGNS = { left: "<", right: ">", center: "^>", decimal: "decimal" } as const;

/** A column while one set of rows is written. */
export interface ColumnWriter {
  readonly write: (row: unknown) => string;
  /** Known once every row has been written. */
  readonly layout: () => GridColumn;
}

export interface ReadyColumn {
  readonly cell: Node;
  readonly footer: Node | undefined;
  readonly header: string;
  readonly start: () => ColumnWriter;
  readonly writeFooter: (rows: readonly unknown[]) => string;
}

/** The keys of a `field`, and of any directly inside it; and what writes their value. */
function unwrap(cell: Node): [keys: Key[], inner: Node] {
  const keys: Key[] = [];
  let inner = cell;
  for (; inner.kind === "field" && inner.keys.length > 0; inner = inner.inner) keys.push(...inner.keys);
  return [keys, inner];
}

/** A header or a plain footer is text, as a value is. */
function plainNode(text: string): Node {
  return textNode(text, "hole");
}

function cellNode(name: string, cell: unknown): Node {
  const { node } = checkFormat(name, cell, "a format as its cell, as from field or makeFormat");
  if (node.arity === 1) return node;
  const hint = node.arity > 1 ? "join fields with same, not fmt" : "for a fixed text, use constant";
  throw new FormatError(
    "argument",
    `${name} takes a format of one argument, got one of ${node.arity}: ${hint}`,
  );
}

function footerNode(name: string, footer: unknown): Node {
  if (typeof footer === "string") return plainNode(footer);
  const { node } = checkFormat(
    name,
    footer,
    "a string, or a format of all the rows, as from makeFormat or contramap",
  );
  return node.arity === 0 ? node : itemNode(name, footer);
}

function limitOf(name: string, { maxWidth, overflow = "truncate" }: Column): Limit {
  checkChoice(name, "overflow", overflow, ["truncate", "wrap"]);
  if (maxWidth !== undefined) checkCount(name, "maxWidth", maxWidth, overflow === "wrap" ? 1 : 0);
  return { maxWidth: maxWidth ?? Infinity, overflow };
}

function naming<T>(place: string, write: (value: T) => string): (value: T) => string {
  return (value) => {
    try {
      return write(value);
    } catch (error) {
      throw within(place, error);
    }
  };
}

export function readyColumn(column: Column, index: number, { cellWriter }: Style): ReadyColumn {
  const name = `table: column ${index + 1}`;
  const { header, cell, align, footer } = checkObject(name, column, "{ header, cell }");
  checkString(name, header, "a string as its header");
  if (align !== undefined) checkChoice(name, "align", align, ["left", "right", "center", "decimal"]);
  const limit = limitOf(name, column);
  const node = cellNode(name, cell);
  const [keys, inner] = unwrap(node);
  const writeValue = cellWriter(inner, limit);
  const foot = footer === undefined ? undefined : footerNode(`${name}: footer`, footer);
  const writeFoot = foot && cellWriter(foot, limit);
  const place = `column ${header ? describe(header) : index + 1}`;

  const start = (): ColumnWriter => {
    let hasNumber = false;
    let hasOther = keys.length === 0;
    const writeRow = behindKeys({ argument: 0, keys }, (value) => {
      if (typeof value === "number" || typeof value === "bigint") hasNumber = true;
      else if (value !== undefined && value !== null) hasOther = true;
      return writeValue(value);
    });
    return {
      write: naming(place, writeRow),
      layout() {
        const holdsNumbers = hasNumber && !hasOther;
        return { ...limit, holdsNumbers, align: ALIGNS[align ?? (holdsNumbers ? "right" : "left")] };
      },
    };
  };
  return {
    cell: node,
    footer: foot,
    header: cellWriter(plainNode(header), limit)(undefined),
    start,
    // Each footer has an array of its own, which it may sort.
    writeFooter: naming(`footer: ${place}`, (rows) => writeFoot?.([...rows]) ?? ""),
  };
}
