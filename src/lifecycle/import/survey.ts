// Reads an old config's folder, and runs none of it.
import { exists, walk } from "../../base/fs";
import { LIMITS } from "../../base/limits";
import { readText } from "../../base/text";
import type { Contents, Kind } from "./kind";
import { icenvim } from "./kinds/icenvim";
import { lazy } from "./kinds/lazy";
import { lazyvim } from "./kinds/lazyvim";
import { readLua } from "./lua_file";

export interface Survey extends Contents {
  /** The name of its kind. */
  kind: string;
  rules: Kind;
}

/** The first that recognises a config has it. */
const KINDS = [icenvim, lazyvim, lazy];

/** The folders of a config that Neovim reads. */
const RUNTIME = "after autoload colors compiler ftdetect ftplugin indent lsp lua plugin queries snippets spell syntax";
const DEPTH = 12;

function contents(folder: string, parts: string[], first: string[]): Contents {
  const below = parts.flatMap((part) => walk(`${folder}/${part}`, DEPTH));
  const files = [...first, ...below.map((file) => string.sub(file, folder.length + 2))];
  const found: Contents = { folder, files, lua: {}, unread: [] };
  for (const file of files.filter((name) => vim.endswith(name, ".lua"))) {
    const [ok, result] = pcall(() => readLua(readText(`${folder}/${file}`, undefined, LIMITS.lua.bytes)));
    if (ok) found.lua[file] = result;
    else found.unread.push(`${file}:1: ${result}`);
  }
  return found;
}

/** Nothing, if the folder holds no config that Floe can bring along. */
export function surveyConfig(folder: string): Survey | undefined {
  const all = contents(folder, vim.split(RUNTIME, " "), exists(`${folder}/init.lua`) ? ["init.lua"] : []);
  const rules = KINDS.find((kind) => kind.recognises(all));
  if (rules === undefined) return undefined;
  return { ...(rules.only === undefined ? all : contents(folder, [rules.only], [])), kind: rules.name, rules };
}
