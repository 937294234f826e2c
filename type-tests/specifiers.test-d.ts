import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  asInt,
  type Buildable,
  base,
  base64,
  base64Url,
  bin,
  build,
  bytes,
  char,
  commas,
  constant,
  d,
  e,
  expt,
  type Format,
  f,
  fixed,
  float,
  fmt,
  formatSymbol,
  fp,
  fstr,
  g,
  generic,
  groupInt,
  hex,
  int,
  json,
  l,
  o,
  oct,
  oneOf,
  ords,
  percent,
  plural,
  prec,
  prefixBin,
  prefixHex,
  prefixOct,
  pretty,
  repr,
  s,
  sci,
  scifmt,
  shortest,
  shown,
  text,
  u,
  utc,
  w,
  x,
} from "typed-format";

declare function some<T>(): T;
type Int = number | bigint;
type FixedOptions = NonNullable<Parameters<typeof fixed>[1]>;

// Text
expectType<Format<string, [string]>>(s);
expectType<Format<string, [string]>>(text);
expectType<Format<string, [string]>>(l);
expectType<Format<string, [string]>>(char);
expectType<Format<string, [string]>>(asInt);
expectError(s.render(1));
expectType<Format<string, [string | URL]>>(fp);
expectError(fp.render({ href: "file:///a" }));
expectType<Format<string, ["on" | "off"]>>(oneOf("on", "off"));
expectError(oneOf("on", "off").render(some<string>()));

// Integers
expectType<Format<string, [Int]>>(d);
expectType<Format<string, [Int]>>(int);
expectType<Format<string, [Int]>>(u);
expectType<Format<string, [Int]>>(o);
expectType<Format<string, [Int]>>(x);
expectType<Format<string, [Int]>>(bin);
expectType<Format<string, [Int]>>(oct);
expectType<Format<string, [Int]>>(prefixBin);
expectType<Format<string, [Int]>>(prefixOct);
expectType<Format<string, [Int]>>(prefixHex);
expectType<Format<string, [Int]>>(commas);
expectType<Format<string, [Int]>>(ords);
expectType<Format<string, [Int]>>(base(3));
expectType<Format<string, [Int]>>(bytes());
expectType<Format<string, [Int]>>(groupInt(4, "_"));
expectType<Format<string, [Int]>>(plural("a", "b"));
expectType<Format<string, [Int]>>(bytes(fixed(2)["%"](" "), { units: "si" }));
expectError(d.render("1"));
expectType<Format<string, [Int | Uint8Array]>>(hex);
expectError(hex.render([1]));

// Floats
expectType<Format<string, [number]>>(f);
expectType<Format<string, [number]>>(e);
expectType<Format<string, [number]>>(g);
expectType<Format<string, [number]>>(shortest);
expectType<Format<string, [number]>>(float);
expectType<Format<string, [number]>>(fixed(2));
expectType<Format<string, [number]>>(expt(2));
expectType<Format<string, [number]>>(prec(2));
expectType<Format<string, [number]>>(percent(2, { sign: "always" }));
expectError(f.render(1n));
expectType<Format<string, [Int | string]>>(sci);
expectType<Format<string, [Int | string]>>(scifmt("fixed", 2));
expectError(sci.render(null));

// Bytes and dates
expectType<Format<string, [Uint8Array]>>(base64);
expectType<Format<string, [Uint8Array]>>(base64Url);
expectError(base64.render("text"));
expectType<Format<string, [Date]>>(utc);
expectError(utc.render(0));

// Any value
expectType<Format<string, [Buildable]>>(build);
expectError(build.render({}));
expectType<Format<string, [unknown]>>(w);
expectType<Format<string, [unknown]>>(shown);
expectType<Format<string, [unknown]>>(generic);
expectType<Format<string, [unknown]>>(json);
expectType<Format<string, [unknown]>>(constant("*"));
expectError(w.render());

// At once
expectType<string>(pretty(new Date()));
expectType<string>(repr(undefined));
expectType<string>(fstr`${"a"} ${1} ${2n} ${true} ${new Date()} ${{ [formatSymbol]: () => "" }}`);
expectError(pretty(null));
expectError(repr());
expectError(fstr`${some<number | undefined>()}`);
expectError(fstr`${some<{ id: number }>()}`);
expectError(fstr`${some<Promise<string>>()}`);
expectError(fstr`${some<string[]>()}`);
expectError(fstr`${some<() => string>()}`);
expectError(fstr`${some<unknown>()}`);
expectError(fstr`${s}`);

// Parameters
expectError(fmt`${fixed}`);
expectError(oneOf(1, 2));
expectError(constant(0));
expectError(base("16"));
expectError(groupInt(3));
expectError(plural("one"));
expectError(fixed());
expectError(expt("2"));
expectError(prec(2n));
expectError(scifmt("engineering"));
expectError(bytes(s));
expectError(bytes(fmt`${f}${f}`));
expectError(bytes(f, { units: "binary" }));
expectAssignable<FixedOptions>({
  group: " ",
  trim: true,
  negativeZero: false,
  rounding: "halfExpand",
} as const);
expectNotAssignable<FixedOptions>({ group: true });

// The words of oneOf are not widened by where it stands
expectType<Format<string, ["a" | "b", string]>>(fmt`${oneOf("a", "b")}${s}`);
expectNotAssignable<Format<string, [string]>>(oneOf("a"));

for (const rounding of ["halfEven", "toFixed", "halfExpand", "floor", "ceil", "trunc"] as const)
  expectType<Format<string, [number]>>(percent(0, { rounding }));
expectError(fixed(0, { rounding: "round" }));
