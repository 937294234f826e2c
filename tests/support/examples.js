// Finds the examples in the manual and in JSDoc, and turns each into a program that checks itself.
//
// A comment after a statement says what it does:
//   // => value      gives this value          // throws: text   throws, with this in the message
//   // type: T       has exactly this type     // error: text    does not compile, with this in the error
// `// prints:` and the comment lines below it are all that the example writes.
// An example that does not import from the package has every export in scope.
import ts from "typescript-5.9";
import { entries } from "../../scripts/project.mjs";
import { filesIn, pages, read } from "./files.js";

function blocksIn(path, pattern, tidy = (code) => code) {
  const text = read(path);
  return [...text.matchAll(pattern)].map((match) => ({
    place: `${path}:${text.slice(0, match.index).split("\n").length}`,
    code: tidy(match[1]),
  }));
}

export function findExamples() {
  const withoutStars = (code) => code.replace(/^ *\* ?/gm, "");
  return [
    ...pages.flatMap((path) => blocksIn(path, /^```ts\n(.*?)^```/gms)),
    ...filesIn("src", ".ts").flatMap((path) => blocksIn(path, /@example\n(.*?)\*\//gs, withoutStars)),
  ];
}

/** The names that an entry exports, types among them. */
function exportsOf(entry) {
  const index = read(`${entry.replace("typed-format", "src")}/index.ts`);
  return [...index.matchAll(/export (type )?\{(.*?)\}/gs)].flatMap(([, allTypes = "", names]) =>
    (names.match(/(?:type )?\w+/g) ?? []).map((name) => allTypes + name),
  );
}

const importAll = () => entries.map((entry) => `import { ${exportsOf(entry)} } from "${entry}";`).join(" ");

const CHECKS = `declare const examined: { gives(a: unknown, b: unknown): void; throws(run: () => unknown, text: string): Promise<void> };
type SameType<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

function checked(statement, kind, claim) {
  const source = statement.getText();
  const expression = source.replace(/;$/, "");
  if (kind === "=>") return `examined.gives((${expression}), (${claim}));`;
  if (kind === "throws:")
    return `await examined.throws(async () => { ${source} }, ${JSON.stringify(claim)});`;
  if (kind !== "type:") return source;
  const name = statement.declarationList?.declarations[0].name.getText();
  const holds = (value) => `true satisfies SameType<typeof ${value}, ${claim}>;`;
  return name ? `${source} ${holds(name)}` : `{ const typed = ${expression}; ${holds("typed")} }`;
}

/** The source to compile, the errors that it must give, the script to run, and what that must print. */
export function toProgram(code) {
  const { statements } = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const isWhole = code.includes('from "typed-format');
  const parts = [{ text: CHECKS }, { text: isWhole ? "" : importAll() }];
  const imports = statements.filter(ts.isImportDeclaration);
  parts.push(...imports.map((statement) => ({ text: statement.getText() })), { text: isWhole ? "" : "{" });
  let claims = 0;
  for (const statement of statements.slice(imports.length)) {
    const [, kind, claim] = /^\s*\/\/ (=>|throws:|type:|error:) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (kind) claims++;
    parts.push({ text: checked(statement, kind, claim), error: kind === "error:" ? claim : undefined });
  }
  parts.push({ text: isWhole ? "" : "}" });
  if (claims !== (code.match(/\/\/ (=>|throws:|type:|error:) /g) ?? []).length) {
    throw new Error(`A claim follows no top-level statement, so nothing checks it:\n${code}`);
  }

  let line = 1;
  for (const part of parts) {
    part.first = line;
    line += part.text.split("\n").length;
    part.last = line - 1;
  }
  const join = (some) => some.map((part) => part.text).join("\n");
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  const printed = [...code.matchAll(/^\/\/ prints:\n((?:\/\/.*\n?)*)/gm)].map(([, lines]) => lines).join("");
  return {
    source: join(parts),
    errors: parts.filter((part) => part.error),
    script: ts.transpileModule(join(parts.filter((part) => !part.error)), { compilerOptions }).outputText,
    prints: printed.replace(/^\/\/ ?/gm, ""),
  };
}
