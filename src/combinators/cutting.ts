import type { WholeNumber } from "../core/parameter-types.js";
import { reused } from "../core/reuse.js";
import type { Format } from "../core/types.js";
import { checkChoice, checkCount, checkObject, checkString } from "../errors/checks.js";
import { keepFirst, keepLast, type Place, truncator } from "../text/cut.js";
import { changeText, type Inner, type InnerArgs } from "./inner.js";

const fitted = /* @__PURE__ */ reused(
  (width: number, name: string, isLeft: boolean, inner: unknown): Format<string, never> => {
    checkCount(name, "width", width);
    return changeText(name, inner, (text) => (isLeft ? keepFirst : keepLast)(text, width));
  },
);

const truncated = /* @__PURE__ */ reused(
  (width: number, inner: unknown, mark: string, at: Place): Format<string, never> =>
    changeText("truncate", inner, truncator(width, mark, at)),
);

/**
 * Keeps the first `width` terminal columns of the text of `inner`. Never splits a character, and keeps
 * all colour codes.
 *
 * @example
 * fitLeft(5, s).render("日本語"); // => "日本"
 */
export function fitLeft<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
): Format<string, InnerArgs<F>> {
  return fitted(width, "fitLeft", true, inner);
}

/**
 * Keeps the last `width` terminal columns of the text of `inner`. Never splits a character, and keeps
 * all colour codes.
 *
 * @example
 * fitRight(3, s).render("hello"); // => "llo"
 */
export function fitRight<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
): Format<string, InnerArgs<F>> {
  return fitted(width, "fitRight", false, inner);
}

/**
 * Shortens the text of `inner` to at most `width` terminal columns, and puts `mark` (by default `…`)
 * where text was removed. The mark counts towards `width`.
 *
 * `at` says where to remove text: `"end"` (the default), `"start"` or `"middle"`. With `"middle"`, the
 * start keeps the extra column of an uneven split. A string as `options` sets the mark.
 *
 * @example
 * truncate(5, s).render("hello!"); // => "hell…"
 * truncate(7, s, { at: "middle", mark: "..." }).render("0123456789"); // => "01...89"
 */
export function truncate<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
  options: string | { mark?: string | undefined; at?: "start" | "middle" | "end" | undefined } = {},
): Format<string, InnerArgs<F>> {
  const name = "truncate";
  const { mark = "…", at = "end" } =
    typeof options === "string"
      ? { mark: options }
      : checkObject(name, options, "a string as its mark, or options");
  checkCount(name, "width", width);
  checkString(name, mark, "a string as its mark");
  checkChoice(name, "at", at, ["start", "middle", "end"]);
  return truncated(width, inner, mark, at);
}
