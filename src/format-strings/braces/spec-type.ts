// The type-level version of spec.ts, which documents the grammar.
import type { CharactersOf, Digit, TakeOne, TakeRun } from "../syntax-type.js";
import type { Kind } from "./spec.js";

type Align = "<" | ">" | "^" | "=";
type FloatType = "e" | "E" | "f" | "F" | "g" | "G" | "%";
type Type = FloatType | "b" | "c" | "d" | "n" | "o" | "s" | "x" | "X" | "";

// TypeScript 5.9 splits strings by UTF-16 code unit, so a fill such as an emoji arrives in two halves. The
// high surrogates below cover U+10000 to U+33FFF: emoji, historic scripts and rare ideographs.
type HighSurrogate =
  CharactersOf<"\ud800\ud801\ud802\ud803\ud804\ud805\ud806\ud807\ud808\ud809\ud80a\ud80b\ud80c\ud80d\ud80e\ud80f\ud810\ud811\ud812\ud813\ud814\ud815\ud816\ud817\ud818\ud819\ud81a\ud81b\ud81c\ud81d\ud81e\ud81f\ud820\ud821\ud822\ud823\ud824\ud825\ud826\ud827\ud828\ud829\ud82a\ud82b\ud82c\ud82d\ud82e\ud82f\ud830\ud831\ud832\ud833\ud834\ud835\ud836\ud837\ud838\ud839\ud83a\ud83b\ud83c\ud83d\ud83e\ud83f\ud840\ud841\ud842\ud843\ud844\ud845\ud846\ud847\ud848\ud849\ud84a\ud84b\ud84c\ud84d\ud84e\ud84f\ud850\ud851\ud852\ud853\ud854\ud855\ud856\ud857\ud858\ud859\ud85a\ud85b\ud85c\ud85d\ud85e\ud85f\ud860\ud861\ud862\ud863\ud864\ud865\ud866\ud867\ud868\ud869\ud86a\ud86b\ud86c\ud86d\ud86e\ud86f\ud870\ud871\ud872\ud873\ud874\ud875\ud876\ud877\ud878\ud879\ud87a\ud87b\ud87c\ud87d\ud87e\ud87f\ud880\ud881\ud882\ud883\ud884\ud885\ud886\ud887\ud888\ud889\ud88a\ud88b\ud88c\ud88d\ud88e\ud88f">;

/** Consumes an optional fill and alignment. Returns the alignment, or `""`, and the rest. */
type TakeAlign<S> = S extends `${infer Fill}${infer Rest}`
  ? (Fill extends HighSurrogate ? TakeOne<Rest, string>[1] : Rest) extends infer AfterFill
    ? [Fill, AfterFill] extends ["{" | "}", unknown]
      ? ["", S]
      : AfterFill extends `${Align}${string}`
        ? TakeOne<AfterFill, Align>
        : TakeOne<S, Align>
    : never
  : ["", S];

type TakeCount<S> = S extends `{${infer Name}}${infer Rest}`
  ? Name extends `${string}{${string}`
    ? ["", S]
    : [`{${Name}}`, Rest]
  : TakeRun<S, Digit>;

type TakePrecision<S> = S extends `.${infer Rest}`
  ? TakeCount<Rest>[0] extends ""
    ? ["", S]
    : TakeCount<Rest>
  : ["", S];

/**
 * The `Kind` of a spec, or `false` for a combination that Python refuses. `Flags` is the union of `""` and
 * whichever of the sign, `z`, `#` and `=` the spec has.
 */
type KindOf<Flags, Separator, Precision, T> = T extends ""
  ? Flags | Separator extends ""
    ? Precision extends ""
      ? "any"
      : "cut"
    : Precision extends ""
      ? "whole"
      : "float"
  : T extends "s"
    ? IfAllowed<Flags | Separator, "", "string">
    : T extends "n"
      ? IfAllowed<Separator, "", Precision extends "" ? "whole" : "float">
      : T extends FloatType
        ? "float"
        : IfAllowed<
            Precision | Extract<Flags, "z">,
            "",
            T extends "c"
              ? IfAllowed<Flags | Separator, "" | "=", "integer">
              : IfAllowed<Separator, T extends "d" ? string : "" | "_", "integer">
          >;

type IfAllowed<Found, Allowed, Result> = [Found] extends [Allowed] ? Result : false;

export type Spec<K = Kind, Width = string, Precision = string> = {
  kind: K;
  width: Width;
  precision: Precision;
};

type ParseCounts<S, Flags> =
  TakeCount<S> extends [infer Width, infer AfterWidth]
    ? TakeOne<AfterWidth, "," | "_"> extends [infer Separator, infer AfterSeparator]
      ? TakePrecision<AfterSeparator> extends [infer Precision, infer T extends Type]
        ? KindOf<Flags, Separator, Precision, T> extends infer K extends Kind
          ? Spec<K, Width, Precision>
          : false
        : false
      : never
    : never;

/**
 * Parses a spec, or returns `false` if it is outside Python's mini-language. `undefined` can't mark
 * failure, because without `strict` it is assignable to `Spec`.
 */
export type ParseSpec<S> =
  TakeAlign<S> extends [infer A, infer AfterAlign]
    ? TakeOne<AfterAlign, "-" | "+" | " "> extends [infer Sign, infer AfterSign]
      ? TakeOne<AfterSign, "z"> extends [infer Z, infer AfterZ]
        ? TakeOne<AfterZ, "#"> extends [infer Hash, infer AfterHash]
          ? ParseCounts<TakeOne<AfterHash, "0">[1], Extract<A, "="> | Sign | Z | Hash | "">
          : never
        : never
      : never
    : never;
