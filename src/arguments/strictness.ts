// Without `strictNullChecks`, the compiler drops `null` and `undefined` from every union.

/** `T` in a program that is compiled that way, and `Otherwise` in a strict one. */
export type IfNotStrict<T, Otherwise> = undefined extends string ? T : Otherwise;

/** What marks a value as one that may be left out. `void` is the one such type that is never dropped. */
export type Absent = IfNotStrict<void, undefined>;
