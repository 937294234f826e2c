// Validates a column definition, and prepares its writers for one table style.
import { buildText } from "../arguments/buildable.js";
import { checkFormat } from "../core/format.js";
import { throughKeys } from "../core/holes.js";
import { itemNode } from "../core/item.js";
import { specifier } from "../core/make-format.js";
import { textNode } from "../core/nodes.js";
import type { Key, Node, Write } from "../core/tree.js";
import { checkChoice, checkCount, checkObject, checkString } from "../errors/checks.js";
import { callUserFunction, describe, FormatError, prefixError, refuse } from "../errors/error.js";
import type { Column } from "./column-types.js";
import type { GridColumn, Limit } from "./grid.js";
import type { Style } from "./styles.js";

const ALIGNS = { left: "<", right: ">", center: "^>", decimal: "decimal" } as const;

/** Writes one column's cells during a single render. */
interface ColumnWriter {
  readonly write: (row: unknown) => string;
  /** Call after all rows are written, because the default alignment depends on their values. */
  readonly layout: () => GridColumn;
}

interface PreparedColumn {
  readonly cell: Node;
  readonly footer: Node | undefined;
  readonly header: string;
  readonly start: () => ColumnWriter;
  readonly writeFooter: (rows: readonly unknown[]) => string;
}

/**
 * Unwraps directly nested `field` nodes. Returns their keys, and the node that writes the value they
 * select.
 */
function unwrapFields(cell: Node): [keys: Key[], inner: Node] {
  const keys: Key[] = [];
  let inner = cell;
  for (; inner.kind === "field" && inner.keys.length > 0; inner = inner.inner) keys.push(...inner.keys);
  return [keys, inner];
}

/** Creates the node for a header or a plain footer. The text is escaped like a value, and is never markup. */
function plainNode(text: string): Node {
  return textNode(text, "hole");
}

function cellNode(name: string, cell: unknown, takesFunction: boolean): Node {
  const wanted = takesFunction
    ? "a function or a format as its cell, as from field"
    : "a format as its cell, as from field or makeFormat (tableOf takes a function)";
  const { node } = checkFormat(name, cell, wanted);
  if (node.arity === 1) return node;
  const hint = node.arity > 1 ? "join fields with same, not fmt" : "for a fixed text, use constant";
  throw new FormatError(
    "argument",
    `${name} takes a format of one argument, got one of ${node.arity}: ${hint}`,
  );
}

function footerNode(name: string, footer: unknown, takesFunction: boolean): Node {
  if (typeof footer === "string") return plainNode(footer);
  const wanted = takesFunction
    ? "a string, or a function or a format of all the rows"
    : "a string, or a format of all the rows, as from makeFormat or contramap (tableOf takes a function)";
  const { node } = checkFormat(name, footer, wanted);
  return node.arity === 0 ? node : itemNode(name, footer);
}

function limitOf(name: string, { maxWidth, overflow = "truncate" }: Column<never>): Limit {
  checkChoice(name, "overflow", overflow, ["truncate", "wrap"]);
  if (maxWidth !== undefined) checkCount(name, "maxWidth", maxWidth, overflow === "wrap" ? 1 : 0);
  return { maxWidth: maxWidth ?? Infinity, overflow };
}

function withErrorPrefix<T>(place: string, write: (value: T) => string): (value: T) => string {
  return (value) => {
    try {
      return write(value);
    } catch (error) {
      throw prefixError(place, error);
    }
  };
}

/** The content of a cell or a footer: how to get its value, and how to write that value. */
interface Content {
  readonly node: Node;
  /** Converts a writer of the value to a writer of the row (or, for a footer, of all rows). */
  readonly reach: (use: Write) => Write;
  /**
   * Whether a `field` or a function picks the value from the row. Only then can the column count as
   * numeric.
   */
  readonly isPicked: boolean;
  readonly write: Write;
}

