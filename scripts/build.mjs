// Builds dist/ from nothing, so that the output of a deleted source file can't be shipped.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { compilers, root } from "./project.mjs";

rmSync(`${root}/dist`, { recursive: true, force: true });
try {
  execFileSync(process.execPath, [compilers["7"], "-p", root], { stdio: "inherit" });
} catch {
  process.exitCode = 1;
}
