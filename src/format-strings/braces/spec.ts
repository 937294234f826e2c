// spec  = [[fill] align] [sign] ["z"] ["#"] ["0"] [count] ["," | "_"] ["." count] [type]
// count = digits | "{" name "}"
// spec-type.ts is this parser's twin: the two change together.

/** What a spec takes: `whole` is a number or a bigint, and `cut` a string or a number. */
export type Kind = "any" | "cut" | "string" | "integer" | "whole" | "float";

export interface Spec {
  readonly kind: Kind;
  readonly fill: string | undefined;
  readonly align: "<" | ">" | "^" | "=" | undefined;
  readonly sign: string;
  readonly noNegativeZero: boolean;
  readonly alternate: boolean;
  readonly zero: boolean;
  /** Digits, a nested field, or `""`. */
  readonly width: string;
  readonly separator: string;
  readonly precision: string;
  readonly type: string;
}

const SPEC =
  /^(?:([^{}])?([<>^=]))?([-+ ]?)(z?)(#?)(0?)(\d*|\{[^{}]*\})([,_]?)(?:\.(\d+|\{[^{}]*\}))?([bcdeEfFgGnosxX%]?)$/u;

/** `undefined` for the combinations that Python refuses. */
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

/** `undefined` for a spec that is not Python's. */
export function parseSpec(text: string): Spec | undefined {
  const match = SPEC.exec(text);
  if (!match) return undefined;
  const [, fill, align, sign, z, hash, zero, width, separator, precision = "", type] = match;
  const flags = { noNegativeZero: z !== "", alternate: hash !== "", zero: zero !== "" };
  const spec = { fill, align: align as Spec["align"], sign, ...flags, width, separator, precision, type };
  const kind = kindOf(spec);
  return kind && { kind, ...spec };
}
