// An editor with one open file, by the compiler's own language service. In the text that each function
// takes, `‸` marks the cursor.
import { join } from "node:path";
import ts from "typescript-5.9";
import { root } from "../../scripts/project.mjs";

// Inside the package, where "typed-format" resolves to the build. The file is never written.
const FILE = join(root, "edited.ts");
const edited = { text: "", version: 0 };
const readFile = (path) => (path === FILE ? edited.text : ts.sys.readFile(path));

const service = ts.createLanguageService({
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => (path === FILE ? `${edited.version}` : "0"),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ""),
  getCompilationSettings: () => ({
    strict: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ["lib.es2022.d.ts"],
  }),
  getCurrentDirectory: () => root,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (path) => path === FILE || ts.sys.fileExists(path),
  readFile,
});

/** Replaces the file's text, and returns the cursor's position. */
function type(source) {
  edited.text = source.replace("‸", "");
  edited.version++;
  return source.indexOf("‸");
}

const textOf = ts.displayPartsToString;
const onOneLine = (text) => text.replace(/\s+/g, " ");
const isDeprecated = (tags = []) => tags.some(({ name }) => name === "deprecated");
const messageOf = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n");

export function completions(source) {
  const { entries = [] } = service.getCompletionsAtPosition(FILE, type(source)) ?? {};
  return entries.map(({ name }) => name).sort();
}

export function hover(source) {
  const { displayParts, documentation, tags } = service.getQuickInfoAtPosition(FILE, type(source));
  return {
    text: onOneLine(textOf(displayParts)),
    docs: textOf(documentation),
    deprecated: isDeprecated(tags),
  };
}

/** The overload that signature help selects. */
export function signatureHelp(source) {
  const { items, selectedItemIndex } = service.getSignatureHelpItems(FILE, type(source), {});
  const { parameters, documentation, tags } = items[selectedItemIndex];
  return {
    names: parameters.map(({ name }) => name),
    docs: textOf(documentation),
    deprecated: isDeprecated(tags),
  };
}

export function errors(source) {
  type(source);
  return service.getSemanticDiagnostics(FILE).map(messageOf);
}

/** The pieces of the source that are struck through. */
export function struckThrough(source) {
  type(source);
  const found = service.getSuggestionDiagnostics(FILE).filter(({ reportsDeprecated }) => reportsDeprecated);
  return found.map(({ start, length }) => source.slice(start, start + length));
}

export function declarations(source) {
  type(source);
  return service.getEmitOutput(FILE, true).outputFiles[0].text;
}

/** Where "Go to definition" ends: a path, and the line there. tsserver follows a declaration map this way. */
export function definition(source) {
  const [{ fileName, textSpan }] = service.getDefinitionAtPosition(FILE, type(source));
  const declared = { fileName, pos: textSpan.start };
  const target = service.getSourceMapper().tryGetSourcePosition(declared) ?? declared;
  return { path: target.fileName, from: readFile(target.fileName).slice(target.pos).split("\n")[0] };
}
