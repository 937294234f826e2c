// Crosses the samples with the kinds of argument and the uses. Many of the wrappers compile nowhere;
// the releases say which ones count.
import { DECLARATIONS, MADE_BY, samples } from "./samples.js";
import { USES, USES_OF_THE_FUNCTION } from "./uses.js";

/** The start of each file. The wrappers follow it, one on each line. */
export const HEADER = `import type { Format } from "typed-format";\nimport * as lib from "./lib.js";${DECLARATIONS}`;

function parsed([signature, args, result]) {
  const [, name, typeArguments] = /^([^<]+)(<.*>)?$/.exec(signature);
  const isMethod = name.startsWith("$0");
  const [head] = name.split(".");
  const group = isMethod ? /[\w%]+/.exec(name.slice(2))[0] : (MADE_BY[head] ?? name);
  return { name, group, isMethod, isExport: !isMethod && !(head in MADE_BY), typeArguments, args, result };
}

/** What a use is told of the sample, where the argument at `at` is replaced by this expression, of this type. */
function factsOf(sample, at, type, expression) {
  const codes = sample.args.map(({ code }, index) => (index === at ? expression : code));
  const types = sample.args.map((arg, index) => (index === at ? type : arg.type));
  const filled = (text) => text.replace(/#(\d)/g, (_, index) => `(${types[index]})`);
  const callee = sample.isExport ? `lib.${sample.name}` : sample.name.replace("$0", codes[0]);
  const args = sample.isMethod ? codes.slice(1) : codes;
  return {
    callee,
    generic: sample.typeArguments && callee + filled(sample.typeArguments),
    self: sample.isMethod ? codes[0] : "undefined",
    args,
    types: sample.isMethod ? types.slice(1) : types,
    call: `${callee}(${args})`,
    result: filled(sample.result),
  };
}

function* ofKind(sample, at, { generics, declaration = "", type, expression = "a", expressionType = type }) {
  const facts = factsOf(sample, at, expressionType, expression);
  // A declaration may name a type parameter, or be named by the parameter's type.
  const inFunction = (body) =>
    generics
      ? `<${generics}>(a: ${type}) => { ${declaration} ${body} };`
      : `{ ${declaration} (a: ${type}) => { ${body} }; }`;
  for (const [use, write] of Object.entries(USES)) {
    const body = write(facts);
    if (body) yield { use, code: inFunction(body) };
  }
  if (!generics) return;
  const { code, type: plainType } = sample.args[at];
  const { result } = factsOf(sample, at, plainType, code);
  const wrapper = `const wrapper = <${generics}>(a: ${type}) => { ${declaration} return ${facts.call}; };`;
  yield {
    use: "wrapper called",
    code: `{ ${wrapper} const r = wrapper(${code}); const kept: ${result} = r; }`,
  };
}

function* ofSample(sample) {
  const facts = factsOf(sample);
  for (const [use, write] of Object.entries({ ...USES, ...USES_OF_THE_FUNCTION })) {
    const body = write(facts);
    if (body) yield { use, kind: "the sample", code: `{ ${body} }` };
  }
  for (const [at, { kinds }] of sample.args.entries()) {
    for (const [kind, details] of Object.entries(kinds)) {
      for (const wrapper of ofKind(sample, at, details)) yield { ...wrapper, kind, at };
    }
  }
}

/** The wrappers of each export or method. Each has its `code`, `name`, `use`, `kind`, and argument `at`. */
export function wrappersByGroup() {
  const groups = new Map();
  for (const sample of samples.map(parsed)) {
    const byCode = groups.get(sample.group) ?? new Map();
    for (const wrapper of ofSample(sample)) byCode.set(wrapper.code, { ...wrapper, name: sample.name });
    groups.set(sample.group, byCode);
  }
  return new Map([...groups].map(([group, byCode]) => [group, [...byCode.values()]]));
}
