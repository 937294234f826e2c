// Whole files, in the layouts that real programs write.
import { scanLines } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";
import * as layouts from "../scan/samples/layouts.ts";
import { read } from "../support/files.js";

const sample = (name) => read(`tests/scan/samples/${name}`);
const loose = { spaces: "loose" };

async function rows(format, source, options) {
  const all = [];
  for await (const result of scanLines(format, source, options))
    all.push(result.values ?? result.error.message);
  return all;
}

test.each(Object.keys(compilers))("each layout has its type under TypeScript %s", (version) => {
  expect(compile(version, { "layouts.ts": sample("layouts.ts") }).errors).toEqual([]);
});

test.each([{}, loose])("syslog, with %j", async (options) => {
  expect(await rows(layouts.syslog, sample("syslog.txt"), options)).toEqual([
    [new Date("2024-06-30T23:59:58Z"), "gate", "kernel", undefined, "usb 1-1: new device number 4"],
    [new Date("2024-07-01T00:00:01Z"), "gate", "CRON", 2210, "(root) CMD (run-parts  /etc/cron.daily)"],
    [new Date("2024-07-01T00:21:28Z"), "gate", "sshd", 731, "Accepted publickey for deploy from 192.0.2.7"],
    [new Date("2024-07-12T06:25:00Z"), "gate", "systemd", 1, "Started rotation of log files."],
  ]);
});

test.each([{}, loose])("an access log, with %j", async (options) => {
  const none = undefined;
  expect(await rows(layouts.access, sample("access.txt"), options)).toEqual([
    [
      "192.0.2.1",
      none,
      new Date("2023-10-09T20:55:36Z"),
      "GET",
      "/index.html",
      "1.1",
      200,
      2326,
      none,
      "curl/8.4.0",
    ],
    [
      "198.51.100.4",
      "ann",
      new Date("2023-10-09T20:56:02Z"),
      "POST",
      "/login?next=%2F",
      "2.0",
      302,
      none,
      "https://example.org/",
      "Mozilla/5.0 (X11; Linux x86_64)",
    ],
    ["2001:db8::9", none, new Date("2023-10-09T20:56:40Z"), "HEAD", "/", "1.0", 304, none, none, none],
  ]);
});

test("logcat", async () => {
  expect(await rows(layouts.logcat, sample("logcat.txt"), loose)).toEqual([
    [new Date("2017-03-17T16:13:38.811Z"), 1702, 2395, "D", "WindowManager", "relayout: visible=true"],
    [new Date("2017-03-17T16:13:38.819Z"), 1702, 18671, "I", "chatty", "uid=1000 expire 3 lines"],
    [new Date("2017-03-17T16:13:39.004Z"), 28601, 28601, "E", "Net Stack", "timed out:  retrying"],
  ]);
  expect((await rows(layouts.logcat, sample("logcat.txt")))[0]).toContain('set spaces to "loose"');
});

test("log4j", async () => {
  expect(
    (await rows(layouts.log4j, sample("log4j.txt"), loose)).map(([record]) => Object.values(record)),
  ).toEqual([
    [new Date("2024-02-29T18:01:47.978Z"), "INFO", "main", "org.example.App", "started"],
    [
      new Date("2024-02-29T18:01:48.003Z"),
      "ERROR",
      "pool-1 worker 2",
      "org.example.Db",
      "no route [retry 1]",
    ],
    [new Date("2024-03-01T00:00:00Z"), "WARN", "main", "org.example.App", ""],
  ]);
});

test("df", async () => {
  expect(await rows(layouts.df, sample("df.txt"), { ...loose, skip: 1 })).toEqual([
    ["/dev/sda1", 263174212, 184221948, 65514124, 74, "/"],
    ["tmpfs", 65536, 0, 65536, 0, "/dev"],
    ["/dev/sdb1", 976283900, 90140, 976193760, 1, "/media/Backup Disk"],
  ]);
});

test("meminfo", async () => {
  expect((await rows(layouts.meminfo, sample("meminfo.txt"), loose)).flat()).toEqual([
    { name: "MemTotal", amount: 24608508, unit: "kB" },
    { name: "Active(anon)", amount: 1204, unit: "kB" },
    { name: "VmallocTotal", amount: 34359738367, unit: "kB" },
    { name: "HugePages_Total", amount: 0 },
  ]);
});

describe("a CSV file as people save it", () => {
  const file = sample("orders.csv");
  const orders = [
    [1, "Lee, Ann", 'said "soon"', 12.5],
    [2, "Zoë", "", 7],
    [3, "Bob", "=1+1", 0.25],
  ];
  const orderRows = (source, options) => rows(layouts.order, source, { skip: 1, ...options });

  test("with Windows line ends and a byte-order mark", async () => {
    expect(await orderRows(Buffer.from(`\ufeff${file.replaceAll("\n", "\r\n")}`))).toEqual(orders);
  });

  test("with blanks after its commas", async () => {
    const spaced = file.replace(/,(?! )/g, ", ");
    expect(await orderRows(spaced, loose)).toEqual(orders);
    expect(await orderRows(spaced)).toEqual(
      orders.map(() => expect.stringContaining('set spaces to "loose"')),
    );
  });

  test("with a title above its header", async () => {
    expect(await orderRows(`Orders\n${file}`)).toEqual([
      expect.stringMatching(/^line 2, column 1: expected an integer, found "id,customer/),
      ...orders,
    ]);
  });

  test("with a field that spans lines", async () => {
    expect((await orderRows('\n4,"a\nb",c,1.00'))[0]).toContain(
      "a field that spans lines needs a CSV parser",
    );
  });
});
