// Types for programs compiled without `strictNullChecks`, where the compiler drops `null` and
// `undefined` from every union.

/** `T` if `strictNullChecks` is off, and `Otherwise` if it is on. */
export type IfNotStrict<T, Otherwise> = undefined extends string ? T : Otherwise;

/** Marks a value as optional. Without `strictNullChecks` it is `void`, which the compiler keeps in unions. */
export type Absent = IfNotStrict<void, undefined>;
