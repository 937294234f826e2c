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
 * Keeps the first `width` columns. No character is cut in half, and colour codes stay.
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
 * Keeps the last `width` columns. No character is cut in half, and colour codes stay.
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
 * Cuts a text that is wider than `width`, and puts `mark` there, all within `width`. It is cut `at`
 * the end, the start or the middle, where an odd column goes to the start.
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
