import type { Format } from "../core/types.js";
import { columns } from "../text/columns.js";
import { keepFirst, keepLast } from "../text/cut.js";
import { checkCount, checkString } from "../values/checks.js";
import { changeText, type Inner, type InnerArgs } from "./inner.js";

/**
 * Keeps the first `width` columns. No character is cut in half, and colour codes stay.
 *
 * @example
 * fitLeft(5, s).render("日本語"); // => "日本"
 */
export function fitLeft<F extends Inner = undefined>(width: number, inner?: F): Format<string, InnerArgs<F>> {
  checkCount("fitLeft", "width", width);
  return changeText("fitLeft", inner, (text) => keepFirst(text, width));
}

/**
 * Keeps the last `width` columns. No character is cut in half, and colour codes stay.
 *
 * @example
 * fitRight(3, s).render("hello"); // => "llo"
 */
export function fitRight<F extends Inner = undefined>(
  width: number,
  inner?: F,
): Format<string, InnerArgs<F>> {
  checkCount("fitRight", "width", width);
  return changeText("fitRight", inner, (text) => keepLast(text, width));
}

/**
 * Cuts a text that is wider than `width`, and ends it with `mark`, all within `width`.
 *
 * @example
 * ["hello", "hello!"].map(truncate(5, s).render); // => ["hello", "hell…"]
 */
export function truncate<F extends Inner = undefined>(
  width: number,
  inner?: F,
  mark: string = "…",
): Format<string, InnerArgs<F>> {
  checkCount("truncate", "width", width);
  const end = keepFirst(checkString("truncate", mark, "a string as its mark"), width);
  const room = width - columns(end);
  return changeText("truncate", inner, (text) =>
    columns(text, width) > width ? keepFirst(text, room) + end : text,
  );
}
