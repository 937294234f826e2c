// The arguments of a sample call. Each has its `code`, its `type`, and the other `kinds` of type that a
// program may have in its place. A kind is a `type`, with the `generics` or the `declaration` that it needs.
// The argument is then a variable `a` of that type. Some kinds pass an `expression` that uses `a` instead,
// with its `expressionType`, because the compiler infers an expression's type from the parameter it is for.
//
// In these types, `V` is the value that a format takes, and `A` is `[V]`, unless a kind makes them generic.

const BRAND = '{ readonly __brand: "Id" }';

const kindsOfAnyType = (type) => ({
  "as it is": { type },
  any: { type: "any" },
  optional: { type: `(${type}) | undefined` },
  branded: { type: `(${type}) & ${BRAND}` },
  "type parameter": { generics: `T extends ${type}`, type: "T" },
});

export const value = (code, type) => ({ code, type, kinds: kindsOfAnyType(type) });

/** An argument that stays as it is. */
export const fixed = (code, type) => ({ code, type, kinds: {} });

/** An array or a record. */
export const object = (code, type = code) => ({
  code,
  type,
  kinds: { ...kindsOfAnyType(type), readonly: { type: `Readonly<${type}>` } },
});

export const number = {
  code: "2",
  type: "number",
  kinds: {
    ...kindsOfAnyType("number"),
    "union of literals": { type: "2 | 3" },
    sentinel: { type: "-1" },
    enum: { declaration: "enum E { a = 2, b }", type: "E" },
  },
};

/** `other` is a second text that would do in its place. */
export function text(content, other = `${content} `) {
  const [literal, second] = [content, other].map((one) => JSON.stringify(one));
  const templateOf = (type) => ({
    type,
    expression: `\`${content}\${a}\``,
    expressionType: `\`${content}\${${type}}\``,
  });
  const kinds = {
    ...kindsOfAnyType("string"),
    literal: { type: literal },
    "branded literal": { type: `${literal} & ${BRAND}` },
    "union of literals": { type: `${literal} | ${second}` },
    "open union": { type: `${literal} | (string & {})` },
    enum: { declaration: `enum E { a = ${literal}, b = ${second} }`, type: "E" },
    template: { type: `\`${content}\${number}\`` },
    "template expression of a boolean": templateOf("boolean"),
    "template expression of a union": templateOf('"x" | "y"'),
    "template expression of an enum": { ...templateOf("E"), declaration: "enum E { a, b }" },
    "template expression of a string": templateOf("string"),
    "type parameter of literals": { generics: `T extends ${literal} | ${second}`, type: "T" },
    "key of a type parameter": { generics: "T", type: "keyof T & string" },
  };
  return { code: literal, type: literal, kinds };
}

/** A function of one parameter. `parameter` is its name, with or without an annotation. */
export function callback(parameter, parameterType, body, result) {
  const type = `(value: ${parameterType}) => ${result}`;
  const withExtra = (extra) => ({
    type: "number",
    expression: `(${parameter}, ${extra}) => ${body}`,
    expressionType: `(value: ${parameterType}, extra?: number) => ${result}`,
  });
  const optional = `(value?: ${parameterType}) => ${result}`;
  const kinds = {
    ...kindsOfAnyType(type),
    "callback with an extra default parameter": withExtra("extra = a"),
    "callback with an extra optional parameter": withExtra("extra?: number"),
    "callback whose parameter is optional": { type: optional },
    "callback whose parameter has a default": {
      type: parameterType,
      expression: `(${parameter} = a) => ${body}`,
      expressionType: optional,
    },
  };
  return { code: `(${parameter}) => ${body}`, type, kinds };
}

/** A format of these arguments. */
export function formatOf(args) {
  const type = `Format<string, ${args}>`;
  const kinds = {
    ...kindsOfAnyType(type),
    readonly: { type: `Readonly<${type}>` },
    union: { type: `${type} | Format<string, [unknown]>` },
    "union with text": { type: `${type} | string` },
    "of any value": { type: "Format<string, [any]>" },
    "of any arguments": { type: "Format<string, any>" },
    "any format": { generics: "T extends Format<string, never>", type: "T" },
    "member of a type parameter": { generics: `T extends Record<string, ${type}>`, type: "T[keyof T]" },
    ...(/\b[AV]\b/.test(args) && {
      "of a generic value": {
        generics: "V",
        declaration: "type A = [V];",
        type: type.replace(/\bA\b/, "[V]"),
      },
      "of a branded value": { declaration: `type V = string & ${BRAND}; type A = [V];`, type },
      "of a union": { declaration: 'type V = "a" | 1 | boolean; type A = [V];', type },
    }),
    ...(args === "A" && { "of generic arguments": { generics: "A extends unknown[]", type } }),
  };
  return { code: `some<${type}>()`, type, kinds };
}
