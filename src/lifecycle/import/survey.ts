// Reads an old config's folder, and runs none of it.
import { isDirectory, list, walk } from "../../base/fs";
import { LIMITS } from "../../base/limits";
import { matches, matchesAny, readText } from "../../base/text";
import { anyCode, Contents, Kind } from "./kind";
import { astronvim } from "./kinds/astronvim";
import { icenvim } from "./kinds/icenvim";
import { lazy, specs } from "./kinds/lazy";
import { lazyvim } from "./kinds/lazyvim";
import { nvchad } from "./kinds/nvchad";
import { pack } from "./kinds/pack";
import { packer } from "./kinds/packer";
import { plain } from "./kinds/plain";
import { vimPlug } from "./kinds/vim_plug";
import { readLua } from "./lua_file";
import { readVim } from "./vim_file";

export interface Survey extends Contents {
  /** The name of its kind. */
  kind: string;
  rules: Kind;
}

/** The first that recognises a config has it. */
const KINDS = [icenvim, nvchad, astronvim, lazyvim, lazy, vimPlug, packer, pack, plain, specs];

/** What Neovim, and plugins that look along 'runtimepath', read with no word from the config. */
const RUNTIME =
  "init.lua init.vim after autoload colors compiler ftdetect ftplugin indent keymap lsp lua pack parser plugin queries " +
  "rplugin snippets spell syntax luasnippets UltiSnips coc-settings.json filetype.lua filetype.vim ginit.vim";

/** What a manager or the editor has made, and what is only about the repository. */
const NOT_CONFIG = [
  "^plugged/",
  "^autoload/plugged/",
  "^autoload/plug%.vim",
  "^pack/packer/",
  "^pack/plugins/plugged/",
  "packer_compiled%.",
  "^node_modules/",
  "^undo[^.]*/",
  "^swap[^.]*/",
  "^backups?/",
  "lock%.json$",
  "^README",
  "^LICEN[CS]E",
  "^doc/",
];
const DEPTH = 12;

function add(found: Contents, part: string): void {
  const path = `${found.folder}/${part}`;
  const all = isDirectory(path) ? walk(path, DEPTH).map((file) => string.sub(file, found.folder.length + 2)) : [part];
  for (const file of all.filter((name) => !matchesAny(name, NOT_CONFIG))) {
    found.files.push(file);
    // Packages are plugins, and are copied as they are.
    if (vim.startswith(file, "pack/")) continue;
    const text = (): string => readText(`${found.folder}/${file}`, undefined, LIMITS.lua.bytes);
    const [ok, refusal] = pcall(() => {
      if (vim.endswith(file, ".lua")) found.lua[file] = readLua(text());
      else if (matchesAny(file, ["%.vim$", "vimrc$"])) found.vim[file] = readVim(text());
    });
    if (!ok) found.unread.push(`${file}:1: ${refusal}`);
  }
}

/** Adds whatever else the code has in a path, and what that has in turn. Returns the rest. */
function addMentioned(found: Contents, others: string[]): string[] {
  const mentioned = others.filter((other) => {
    const name = `${vim.pesc(other)}%f[^%w_.-]`;
    const alone = isDirectory(`${found.folder}/${other}`)
      ? [`["'%s]${name}/`, `,%s*["']${name}["']%s*[,)]`]
      : [`["'%s]${name}`];
    return anyCode(found, `/${name}`, ...alone);
  });
  for (const name of mentioned) add(found, name);
  const rest = others.filter((name) => !mentioned.includes(name));
  return mentioned.length > 0 ? addMentioned(found, rest) : rest;
}

/** Nothing, if the folder holds no config. Raises on one that Floe knows, and cannot bring along. */
export function surveyConfig(folder: string): Survey | undefined {
  const fresh = (): Contents => ({ folder, files: [], lua: {}, vim: {}, unread: [] });
  const runtime = vim.split(RUNTIME, " ");
  let found = fresh();
  for (const name of list(folder)) if (runtime.includes(name)) add(found, name);
  const left = addMentioned(
    found,
    list(folder).filter((name) => !runtime.includes(name) && name !== ".git"),
  );
  const rules = KINDS.find((kind) => kind.recognises(found));
  if (rules === undefined) return undefined;
  const refusal = rules.refuses?.(found);
  if (refusal !== undefined) error(refusal, 0);
  const isCode = (name: string): boolean => matchesAny(name, ["%.lua$", "%.vim$"]);
  for (const name of left.filter((each) => !matches(each, "^%.") && !matchesAny(`${each}/`, NOT_CONFIG)))
    if (isCode(name) || walk(`${folder}/${name}`, 2).some((file) => isCode(file)))
      found.unread.push(`${name}:1: it is not copied, since no file of the config refers to it`);
  if (rules.only !== undefined) add((found = fresh()), rules.only);
  return { ...found, kind: rules.name, rules };
}

export const isDistribution = ({ rules }: Survey): boolean =>
  rules.distribution === true || rules.loadsPlugins === true;
