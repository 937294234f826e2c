/** Calls `make` on first use, and not when the package is loaded. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/** For a pattern with `\p{…}`. As a literal, it would have the engine build its classes on loading. */
export function lazyPattern(source: string, flags: string = "u"): () => RegExp {
  return once(() => new RegExp(source, flags));
}
