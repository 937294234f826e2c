// Runs a bundle in headless Chromium, under a content security policy that forbids eval.

import { execFile } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { HOSTILE, recipeSource } from "../support/recipes.js";

const PAGE = '<!doctype html><meta charset="utf-8"><body><script type="module" src="/page.js"></script>';

// The page tries eval itself, to show that the policy holds.
const SCRIPT = `import { d, fmt, printf } from "typed-format";
import { smoke } from "./smoke.js";
import page from "./recipe.js";
const report = [await smoke()];
try { Function("1"); } catch { report.push("no eval"); }
console.log = (line) => report.push(line);
printf(fmt\`printed \${d}\\n\`, 1);
const isText = (value) => {
  document.body.innerHTML = page.render([value, value], value);
  const all = [...document.body.querySelectorAll("*")];
  const [, first, second, note] = all;
  const isItem = (item) => item.attributes.length === 1 && item.title === value && item.textContent === value;
  return all.length === 4 && isItem(first) && isItem(second) && note.textContent === value;
};
report.push(\`\${${JSON.stringify(HOSTILE)}.filter(isText).length} values stay text\`);
document.body.textContent = report.join("; ");`;

/** The text of the page once it has run. `project` has the package installed. */
export async function pageText(project) {
  writeFileSync(join(project, "recipe.js"), recipeSource("A page", "page"));
  const stdin = { contents: SCRIPT, resolveDir: project };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  const server = createServer(({ url }, response) => {
    const [type, body] = url === "/page.js" ? ["text/javascript", bundle.text] : ["text/html", PAGE];
    response
      .writeHead(200, { "content-type": type, "content-security-policy": "default-src 'self'" })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const flags = [
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
    ...["--disable-background-networking", "--disable-component-update"],
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    `--user-data-dir=${join(project, "profile")}`,
    ...["--virtual-time-budget=20000", "--dump-dom", `http://127.0.0.1:${server.address().port}/`],
  ];
  try {
    const { stdout } = await promisify(execFile)(process.env.CHROMIUM ?? "chromium", flags, {
      timeout: 120_000,
    });
    return /<body>(.*)<\/body>/s.exec(stdout)?.[1];
  } finally {
    server.close();
  }
}
