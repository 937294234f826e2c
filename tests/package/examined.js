// What an example calls to check its claims, in a process of its own. See support/examples.js.
import assert from "node:assert/strict";

globalThis.examined = {
  gives: assert.deepEqual,
  throws: (run, text) => assert.rejects(run, ({ message }) => message.includes(text)),
};

// Node would print the line that threw, which is the whole of a minified bundle.
process.on("uncaughtException", ({ message }) => {
  console.error(message);
  process.exit(1);
});
