import type { EachRelabelled, Identical, Relabelled } from "./labels.js";
import type { Merged } from "./merge.js";

/**
 * A formatter. `A` is the tuple of arguments that it takes, and `R` is its result: `string`, unless `into`
 * changed it. A format is immutable, so it can be shared and reused.
 *
 * @example
 * const line: Format<string, [string, number]> = fmt`${s} is ${d}`;
 * line.render("Ann", 3); // => "Ann is 3"
 */
export interface Format<out R, in A extends unknown[]> {
  /**
   * Joins two formats: the result writes this format and then `next`, and takes the arguments of both.
   *
   * @example
   * lit("#")["%"](d)["%"]("!").render(1); // => "#1!"
   */
  "%"<P extends Piece, Call = true>(
    this: AnyFormat,
    next: Joinable<NoNextFormat, P>,
  ): Format<string, [...A, ...ArgsOf<P>, ...OnlyIn<Call>]>;
  /** Can't be called. This overload lets the formats of two installed copies mix. */
  "%"(this: never): never;
  /** Joins `next` to each format of a union. */
  "%"<P extends Piece, Self extends AnyFormat>(
    this: Self,
    next: Joinable<NoNextFormat, P>,
  ): Appended<Self, P>;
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
  /** Can't be called. This overload lets the formats of two installed copies mix. */
  append(this: never): never;
  /** Joins `next` to each format of a union. */
  append<P extends Piece, Self extends AnyFormat>(
    this: Self,
    next: Joinable<NoNextFormat, P>,
  ): Appended<Self, P>;
  /**
   * Returns a format that takes the same arguments, and passes its result to `finish`.
   *
   * @example
   * const notFound = fmt`no ${s}`.into((message) => new Error(message));
   * notFound.render("file").message; // => "no file"
   */
  into<S>(finish: (result: R) => S): Format<S, A>;
  /**
   * Runs the format with all its arguments. `render` needs no `this`, and ignores extra arguments, so it
   * can be passed as a callback.
   *
   * @example
   * fmt`${s} has ${d}`.render("Ann", 3); // => "Ann has 3"
   */
  readonly render: (...args: A) => R;
}

// The compiler compares the `Format` types of two installed copies member by member, and that comparison
// fails on `%` and `append`. Two devices exclude those methods, so that `render` and `into` decide:
// - Each method has an overload that can't be called, and that matches any signature. It is in the middle,
//   because an editor shows the first overload, and `.call` and `Parameters` use the last.
// - Outside a call, the compiler substitutes `any` for `Call`. `OnlyIn` is then `never`, which leaves
//   nothing to infer `A` from.
export type OnlyIn<Call> = unknown extends Call ? never : [];

/**
 * Any format that returns a string, whatever its arguments.
 *
 * @example
 * const cells: AnyFormat[] = [s, fmt`${d} of ${d}`];
 * const boxed = <F extends AnyFormat>(f: F) => center(5, f, "*");
 * boxed(d).render(1); // => "**1**"
 */
export type AnyFormat = Format<string, never>;

/** Anything that can be joined: a format that returns a string, or a plain string. */
export type Piece = AnyFormat | string;

/**
 * The type of a curried format: one function for each argument in `A`, and then the result `R`.
 *
 * @example
 * const greet: Curried<[string, number], string> = format(fmt`${s} ${d}`);
 * greet("a")(1); // => "a 1"
 */
export type Curried<A extends unknown[], R> = A extends []
  ? R
  : A extends [unknown, ...infer Rest]
    ? (...first: FirstArgument<A>) => Curried<Rest, R>
    : unknown;

/** The first element of `A`, as a tuple, so that it keeps its label. */
export type FirstArgument<A> = A extends [...infer First extends [unknown], ...unknown[]] ? First : never;

/**
 * The tuple of arguments that a format takes. For a union of formats, the arguments that suit every member.
 *
 * @example
 * const line = fmt`${s} ${f}`;
 * const args: ArgsOf<typeof line> = ["a", 1];
 * line.render(...args); // => "a 1.000000"
 */
// This condition always holds. It keeps the name `ArgsOf` in the declarations of generic code.
export type ArgsOf<F> = [F] extends [unknown] ? MemberArgs<F, F> : never;

// Inferred from `into`, because the `%` of a branded or `Readonly` format would mislead the inference.
type OwnArgs<F> = F extends { into(finish: never): Format<unknown, infer A> } ? A : [];

// The first branch handles a type that is not a union, and keeps a generic `A` unchanged. In a union, a
// member whose arguments suit all the others supplies them; for any other member, the lists are merged.
type MemberArgs<F, All> = F extends unknown
  ? Identical<F, All> extends true
    ? OwnArgs<F>
    : [All] extends [F]
      ? Relabelled<OwnArgs<F>, Takers<All>>
      : [CountFault<All, All>] extends [never]
        ? EachRelabelled<Merged<OwnArgs<All>>, Takers<All>>
        : [CountsDiffer]
  : never;

/** For each member of `F`, a function that takes its arguments. `Relabelled` picks its labels from these. */
type Takers<F> = F extends unknown ? (...args: OwnArgs<F>) => void : never;

type UnevenUnion = "every format in a union must take the same number of arguments";
type CountsDiffer = UnevenUnion & { impossible: never };

export type NoFormat = "a hole takes a format that gives a string, such as s or fixed(2), or a plain string";
type NoNextFormat = "only a format that gives a string, or a plain string, can be joined";

/** A type that no value has. Added to a parameter's union, it makes the compiler's error show `Text`. */
export type Hint<Text> = { error: Text; impossible: never };

// In generic code a conditional type is deferred, and an argument must then be assignable to both branches.
// That is why the refusing branches below still accept a string, or any piece.

/**
 * `P`, unless `P` is a union of formats with different numbers of arguments. If an argument breaks the
 * constraint on `P`, the compiler substitutes that constraint for `P`, and the error then shows `Problem`.
 */
export type Joinable<Problem, P, Allowed = Piece> = [CountFault<P, P>] extends [never]
  ? P
  : string | Hint<[Allowed] extends [P] ? Problem : UnevenUnion>;

/**
 * `Joinable` for each member of a tuple. A constraint on the tuple would report every error at its first
 * member. The spread lets a function that wraps a tag keep `P` generic.
 */
export type AllJoinable<P extends unknown[], Problem = NoFormat> = [
  ...{ [K in keyof P]: [P[K]] extends [Piece] ? Joinable<UnevenUnion, P[K]> : Piece | Hint<Problem> },
];

/** The type of `%` on a union: `P` joined to each format of `Self`. */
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
