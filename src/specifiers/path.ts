import { cacheableSpecifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { refuse } from "../errors/error.js";
import { isUrl } from "./kinds.js";

// `URL` where the program's libraries declare it, so that these types need neither DOM nor Node.
type FileUrl = typeof globalThis extends { URL: { prototype: infer Url } } ? Url : never;

function pathOf(url: URL): string | undefined {
  // Decoded, an escaped slash would name another file.
  if (/%2f/i.test(url.pathname)) return undefined;
  try {
    const path = decodeURIComponent(url.pathname);
    return url.host ? `//${url.host}${path}` : path.replace(/^\/(?=[a-z]:\/)/i, "");
  } catch {
    return undefined;
  }
}

function writePath(value: unknown): string {
  if (typeof value === "string") return value;
  if (!isUrl(value)) return refuse("fp", "a string or a file: URL", value);
  if (value.protocol !== "file:") return refuse("fp", "a string or a file: URL", value.href);
  return pathOf(value) ?? refuse("fp", "a file: URL that decodes to a path", value.href);
}

/**
 * A file path: a string as it is, or a `file:` URL decoded.
 *
 * @example
 * fp.render(new URL("file:///srv/my%20file.txt")); // => "/srv/my file.txt"
 */
export const fp: Format<string, [string | FileUrl]> = /* @__PURE__ */ cacheableSpecifier("fp", writePath, {
  kind: "text",
});
