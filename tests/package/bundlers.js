// Runs Vite and webpack in a project that has the package installed.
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

/** Builds for production, as ES modules so that Node can run them. Returns the files of each first load. */
function runWebpack(project, builds, optimization = {}) {
  const configs = builds.map(({ entry, path, target }) => ({
    mode: "production",
    entry,
    target,
    optimization,
    output: { path, module: true, filename: "[name].js", chunkFilename: "[name].js" },
    experiments: { outputModule: true },
  }));
  write(project, { "webpack.json": configs });
  // On one core, the minifier runs in webpack's own thread. Otherwise each small build would start a
  // worker, which takes longer than the build does.
  const script = `(async () => {
    require("node:os").availableParallelism = () => 1;
    for (const config of require("./webpack.json")) {
      const stats = await require("node:util").promisify(require("webpack"))(config);
      if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
      console.log(JSON.stringify(stats.compilation.entrypoints.get("main").getFiles()));
    }
  })()`;
  const lines = node(project, "-e", script).split("\n");
  return lines.map((line, at) => JSON.parse(line).map((name) => join(builds[at].path, name)));
}

function webpack(project) {
  const path = join(project, "by-webpack");
  const [firstLoad] = runWebpack(project, [{ entry: "./page/main.js", path }]);
  return { entry: join(path, "main.js"), firstLoad };
}

/** Each builds page/ for a browser, and gives its entry and the files that load before it runs. */
export const bundlers = { Vite: vite, webpack };

/** Bundles each script alone, by webpack, and gives the file of each. */
export function bundleEach(project, scripts, optimization) {
  const folder = join(project, "one-by-one");
  write(folder, Object.fromEntries(scripts.map((script, at) => [`${at}.js`, script])));
  const builds = scripts.map((_, at) => ({
    entry: join(folder, `${at}.js`),
    path: join(folder, `${at}-bundled`),
    target: "node",
  }));
  return runWebpack(project, builds, optimization).flat();
}
