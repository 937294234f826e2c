// A template gives a program the same arguments through bindingTag as it gives directly.
import { $ as execa } from "execa";
import { bindingTag, d, fmt, ifElse, joined, lit, maybe, s, unwords, when } from "typed-format";
import { describe, expect, test } from "vitest";
import { $ as zx } from "zx";

const FILE = "f 1.txt; echo $HOME";
const yes = () => true;

// Each has the direct call, and the same through a binding tag. `printf` brackets each argument.
const COMMANDS = [
  ["a backslash", ($) => $`printf [%s] \\d+ ${FILE}`, (run) => run`printf [%s] \\d+ ${s}`.render(FILE)],
  [
    "escaped blanks",
    ($) => $`printf [%s] a\tb\x20c\u{20}d ${FILE} e\\\\${3}`,
    (run) => run`printf [%s] a\tb\x20c\u{20}d ${s} e\\\\${d}`.render(FILE, 3),
  ],
  [
    "an escaped semicolon, dollar and backtick",
    ($) => $`printf [%s] a\\; \\\$b \\\`c ${FILE}`,
    (run) => run`printf [%s] a\\; \\\$b \\\`c ${s}`.render(FILE),
  ],
  [
    "a line that goes on",
    ($) => $`printf [%s] a\
b ${FILE}`,
    (run) =>
      run`printf [%s] a\
b ${s}`.render(FILE),
  ],
  [
    "fragments",
    ($) => $`printf [%s] \\w ${FILE} \\d ${"b"} \\s\\S ${1}`,
    (run) =>
      run`printf [%s] ${maybe(fmt`\\w ${s}`, "")}${when(fmt` \\d ${s}`)} ${ifElse(yes, fmt`\\s\\S ${d}`)}`.render(
        FILE,
        true,
        "b",
        1,
      ),
  ],
  [
    "lists",
    ($) => $`printf [%s] ${[FILE, "", "\\"]} -e \\b${"x"} -e \\b${"y"} end`,
    (run) =>
      run`printf [%s] ${unwords(s)} ${joined(" ", fmt`-e \\b${s}`)} ${lit("end")}`.render(
        [FILE, "", "\\"],
        ["x", "y"],
      ),
  ],
];

describe.each([
  ["execa", execa],
  ["zx", zx],
])("%s", (_, $) => {
  test.each(COMMANDS)("%s", async (_, direct, bound) => {
    const { stdout } = await direct($);
    expect(stdout).toContain(`[${FILE}]`);
    expect((await bound(bindingTag($, { numbers: "text" }))).stdout).toBe(stdout);
  });
});
