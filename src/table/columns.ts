// A column as it was given, checked and made ready for one style.
import { itemNode } from "../core/item.js";
import type { Key, Node } from "../core/model.js";
import { behindKeys } from "../core/source.js";
import type { Format } from "../core/types.js";
import { checkChoice, checkCount, checkObject, checkString } from "../errors/checks.js";
import { describe, within } from "../errors/error.js";
import { truncator } from "../text/cut.js";
import type { Align } from "../text/pad.js";
import type { Style } from "./styles.js";

// An alias, not an interface, so that a user's declarations can spell it out without its name.
export type Column = {
  readonly header: string;
  /** A format of the row. */
  readonly cell: Format<string, [row: never]>;
  /** By default right for a `field` of numbers, and else left. */
  readonly align?: "left" | "right" | "center" | undefined;
  /** A wider line is truncated. */
  readonly maxWidth?: number | undefined;
};

const ALIGNS = { left: "<", right: ">", center: "^>" } as const;

/** A column while one set of rows is written. */
export interface ColumnWriter {
  readonly write: (row: unknown) => string;
  /** Known once every row has been written. */
  readonly align: () => Align;
}

export interface ReadyColumn {
  readonly node: Node;
  readonly header: string;
  readonly start: () => ColumnWriter;
}

/** The keys of a `field`, and of any directly inside it; and what writes their value. */
function unwrap(cell: Node): [keys: Key[], inner: Node] {
  const keys: Key[] = [];
  let inner = cell;
  for (; inner.kind === "shared" && inner.keys.length > 0; inner = inner.inner) keys.push(...inner.keys);
  return [keys, inner];
}

export function readyColumn(column: Column, index: number, { cellWriter }: Style): ReadyColumn {
  const name = `table: column ${index + 1}`;
  const { header, cell, align, maxWidth } = checkObject(name, column, "{ header, cell }");
  checkString(name, header, "a string as its header");
  if (align !== undefined) checkChoice(name, "align", align, ["left", "right", "center"]);
  const cut =
    maxWidth === undefined
      ? (line: string): string => line
      : truncator(checkCount(name, "maxWidth", maxWidth));
  const node = itemNode(name, cell);
  const [keys, inner] = unwrap(node);
  const writeValue = cellWriter(inner, cut);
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
      write(row) {
        try {
          return writeRow(row);
        } catch (error) {
          throw within(place, error);
        }
      },
      align: () => ALIGNS[align ?? (hasNumber && !hasOther ? "right" : "left")],
    };
  };
  // A header is text, as a value is.
  return {
    node,
    header: cellWriter({ kind: "variable", arity: 0, size: 1, text: header }, cut)(undefined),
    start,
  };
}
