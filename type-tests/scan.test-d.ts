import { expectAssignable, expectError, expectType } from "tsd";
import {
  build,
  contramap,
  d,
  type Format,
  f,
  field,
  fmt,
  fromBraces,
  fromPrintf,
  fromTemplate,
  hex,
  joined,
  list,
  makeFormat,
  maybe,
  oneOf,
  padLeft,
  quoted,
  s,
  same,
  tuple,
  utc,
  variant,
} from "typed-format";
import {
  bigInt,
  greedy,
  type ScanError,
  type Scanned,
  type ScanResult,
  safeInt,
  scan,
  scanAll,
  scanLines,
  takeTill,
  takeWhile,
} from "typed-format/scan";
import { dateDash, fromStrftime, hms, rfc3339 } from "typed-format/time";

declare function some<T>(): T;
declare function read<A extends unknown[]>(format: Format<string, A>): Scanned<A>;
type Int = number | bigint;

const row = fmt`${safeInt} ${s} ${padLeft(4, f)}`;

const result = scan(row, "");
expectType<ScanResult<[number, string, number]>>(result);
if (!result.ok) expectType<ScanError>(result.error);
expectError(result.values);
expectError(scan("%d", ""));
expectError(scan(row, new Uint8Array()));
expectError(
  scan(
    s.into((text) => text.length),
    "",
  ),
);

// What is only written is dropped
expectType<[Int, Int, string, "a" | "b"]>(read(fmt`${d}${hex}${build}${oneOf("a", "b")}`));
expectType<[string, Int, number]>(read(fromPrintf("%s %d %f")));
expectType<[string, { p: { x: number }; n: Int }]>(read(fromBraces("{} {p.x:f} {n:d}")));
expectType<[{ user: string }]>(read(fromTemplate("${user}")));
expectType<[{ user: string }]>(read(fromPrintf("%(user)s")));
expectAssignable<[{ a: string; n: Int }]>(read(same`${field("a", build)} ${field("n", hex)}`));
expectType<[URL, boolean]>(
  read(fmt`${makeFormat((url: URL) => url.href)}${makeFormat((on: boolean) => `${on}`)}`),
);

expectType<IterableIterator<{ values: [number, string, number]; offset: number }>>(scanAll(row, ""));
expectError(scanAll(row, ["a"]));

type Lines = AsyncIterableIterator<ScanResult<[number, string, number]> & { line: number }>;
expectAssignable<Lines>(scanLines(row, "", { skip: 1, encoding: "latin1" }));
expectAssignable<Lines>(scanLines(row, some<AsyncIterable<Uint8Array>>()));
expectAssignable<Lines>(scanLines(row, some<ReadableStream<Uint8Array>>()));
for await (const result of scanLines(row, "", { recordStart: /^\d/ })) {
  expectType<number>(result.line);
  if (result.ok === true) expectType<[number, string, number]>(result.values);
  else expectType<string>(result.text);
}
expectError(scanLines(row, "", { recordStart: "^2024" }));
expectError(scanLines(row, [1]));
expectError(scanLines(row, some<Promise<string>>()));
expectError(scanLines(row, "", { skip: true }));

expectType<Format<string, [number]>>(safeInt);
expectType<Format<string, [bigint]>>(bigInt);
expectType<Format<string, [string]>>(takeWhile((character) => character < "z"));
expectType<Format<string, [string]>>(takeTill((character) => character < "z"));
expectError(safeInt.render(1n));
expectError(bigInt.render(1));
expectError(takeWhile(/a/));
expectError(takeTill("a"));

expectType<[Date, Date, Date]>(
  read(fmt`${fromStrftime("%F", { year: 2024 })} ${utc} ${same`${dateDash} ${hms}`}`),
);
expectType<[{ when: Date }]>(read(fromBraces("{when:%F}")));
expectType<[number[], string[][]]>(read(fmt`${joined(",", safeInt)} ${list(list())}`));
expectType<[(readonly [string, Date])[]]>(read(list(tuple(s, hms))));
expectType<[number | undefined, string | undefined]>(read(fmt`${maybe(safeInt)} ${maybe()}`));
expectType<[(Date | undefined)[] | undefined]>(read(maybe(list(maybe(hms)))));
const [event] = read(variant("is", { idle: "idle", at: field("when", hms) }));
expectType<"idle" | "at">(event.is);
if (event.is === "at") expectType<Date>(event.when);
expectType<[Set<string>]>(
  read(contramap((set: Set<string>) => set, list(s), { inverse: (items) => new Set(items) })),
);
expectError(contramap((n: number) => n, safeInt, { inverse: (n) => `${n}` }));
expectType<ScanResult<[number]>>(scan(safeInt, "", { spaces: "loose" }));
expectError(scanAll(safeInt, "", { spaces: "any" }));
expectError(scanLines(safeInt, "", { lines: "yes" }));
expectError(fromStrftime("%F", { year: new Date() }));

expectType<Format<string, [string]>>(greedy);
expectType<ScanResult<[string, number]>>(scan(fmt`${greedy} ${safeInt}`, ""));
expectError(greedy.render(1));
expectType<ScanResult<[string]>>(scan(quoted(s, { quote: "needed" }), ""));
expectType<ScanResult<[number[]]>>(scan(quoted(list(safeInt)), ""));
expectType<ScanResult<[Date]>>(scan(rfc3339, ""));
expectType<ScanResult<[Date]>>(scan(fromStrftime("%F %T%.f %N %6N %3N %f"), ""));
expectError(rfc3339.render("2024-03-01T00:00:00Z"));
expectError(fromStrftime("%2N"));
expectError(fromStrftime("%-f"));

expectError(scanLines(d, "", { skip: -2 }));
