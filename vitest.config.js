import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { entries, root } from "./scripts/project.mjs";

// These need the build: they run a compiler, a bundler or a process of their own.
const ON_THE_BUILD = ["tests/built/**/*.test.js", "tests/api/api.test.js"];

const common = {
  setupFiles: ["tests/support/setup.js"],
  // Some tests run the compiler. No test passes or fails by its speed.
  testTimeout: 240_000,
  hookTimeout: 240_000,
};

const sourceOf = (entry) => ({
  find: new RegExp(`^${entry}$`),
  replacement: join(root, entry.replace("typed-format", "src"), "index.ts"),
});

export default defineConfig(({ mode }) => ({
  test: {
    // Vitest would leave one core to itself, and so run the files one by one on a machine with two.
    maxWorkers: availableParallelism(),
    coverage: { include: ["src/**/*.ts"], reporter: ["text", "html"] },
    projects: [
      {
        resolve: { alias: entries.map(sourceOf) },
        test: {
          ...common,
          name: "unit",
          include: ["tests/**/*.test.js"],
          exclude: [...ON_THE_BUILD, "**/node_modules/**"],
          // The source is loaded once for each worker, not once for each file.
          isolate: false,
          // The quick run tries a quarter of each property's inputs. `npm test` tries them all.
          env: mode === "quick" ? { RUNS: process.env.RUNS ?? "75" } : {},
        },
      },
      {
        test: {
          ...common,
          name: "built",
          include: ON_THE_BUILD,
          // The build runs as users get it, not through Vite.
          server: { deps: { external: [/\/dist\//, /\/\.scratch\//] } },
        },
      },
    ],
  },
}));
