// Compiles a project's TypeScript to Lua modules under `floe.`, so that none can collide with a plugin's.
import { join, posix, relative, sep } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { defer } from "./defer.ts";

/** The compiler's own helpers. It holds only those that the files compiled with it use. */
export const LIBRARY = "lualib_bundle.lua";

/** `src/` is left out of a name, and a folder's index.ts takes the folder's. */
const rehome = (name: string): string => name.replace(/^src[./]/, "").replace(/[./]index(?=\.lua$|$)/, "");

/** The path below lua/floe that a source file compiles to. */
export const luaPath = (root: string, source: string): string =>
  rehome(relative(root, source).replaceAll(sep, "/").replace(/\.ts$/, ".lua"));

export const readProject = (root: string): tstl.ParsedCommandLine =>
  tstl.parseConfigFileWithSystem(join(root, "tsconfig.json"));

/** The Lua of some files of a program, or of all, by its path below lua/floe; and the compiler's complaints. */
export function emit(root: string, program: ts.Program, sourceFiles?: ts.SourceFile[]) {
  const files = new Map<string, string>();
  function writeFile(file: string, code: string): void {
    const path = relative(join(root, "lua"), file).replaceAll(sep, "/");
    if (path.startsWith("src/api/")) return;
    const source = path === LIBRARY ? "TypeScriptToLua's library" : path.replace(/\.lua$/, ".ts");
    const lua = code
      // The compiler overlooks a `require` that follows an operator, as in `#require("./x").list`.
      .replace(/\brequire\("(\.\.?\/[\w./]+)"\)/g, (_, name) => `require("${posix.join(path, "..", name).replaceAll("/", ".")}")`)
      .replace(/\brequire\("((?:src|modules)\.[\w.]+|lualib_bundle)"\)/g, (_, name) => `require("floe.${rehome(name)}")`)
      .replace(/ +$/gm, "");
    files.set(rehome(path), `-- Generated from ${source}. Do not edit.\n${lua}`);
  }
  const checked = (sourceFiles ?? [undefined]).flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  const { diagnostics } = new tstl.Transpiler().emit({ program, sourceFiles, writeFile, plugins: [defer] });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => "\n" };
  const complaints = ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics([...checked, ...diagnostics]), host);
  return { files, complaints };
}

/** Returns the Lua of every file, or of those named, by its path below lua/floe. Raises with the compiler's complaints. */
export function compile(root: string, only?: string[]): Map<string, string> {
  const { fileNames, options, errors } = readProject(root);
  const program = ts.createProgram({ rootNames: fileNames, options, configFileParsingDiagnostics: errors });
  const sources = only?.map((file) => program.getSourceFile(file) as ts.SourceFile);
  const { files, complaints } = emit(root, program, sources);
  if (complaints !== "") throw new Error(complaints);
  if (only) files.delete(LIBRARY);
  return files;
}
