import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.mjs";

test("strftime takes a locale that is not known for English, and not for the machine's", () => {
  const program = `
    import { strftime } from "typed-format/time";
    const text = strftime("%A %B %x %Z", new Date(0), { locale: "xx", timeZone: "Europe/Berlin" });
    console.log(new Intl.DateTimeFormat().resolvedOptions().locale, text);`;
  const options = { cwd: root, env: { ...process.env, LC_ALL: "de_DE.UTF-8" }, encoding: "utf8" };
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toBe(
    "de-DE Thursday January 01/01/1970 GMT+1\n",
  );
});
