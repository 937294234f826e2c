import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.mjs";

test("the local zone is that of the process", () => {
  const program = `import { strftime } from "typed-format/time";
    for (const at of ["2024-01-01", "2024-07-01"]) console.log(strftime("%F %R %z", new Date(at), { timeZone: "local" }));`;
  const options = { cwd: root, encoding: "utf8", env: { ...process.env, TZ: "America/St_Johns" } };
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toBe(
    "2023-12-31 20:30 -0330\n2024-06-30 21:30 -0230\n",
  );
});
