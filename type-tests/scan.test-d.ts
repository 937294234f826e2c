import { expectAssignable, expectError, expectType } from "tsd";
import {
  build,
  d,
  type Format,
  f,
  field,
  fmt,
  fromBraces,
  fromPrintf,
  fromTemplate,
  hex,
  makeFormat,
  oneOf,
  padLeft,
  s,
  same,
} from "typed-format";
import {
  bigInt,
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
expectType<Lines>(scanLines(row, "", { skip: 1, encoding: "latin1" }));
expectType<Lines>(scanLines(row, some<AsyncIterable<Uint8Array>>()));
expectType<Lines>(scanLines(row, some<ReadableStream<Uint8Array>>()));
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
