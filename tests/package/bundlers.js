// Each builds page/ in a project, for a browser, and gives its entry and the files that load before it runs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { node, tool, write } from "./projects.js";

function vite(project) {
  const build = {
    outDir: "by-vite",
    manifest: true,
    modulePreload: false,
    rolldownOptions: { input: "page/main.js" },
  };
  write(project, { "vite.config.js": `export default ${JSON.stringify({ build })};` });
  node(project, tool("vite/bin/vite.js"), "build");
  const chunks = JSON.parse(readFileSync(join(project, "by-vite/.vite/manifest.json")));
  const loaded = new Set(["page/main.js"]);
  for (const name of loaded) for (const other of chunks[name].imports ?? []) loaded.add(other);
  const firstLoad = [...loaded].map((name) => join(project, "by-vite", chunks[name].file));
  return { entry: firstLoad[0], firstLoad };
}

function webpack(project) {
  const path = join(project, "by-webpack");
  // As ES modules, so that Node can run the page.
  const output = { path, module: true, filename: "[name].js", chunkFilename: "[name].js" };
  const config = { mode: "production", entry: "./page/main.js", output, experiments: { outputModule: true } };
  const script = `require("webpack")(${JSON.stringify(config)}, (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
    console.log(JSON.stringify(stats.toJson().entrypoints.main.assets));
  })`;
  const firstLoad = JSON.parse(node(project, "-e", script)).map(({ name }) => join(path, name));
  return { entry: join(path, "main.js"), firstLoad };
}

export const bundlers = { Vite: vite, webpack };
