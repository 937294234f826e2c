// Keeps webpack's own minifier from inlining our functions, which it sometimes does wrongly. Seen in webpack
// 5.114.1 and 5.114.2, where `mode: "production"` turns that minifier on.
//
// Both bugs need a function that has a single caller in the bundle:
// - A function that only forwards to another loses what was already inlined into its argument:
//   `function when(x) { return K(x) } function fixed(n) { return T(n, n) } when(fixed(2))` becomes `K()`.
// - A callback's body is moved into the function that calls it, and a variable of each can get the same name.
//
// The minifier leaves the parameters of a function alone if the function mentions `arguments`. So this step
// starts each function with the statement `arguments;`, which does nothing, and which minifiers then remove.
// To see whether the step is still needed, take it out of build.mjs and run `npm run test:package`.

import MagicString from "magic-string";
import { parseSync, Visitor } from "rolldown/utils";

/** An output plugin for rolldown. */
export const webpackWorkaround = {
  name: "webpack-workaround",
  renderChunk(code, { fileName }) {
    const edited = new MagicString(code);
    new Visitor({
      FunctionDeclaration({ params, body }) {
        if (params.length > 0) edited.appendLeft(body.start + 1, " arguments;");
      },
    }).visit(parseSync(fileName, code).program);
    return { code: edited.toString(), map: edited.generateMap({ hires: true }) };
  },
};
