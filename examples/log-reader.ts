// Reads a web server's access log of any size, and adds up the bytes sent for each status.
// Pass the log's path as an argument. A line that does not match is reported and skipped.
import { createReadStream } from "node:fs";
import { bytes, d, fmt, fromBraces, padLeft, printfLn, s, utc } from "typed-format";
import { scanLines } from "typed-format/scan";

// The format describes one line. Each line is read as a record, whose `time` is a Date.
const entry = fromBraces(
  '{host} - {user} [{time:%d/%b/%Y:%T %z}] "{method} {path} HTTP/{version}" {status:d} {size:d}',
);

const log = createReadStream(process.argv[2] ?? "examples/access.log");
const totals = new Map<number | bigint, { sent: bigint; last: Date }>();

for await (const result of scanLines(entry, log)) {
  if (result.ok) {
    const [{ time, status, size }] = result.values;
    totals.set(status, { sent: (totals.get(status)?.sent ?? 0n) + BigInt(size), last: time });
  } else {
    printfLn(fmt`skipped ${s}`, result.error.message);
  }
}

for (const [status, { sent, last }] of totals) {
  printfLn(fmt`${d}${padLeft(8, bytes())}, last at ${utc}`, status, sent, last);
}
