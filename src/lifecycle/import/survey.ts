// Reads an old config's folder, and runs none of it.
import { exists, read, walk } from "../../base/fs";
import { LIMITS } from "../../base/limits";
import { Dict, entries } from "../../base/table";
import { matches, readText } from "../../base/text";
import { LuaSource, readLua, startsLazy } from "./lua_file";

export type Kind = "IceNvim" | "LazyVim" | "lazy.nvim";

export interface Survey {
  folder: string;
  kind: Kind;
  /** The user's own files, by their paths from the folder. */
  files: string[];
  lua: Dict<LuaSource>;
  /** What could not be read, as `file:line: cause`. */
  unread: string[];
}

/** The folders of a config that Neovim reads. */
const RUNTIME = "after autoload colors compiler ftdetect ftplugin indent lsp lua plugin queries snippets spell syntax";
const DEPTH = 12;

const textOf = (file: string): string => read(file, LIMITS.lua.bytes)[0] ?? "";

function filesIn(folder: string, parts: string[]): string[] {
  return parts.flatMap((part) => walk(`${folder}/${part}`, DEPTH)).map((file) => string.sub(file, folder.length + 2));
}

function isIceNvim(folder: string): boolean {
  const written = (file: string): boolean => matches(textOf(`${folder}/${file}`), "%f[%w_]Ice%s*[.=]");
  return written("init.lua") || written("lua/custom/init.lua");
}

/** Nothing, if the folder holds no config that Floe can bring along. */
export function surveyConfig(folder: string): Survey | undefined {
  const ice = isIceNvim(folder);
  const init = exists(`${folder}/init.lua`) ? ["init.lua"] : [];
  const files = ice ? filesIn(folder, ["lua/custom"]) : [...init, ...filesIn(folder, vim.split(RUNTIME, " "))];
  const found: Survey = { folder, kind: "IceNvim", files, lua: {}, unread: [] };
  for (const file of files.filter((name) => vim.endswith(name, ".lua"))) {
    const [ok, result] = pcall(() => readLua(readText(`${folder}/${file}`, undefined, LIMITS.lua.bytes)));
    if (ok) found.lua[file] = result;
    else found.unread.push(`${file}:1: ${result}`);
  }
  if (ice) return found;
  const any = (test: (code: string) => boolean): boolean => entries(found.lua).some(([, { code }]) => test(code));
  if (
    exists(`${folder}/lazyvim.json`) ||
    any((code) => matches(code, "LazyVim/LazyVim") || matches(code, "lazyvim%.plugins"))
  )
    return { ...found, kind: "LazyVim" };
  const managed =
    exists(`${folder}/lazy-lock.json`) || any((code) => startsLazy(code) || matches(code, "vim%.pack%.add"));
  return managed || files.some((file) => matches(file, "^lua/.*plugins/"))
    ? { ...found, kind: "lazy.nvim" }
    : undefined;
}
