import type { Merged } from "./merge.js";

/**
 * A formatter. `A` is the tuple of arguments that it needs, and `R` its result: `string`, unless
 * `into` changed it. A format never changes, so it can be shared and reused.
 *
 * @example
 * const line: Format<string, [string, number]> = fmt`${s} is ${d}`;
 * line.render("Ann", 3); // => "Ann is 3"
 */
export interface Format<out R, in A extends unknown[]> {
  /** @deprecated It takes the next format. */
  "%"(this: never): never;
  /**
   * This format, then `next`, with their arguments joined.
   *
   * @example
   * lit("#")["%"](d)["%"]("!").render(1); // => "#1!"
   */
  "%"<P extends Piece, Call = true>(
    this: AnyFormat,
    next: Joinable<NoNextFormat, P>,
  ): Format<string, [...A, ...ArgsOf<P>, ...OnlyIn<Call>]>;
  /** The same, on a union of formats. */
  "%"<P extends Piece, Self extends AnyFormat>(
    this: Self,
    next: Joinable<NoNextFormat, P>,
  ): Appended<Self, P>;
  /** @deprecated It takes the next format. */
  append(this: never): never;
  /**
   * The same as `["%"]`.
   *
   * @example
   * s.append(": ").append(d).render("n", 1); // => "n: 1"
   */
  append<P extends Piece, Call = true>(
    this: AnyFormat,
    next: Joinable<NoNextFormat, P>,
  ): Format<string, [...A, ...ArgsOf<P>, ...OnlyIn<Call>]>;
  /** The same, on a union of formats. */
  append<P extends Piece, Self extends AnyFormat>(
    this: Self,
    next: Joinable<NoNextFormat, P>,
  ): Appended<Self, P>;
  /**
   * Hands the result to `finish`.
   *
   * @example
   * const notFound = fmt`no ${s}`.into((message) => new Error(message));
   * notFound.render("file").message; // => "no file"
   */
  into<S>(finish: (result: R) => S): Format<S, A>;
  /**
   * Takes all the arguments at once. It works detached, and ignores extra arguments.
   *
   * @example
   * fmt`${s} has ${d}`.render("Ann", 3); // => "Ann has 3"
   */
  readonly render: (...args: A) => R;
}

// The formats of two installed copies are compared member by member, which goes wrong on `%` and
// `append`. So those two stay out of it, and `render` and `into` decide. Each has a twin that nothing
// can call and that matches any signature; and outside a call, where the compiler puts `any` for
// `Call`, this leaves nothing to infer `A` from.
export type OnlyIn<Call> = unknown extends Call ? never : [];

/**
 * Any format that gives a string, whatever its arguments.
 *
 * @example
 * const cells: AnyFormat[] = [s, fmt`${d} of ${d}`];
 * const boxed = <F extends AnyFormat>(f: F) => center(5, f, "*");
 * boxed(d).render(1); // => "**1**"
 */
export type AnyFormat = Format<string, never>;

/** What can be joined: a format that gives a string, or plain text. */
export type Piece = AnyFormat | string;

/**
 * One function for each argument, and then the result.
 *
 * @example
 * const greet: Curried<[string, number], string> = format(fmt`${s} ${d}`);
 * greet("a")(1); // => "a 1"
 */
export type Curried<A extends unknown[], R> = A extends []
  ? R
  : A extends [infer First, ...infer Rest]
    ? (value: First) => Curried<Rest, R>
    : unknown;

/**
 * The arguments that a format needs. For a union of formats, those that suit every member.
 *
 * @example
 * const line = fmt`${s} ${f}`;
 * const args: ArgsOf<typeof line> = ["a", 1];
 * line.render(...args); // => "a 1.000000"
 */
export type ArgsOf<F> = MemberArgs<F, F>;

// Through `into`, since the `%` of a branded or a `Readonly` format would mislead the inference.
type OwnArgs<F> = F extends { into(finish: never): Format<unknown, infer A> } ? A : [];

// The first branch is the usual one, and keeps a generic `A` as it is.
type MemberArgs<F, All> = F extends unknown
  ? [All] extends [F]
    ? OwnArgs<F>
    : [CountFault<All, All>] extends [never]
      ? Merged<OwnArgs<All>>
      : [CountsDiffer]
  : never;

type UnevenUnion = "every format in a union must take the same number of arguments";
type CountsDiffer = UnevenUnion & { impossible: never };

export type NoFormat = "a hole takes a format that gives a string, such as s or fixed(2), or a plain string";
type NoNextFormat = "only a format that gives a string, or a plain string, can be joined";

/** No value has this type. In a union, it puts `Text` in the compiler's message for what suits no member. */
export type Hint<Text> = { error: Text; impossible: never };

// Where generic code leaves a condition open, an argument must suit both of its branches. That is why
// the branches that refuse still take a string, or any piece.

/**
 * `P`, unless it is a union that can't be joined. For an argument that breaks `P`'s constraint, the
 * compiler puts the whole constraint for `P`, and the hint is then `Problem`.
 */
export type Joinable<Problem, P, Allowed = Piece> = [CountFault<P, P>] extends [never]
  ? P
  : string | Hint<[Allowed] extends [P] ? Problem : UnevenUnion>;

/**
 * The same for each of a list. A constraint on the list would put the error on its first member. The
 * spread lets a decorator of the tag keep `P` generic.
 */
export type AllJoinable<P extends unknown[], Problem = NoFormat> = [
  ...{ [K in keyof P]: [P[K]] extends [Piece] ? Joinable<UnevenUnion, P[K]> : Piece | Hint<Problem> },
];

/** Each format of a union, and then `P`. */
export type Appended<Self, P> =
  Self extends Format<string, infer A> ? Format<string, [...A, ...ArgsOf<P>]> : never;

/** `never`, unless `F` is a union of formats that differ in their number of arguments. */
type CountFault<F, All> = F extends unknown
  ? [All] extends [F]
    ? never
    : Exclude<OwnArgs<All>["length"], OwnArgs<F>["length"]>
  : never;

/** The arguments of all the pieces, in order. */
export type JoinedArgs<P, Done extends unknown[] = []> = P extends [infer First, ...infer Rest]
  ? JoinedArgs<Rest, [...Done, ...ArgsOf<First>]>
  : P extends []
    ? Done
    : never;
