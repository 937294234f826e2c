/** The intersection of the types in a union of `[T]`. The box keeps each `T` whole. */
export type Intersected<Boxes> = (Boxes extends [infer T] ? (value: T) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type Positions<Lists> = Lists extends unknown ? keyof Lists : never;

type BoxesAt<Lists, K> = Lists extends unknown ? (K extends keyof Lists ? [Lists[K]] : never) : never;

/** From a union of argument lists, the longest, with each position suiting every list that has it. */
export type Merged<Lists extends unknown[], All = Lists> = Lists extends unknown
  ? [Positions<All>] extends [keyof Lists]
    ? { [K in keyof Lists]: Intersected<BoxesAt<All, K>> }
    : never
  : never;
