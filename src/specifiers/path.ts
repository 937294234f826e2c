import { cacheableSpecifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { refuse } from "../errors/error.js";
import { isUrl } from "./kinds.js";

// Resolves to `URL` if the user's program declares it, so that these types need neither DOM nor Node
// typings.
type FileUrl = typeof globalThis extends { URL: { prototype: infer Url } } ? Url : never;

function pathOf(url: URL): string | undefined {
  // Decoding an escaped slash would produce the path of a different file.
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
 * Writes a file path. A string is written unchanged, and a `file:` URL is decoded to its path.
 *
 * @example
 * fp.render(new URL("file:///srv/my%20file.txt")); // => "/srv/my file.txt"
 */
export const fp: Format<string, [path: string | FileUrl]> = /* @__PURE__ */ cacheableSpecifier(
  "fp",
  writePath,
  {
    kind: "text",
  },
);