function formatContent(node: Node, style: Style, limit: Limit): Content {
  const [keys, inner] = unwrapFields(node);
  const reach = (use: Write): Write => throughKeys(keys, use);
  return { node, reach, isPicked: keys.length > 0, write: style.cellWriter(inner, limit) };
}

const isNumeric = (value: unknown): boolean => typeof value === "number" || typeof value === "bigint";

function functionContent(pick: (from: never) => unknown, style: Style, limit: Limit): Content {
  const node = itemNode(
    "tableOf",
    specifier("tableOf", (value) => buildText("a cell", value)),
  );
  const write = style.cellWriter(node, limit);
  // Fast path: no style escapes anything in a number, so only `maxWidth` can change its text.
  const { writeNumber = limit.maxWidth === Infinity ? String : write } = style;
  return {
    node,
    reach: (use) => (from) => use(callUserFunction(pick, from as never)),
    isPicked: true,
    write: (value) => (isNumeric(value) ? writeNumber(value) : write(value)),
  };
}

const KEYS = ["header", "cell", "align", "minWidth", "maxWidth", "overflow", "footer"];

function checkKeys(name: string, column: object): void {
  const other = Object.keys(column).find((key) => !KEYS.includes(key));
  if (other !== undefined) refuse(name, `only the keys ${KEYS.join(", ")}`, other);
}

function minWidthOf(name: string, { minWidth = 0 }: Column<never>, { maxWidth }: Limit): number {
  if (checkCount(name, "minWidth", minWidth) <= maxWidth) return minWidth;
  return refuse(name, `a minWidth of at most its maxWidth, ${maxWidth}`, minWidth);
}

/**
 * Validates and prepares one column. Unlike `tableOf`, `table` accepts only formats as cells, and
 * ignores `minWidth` and unknown keys.
 */
export function prepareColumn(
  caller: "table" | "tableOf",
  column: Column<never>,
  index: number,
  style: Style,
): PreparedColumn {
  const name = `${caller}: column ${index + 1}`;
  const isTableOf = caller === "tableOf";
  const { header, cell, align, footer } = checkObject(name, column, "{ header, cell }");
  checkString(name, header, "a string as its header");
  if (isTableOf) checkKeys(name, column);
  if (align !== undefined) checkChoice(name, "align", align, ["left", "right", "center", "decimal"]);
  const limit = limitOf(name, column);
  const minWidth = isTableOf ? minWidthOf(name, column, limit) : 0;
  const body =
    isTableOf && typeof cell === "function"
      ? functionContent(cell, style, limit)
      : formatContent(cellNode(name, cell, isTableOf), style, limit);
  let foot: Content | undefined;
  if (isTableOf && typeof footer === "function") foot = functionContent(footer, style, limit);
  else if (footer !== undefined)
    foot = formatContent(footerNode(`${name}: footer`, footer, isTableOf), style, limit);
  const writeFoot = foot?.reach(foot.write);
  const place = `column ${header ? describe(header) : index + 1}`;

  const start = (): ColumnWriter => {
    let hasNumber = false;
    let hasOther = !body.isPicked;
    const writeRow = body.reach((value) => {
      if (isNumeric(value)) hasNumber = true;
      else if (value !== undefined && value !== null) hasOther = true;
      return body.write(value);
    });
    return {
      write: withErrorPrefix(place, writeRow),
      layout() {
        const holdsNumbers = hasNumber && !hasOther;
        return {
          ...limit,
          minWidth,
          holdsNumbers,
          align: ALIGNS[align ?? (holdsNumbers ? "right" : "left")],
        };
      },
    };
  };
  return {
    cell: body.node,
    footer: foot?.node,
    header: style.cellWriter(plainNode(header), limit)(undefined),
    start,
    // Each footer gets its own copy of the rows, so it may sort them in place.
    writeFooter: withErrorPrefix(`footer: ${place}`, (rows) => writeFoot?.([...rows]) ?? ""),
  };
}
