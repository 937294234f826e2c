/** Calls `make` on first use, and not when the package is loaded. */
export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/** For a pattern with `\p{…}`. As a literal, it would have the engine build its classes on loading. */
export function lazyPattern(source: string, flags: string = "u"): () => RegExp {
  return lazy(() => new RegExp(source, flags));
}
