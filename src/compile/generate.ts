// The only place where the library generates code. A format's texts, keys and functions are passed in as
// variables of `scope`, so the generated source never contains user data.

let generatedCount = 0;

/** Evaluates the expression `source`, with each entry of `scope` available as a variable. */
export function generate<F>(scope: Record<string, unknown>, source: string): F {
  // Engines share type feedback between functions with identical source. A unique number in the source lets
  // each function be optimized separately.
  const make = new Function(...Object.keys(scope), `"use strict"; return ${source}; // ${generatedCount++}`);
  return make(...Object.values(scope));
}

/**
 * Whether `new Function` is allowed. A content security policy or the host may forbid it, each with a
 * different error, so any error counts as a refusal.
 */
export function canGenerate(): boolean {
  try {
    return generate({}, "true");
  } catch {
    return false;
  }
}
