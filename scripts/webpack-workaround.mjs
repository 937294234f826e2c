// Keeps webpack's own minifier from inlining the functions that it inlines wrongly. Seen in webpack
// 5.114.1 and 5.114.2, where `mode: "production"` turns that minifier on.
//
// Both bugs need a function that has a single caller in the bundle:
// - A function that only forwards to another loses what was already inlined into its argument:
//   `function when(x) { return K(x) } function fixed(n) { return T(n, n) } when(fixed(2))` becomes `K()`.
// - A function that calls a callback has the callback's body moved into it, and a variable of each can
//   then get the same name.
//
// The minifier does not inline a function that has a rest parameter, so this step adds an unused one,
// which changes neither the function's behaviour nor its `length`. To see whether the step is still
// needed, take it out of build.mjs and run `npm run test:package`.

import MagicString from "magic-string";
import { parseSync, Visitor } from "rolldown/utils";

const isCall = (node) => node?.type === "CallExpression" || node?.type === "NewExpression";

/** Whether the function's whole body is `return f(…)` or `return new C(…)`. */
function onlyForwards({ body }) {
  if (body.type !== "BlockStatement") return isCall(body);
  const [first] = body.body;
  return body.body.length === 1 && first.type === "ReturnStatement" && isCall(first.argument);
}

function callsAParameter({ params, start, end }, calls) {
  const isParameter = ({ name }) => params.some((parameter) => parameter.name === name);
  return calls.some((call) => call.start > start && call.end <= end && isParameter(call.callee));
}

/** The named functions of a module that either bug can hit. */
function functionsAtRisk(fileName, code) {
  const functions = [];
  const calls = [];
  new Visitor({
    FunctionDeclaration: (node) => functions.push(node),
    VariableDeclarator: ({ init }) => init?.type.endsWith("FunctionExpression") && functions.push(init),
    CallExpression: (node) => node.callee.type === "Identifier" && calls.push(node),
  }).visit(parseSync(fileName, code).program);
  return functions.filter(
    (node) =>
      node.params.length > 0 &&
      node.params.at(-1).type !== "RestElement" &&
      (onlyForwards(node) || callsAParameter(node, calls)),
  );
}

/** An output plugin for rolldown. */
export const webpackWorkaround = {
  name: "webpack-workaround",
  renderChunk(code, { fileName }) {
    const edited = new MagicString(code);
    for (const { params } of functionsAtRisk(fileName, code))
      edited.appendLeft(params.at(-1).end, ", ..._unused");
    return { code: edited.toString(), map: edited.generateMap({ hires: true }) };
  },
};
