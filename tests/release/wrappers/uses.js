// The ways in which a program uses a function. Each gives statements, or nothing where it does not apply.
//
//   callee     `lib.padLeft`, or `a.append`
//   generic    the same with its explicit type arguments, if it has any
//   self       what `this` is
//   args       the arguments, as code; `types` are their types
//   call       the whole call
//   result     the type of the result

const argumentsOf = (result) => /^Format<[\w.[\]]+, (.*)>$/.exec(result)?.[1];

/** Crossed with each kind of each argument. */
export const USES = {
  call: ({ call }) => `${call};`,
  "result annotated": ({ call, result }) => `const r: ${result} = ${call};`,
  "result kept": ({ call, result }) => `const r = ${call}; const kept: ${result} = r;`,
  "result in an array": ({ call, result }) => `[${call}].push(some<${result}>());`,
  "result rendered": ({ call, result }) =>
    argumentsOf(result) && `${call}.render(...some<${argumentsOf(result)}>());`,
  "type arguments": ({ generic, args, result }) => generic && `const r: ${result} = ${generic}(${args});`,
  ".call": ({ callee, self, args }) => `${callee}.call(${self}, ${args});`,
  Parameters: ({ callee, args }) => `const f = ${callee}; const all: Parameters<typeof f> = [${args}];`,
  ReturnType: ({ callee, call }) => `const f = ${callee}; const r: ReturnType<typeof f> = ${call};`,
  callback: ({ callee, types, result }) => `const f: (...all: [${types}]) => ${result} = ${callee};`,
};

/** Once for each sample, as no argument has a say in them. */
export const USES_OF_THE_FUNCTION = {
  "Parameters passed on": ({ callee }) =>
    `const f = ${callee}; (...all: Parameters<typeof f>) => ${callee}(...all);`,
  "Parameters one by one": ({ callee, args }) =>
    `const f = ${callee}; (all: Parameters<typeof f>) => ${callee}(${args.map((_, at) => `all[${at}]`)});`,
  "Parameters and ReturnType": ({ callee }) =>
    `const f = ${callee}; (...all: Parameters<typeof f>): ReturnType<typeof f> => ${callee}(...all);`,
  "Parameters with type arguments": ({ generic, callee }) =>
    generic && `const f = ${generic}; (...all: Parameters<typeof f>) => ${callee}(...all);`,
  "ReturnType kept": ({ callee, result }) =>
    `const f = ${callee}; (r: ReturnType<typeof f>): ${result} => r;`,
  "ReturnType with type arguments": ({ generic, result }) =>
    generic && `const f = ${generic}; (r: ReturnType<typeof f>): ${result} => r;`,
  ".call kept": ({ callee, self, args, result }) => `const r: ${result} = ${callee}.call(${self}, ${args});`,
  ".apply": ({ callee, self, args }) => `${callee}.apply(${self}, [${args}]);`,
  ".bind": ({ callee, self, args, result }) => `const r: ${result} = ${callee}.bind(${self})(${args});`,
  "callback of map": ({ callee, args, result }) =>
    args.length === 1 && `const r: (${result})[] = [${args}].map(${callee});`,
  "callback of a decorator": ({ callee, args, result }) =>
    `const timed = <P extends unknown[], R>(f: (...all: P) => R) => f; const r: ${result} = timed(${callee})(${args});`,
};
