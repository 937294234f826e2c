import { cacheableSpecifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { isBytes } from "../errors/checks.js";
import { refuse } from "../errors/error.js";

// The chunk size is a multiple of three, so that only the last chunk gets `=` padding, and is small
// enough to spread into the arguments of a call.
const CHUNK_SIZE = 3 * 1024;

function encode(name: string, value: unknown): string {
  if (!isBytes(value)) return refuse(name, "a Uint8Array", value);
  let text = "";
  for (let at = 0; at < value.length; at += CHUNK_SIZE) {
    text += btoa(String.fromCharCode(...value.subarray(at, at + CHUNK_SIZE)));
  }
  return text;
}

/**
 * Writes a `Uint8Array` in base64, with `=` padding.
 *
 * @example
 * base64.render(Uint8Array.of(0, 50, 63, 80)); // => "ADI/UA=="
 */
export const base64: Format<string, [bytes: Uint8Array]> = /* @__PURE__ */ cacheableSpecifier(
  "base64",
  (value) => encode("base64", value),
);

/**
 * Writes a `Uint8Array` in URL-safe base64, which uses `-` and `_` in place of `+` and `/`. The `=`
 * padding is kept.
 *
 * @example
 * base64Url.render(Uint8Array.of(0, 50, 63, 80)); // => "ADI_UA=="
 */
export const base64Url: Format<string, [bytes: Uint8Array]> = /* @__PURE__ */ cacheableSpecifier(
  "base64Url",
  (value) => encode("base64Url", value).replaceAll("+", "-").replaceAll("/", "_"),
);
