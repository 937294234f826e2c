// The one place where code is generated. Every text, key and function of a format comes in by a
// variable of `scope`, so the source holds only names and numbers of our own.

let generatedCount = 0;

export function generate<F>(scope: Record<string, unknown>, source: string): F {
  // An engine shares what it learns between functions of one source. With a number, each has its own.
  const make = new Function(...Object.keys(scope), `"use strict"; return ${source}; // ${generatedCount++}`);
  return make(...Object.values(scope));
}

/** A content security policy forbids it, and so do some hosts, each with an error of its own. */
export function canGenerate(): boolean {
  try {
    return generate({}, "true");
  } catch {
    return false;
  }
}
