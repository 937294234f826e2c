// The real streams, so each test runs a child process.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/project.mjs";

const IMPORT = 'import { d, eprintf, fmt, lit, printf, printfLn, s } from "typed-format";';

function run(program, after = "") {
  const command = `{ "$0" --input-type=module -e "$1"; echo "exit $?" >&2; } ${after}`;
  const options = { cwd: root, encoding: "utf8" };
  const { stdout, stderr } = spawnSync("sh", ["-c", command, process.execPath, IMPORT + program], options);
  return { stdout, stderr };
}

test("printf and printfLn reach standard output, and eprintf standard error", () => {
  const program =
    "printf(fmt`${s}-`, 'é'); eprintf(fmt`${d}!`)(1); printfLn(d)(2); console.log('log'); printfLn(lit(''));";
  expect(run(program)).toEqual({ stdout: "é-2\nlog\n\n", stderr: "1!exit 0\n" });
});

test("each call is one write, after the last argument", () => {
  const program = `
    const events = [];
    for (const name of ["stdout", "stderr"]) process[name].write = (text) => events.push([name, text]);
    const two = s.append("\\n").append(d);
    for (const print of [printf, printfLn, eprintf]) {
      const partial = print(two)("a");
      events.push("waiting");
      partial(1);
      print(two, "b", 2);
    }
    delete process.stdout.write;
    console.log(JSON.stringify(events));`;
  const due = (name, end = "") => ["waiting", [name, `a\n1${end}`], [name, `b\n2${end}`]];
  expect(JSON.parse(run(program).stdout)).toEqual([
    ...due("stdout"),
    ...due("stdout", "\n"),
    ...due("stderr"),
  ]);
});

describe("| head -1 behaves as it does for console.log", () => {
  // Far more than a pipe holds, so that a write is sure to fail.
  const lines = (print) => `for (let n = 0; n < 2000; n++) ${print}("line " + n + " ".repeat(500));`;

  test.each([
    ["printfLn(s)", "console.log"],
    ["printf(fmt`${s}\\n`)", "console.log"],
  ])("%s", (ours, theirs) => {
    const result = run(lines(ours), "| head -1");
    expect(result).toEqual(run(lines(theirs), "| head -1"));
    expect(result).toEqual({ stdout: `line 0${" ".repeat(500)}\n`, stderr: "exit 0\n" });
  });

  test("also once a Worker exists", () => {
    const worker =
      'import { Worker } from "node:worker_threads"; new Worker("setTimeout(() => {}, 300)", { eval: true });';
    expect(run(worker + lines("printfLn(s)"), "| head -1").stderr).toBe("exit 0\n");
  });

  test("the program's own error listener still hears of it", () => {
    const listen = 'process.stdout.once("error", (error) => console.error(error.code));';
    expect(run(listen + lines("printfLn(s)"), "| head -1").stderr).toBe("EPIPE\nexit 0\n");
  });
});

test.each([
  ["no process", "undefined"],
  ["a bundler's stand-in for process", "{ env: {} }"],
])("with %s, whole lines go to the console", (_, standIn) => {
  const program = `
    const { stdout } = process;
    const calls = [];
    for (const name of ["log", "error"]) console[name] = (...args) => calls.push([name, ...args]);
    globalThis.process = ${standIn};
    printf(s, "a");
    eprintf(s, "x");
    printf(s, "%d\\n\\nc");
    eprintf(s, "y\\n");
    printfLn(d, 1);
    stdout.write(JSON.stringify(calls));`;
  expect(JSON.parse(run(program).stdout)).toEqual([
    ["log", "a%d"],
    ["log", ""],
    ["error", "xy"],
    ["log", "c1"],
  ]);
});

test("%Z in the local zone follows a change of TZ", () => {
  const program = `import { fromStrftime } from "typed-format/time";
    const stamp = fromStrftime("%R %Z", { timeZone: "local" });
    for (process.env.TZ of ["America/New_York", "America/Chicago", "UTC"]) console.log(stamp.render(new Date(0)));`;
  expect(run(program).stdout).toBe("19:00 EST\n18:00 CST\n00:00 UTC\n");
});
