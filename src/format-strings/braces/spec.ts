// Parses the part of a braces field after the colon, in Python's format mini-language. The grammar:
//
// spec  = [[fill] align] [sign] ["z"] ["#"] ["0"] [count] ["," | "_"] ["." count] [type]
// count = digits | "{" name "}"
//
// spec-type.ts implements the same grammar in types; change the two together.

/**
 * The values that a spec accepts. `whole` is any number or bigint, as for `{:,}`. `cut` is a string or a
 * number, as for `{:.3}`, which truncates a string and rounds a number.
 */
export type Kind = "any" | "cut" | "string" | "integer" | "whole" | "float";

export interface Spec {
  readonly kind: Kind;
  readonly fill: string | undefined;
  readonly align: "<" | ">" | "^" | "=" | undefined;
  readonly sign: string;
  readonly noNegativeZero: boolean;
  readonly alternate: boolean;
  readonly zero: boolean;
  /** Digits, a nested field such as `{width}`, or `""` if there is no width. */
  readonly width: string;
  readonly separator: string;
  readonly precision: string;
  readonly type: string;
}

const SPEC =
  /^(?:([^{}])?([<>^=]))?([-+ ]?)(z?)(#?)(0?)(\d*|\{[^{}]*\})([,_]?)(?:\.(\d+|\{[^{}]*\}))?([bcdeEfFgGnosxX%]?)$/u;

/** Returns the kind of value that a spec accepts, or `undefined` for a combination that Python refuses. */
function kindOf(spec: Omit<Spec, "kind">): Kind | undefined {
  const { align, sign, noNegativeZero, alternate, separator, precision, type } = spec;
  const forNumbers = align === "=" || sign || noNegativeZero || alternate || separator;
  if (type === "") return forNumbers ? (precision ? "float" : "whole") : precision ? "cut" : "any";
  if (type === "s") return forNumbers ? undefined : "string";
  if (type === "n") return separator ? undefined : precision ? "float" : "whole";
  if ("eEfFgG%".includes(type)) return "float";
  if (precision || noNegativeZero) return undefined;
  if (type === "c") return sign || alternate || separator ? undefined : "integer";
  return separator === "," && type !== "d" ? undefined : "integer";
}

/** Parses a spec, or returns `undefined` if it is outside Python's mini-language. */
export function parseSpec(text: string): Spec | undefined {
  const match = SPEC.exec(text);
  if (!match) return undefined;
  const [, fill, align, sign, z, hash, zero, width, separator, precision = "", type] = match;
  const flags = { noNegativeZero: z !== "", alternate: hash !== "", zero: zero !== "" };
  const spec = { fill, align: align as Spec["align"], sign, ...flags, width, separator, precision, type };
  const kind = kindOf(spec);
  return kind && { kind, ...spec };
}
