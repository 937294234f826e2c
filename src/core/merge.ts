/** Turns `[A] | [B]` into `A & B`. The one-element tuples keep a union in `A` or `B` from distributing. */
export type Intersected<Boxes> = (Boxes extends [infer T] ? (value: T) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type Positions<Lists> = Lists extends unknown ? keyof Lists : never;

type BoxesAt<Lists, K> = Lists extends unknown ? (K extends keyof Lists ? [Lists[K]] : never) : never;

/** Merges a union of argument lists into the longest one, intersecting the types at each position. */
export type Merged<Lists extends unknown[], All = Lists> = Lists extends unknown
  ? [Positions<All>] extends [keyof Lists]
    ? { [K in keyof Lists]: Intersected<BoxesAt<All, K>> }
    : never
  : never;
