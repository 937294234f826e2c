import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.js"],
    setupFiles: ["tests/support/setup.js"],
    // Some tests run the compiler. No test passes or fails by its speed.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // The build runs as users get it, not through Vite.
    server: { deps: { external: [/\/dist\//, /\/\.scratch\//] } },
  },
});
