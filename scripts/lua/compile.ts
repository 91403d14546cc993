// Compiles a project's TypeScript to Lua modules under `floe.`, so that none can collide with a plugin's.
import { join, posix, relative, sep } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { defer } from "./defer.ts";

/** `src/` is left out of a name, and a folder's index.ts takes the folder's. */
const rehome = (name: string): string => name.replace(/^src[./]/, "").replace(/[./]index(?=\.lua$|$)/, "");

/** Returns the Lua by its path below lua/floe. Raises with the compiler's complaints. */
export function compile(root: string): Map<string, string> {
  const files = new Map<string, string>();
  const { diagnostics } = tstl.transpileProject(join(root, "tsconfig.json"), { luaPlugins: [{ plugin: defer }] }, (file, code) => {
    const path = relative(join(root, "lua"), file).replaceAll(sep, "/");
    const source = path === "lualib_bundle.lua" ? "TypeScriptToLua's library" : path.replace(/\.lua$/, ".ts");
    const lua = code
      // The compiler overlooks a `require` that follows an operator, as in `#require("./x").list`.
      .replace(/\brequire\("(\.\.?\/[\w./]+)"\)/g, (_, name) => `require("${posix.join(path, "..", name).replaceAll("/", ".")}")`)
      .replace(/\brequire\("((?:src|modules)\.[\w.]+|lualib_bundle)"\)/g, (_, name) => `require("floe.${rehome(name)}")`)
      .replace(/ +$/gm, "");
    files.set(rehome(path), `-- Generated from ${source}. Do not edit.\n${lua}`);
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => "\n" };
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  return files;
}
