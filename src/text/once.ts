/**
 * Returns a getter that calls `make` on first use and caches the result, to avoid work when the
 * package loads.
 */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/**
 * Compiles a regular expression on first use. For patterns with `\p{…}`, where a literal would make
 * the engine build the character classes when the package loads.
 */
export function lazyPattern(source: string, flags: string = "u"): () => RegExp {
  return once(() => new RegExp(source, flags));
}
