// Runs the user's files in order.
import { exists, tryWrite, walk } from "../base/fs";
import { patch } from "../base/patch";
import * as paths from "../base/paths";
import { attempt, report } from "../base/problems";
import { entries, isTable } from "../base/table";
import type { Server } from "../model/language";
import { isReplaceable } from "../model/shipped";
import { projectFile, trustedBytes } from "../trust/project_file";
import { watching } from "./chunk";
import { recording } from "./effects";
import { around, expectTable, runFile, runModules } from "./run_file";
import { mount, ran } from "./sources";
import defer * as choices from "./choices";
import defer * as specFiles from "./spec_files";
import defer * as early from "./start_files";
import defer * as template from "./template";

/** The file holds an `Ice.lsp` entry, or a plain `vim.lsp.config` table as Neovim's own lsp/ folders do. */
function useServer(value: unknown, stem: string): void {
  expectTable(value, "a table for Ice.lsp");
  const given = value as Server;
  const own = given.enabled ?? given.setup ?? given.formatter ?? given.managed_by_plugin ?? given.server ?? given.roots;
  let key = stem;
  for (const [name, entry] of entries<Server | false>(Ice.lsp)) {
    if (Ice.lsp[stem] === undefined && isTable(entry) && entry.server === stem && !isReplaceable(entry)) key = name;
  }
  const current = Ice.lsp[key];
  const entry: Server = isTable(current) && !isReplaceable(current) ? current : {};
  Ice.lsp[key] = Object.assign(entry, own === undefined ? { setup: value } : given);
  mount([], own === undefined ? ["lsp", key, "setup"] : ["lsp", key]);
}

/** lua/custom is on 'runtimepath', where Neovim would run lsp/*.lua again and insist on its own format. */
function hideServerFiles(): void {
  patch("Neovim: nvim_get_runtime_file", vim.api, "nvim_get_runtime_file", (find) => (...args) => {
    const [found, [name, all]] = [find(...args), args];
    if (!vim.startswith(name, "lsp/")) return found;
    const others = (all ? found : find(name, true)).filter((file) => !vim.startswith(file, `${paths.custom}/lsp/`));
    return all ? others : others.slice(0, 1);
  });
}

function luaFiles(folder: string, depth: number): string[] {
  return walk(`${paths.custom}/${folder}`, depth).filter((file) => vim.endswith(file, ".lua"));
}

function runProjectFile(): void {
  const file = projectFile();
  // The very bytes that were checked are run, not the file as it may be a moment later.
  const bytes = file === undefined ? undefined : trustedBytes(file);
  if (file === undefined || bytes === undefined) return;
  const trust = vim.deepcopy(Ice.trust);
  runFile(file, undefined, bytes);
  if (vim.deep_equal(Ice.trust, trust)) return;
  Ice.trust = trust;
  report({ message: "only your own files can set Ice.trust, so this setting is ignored", path: ["trust"] });
}

let hidden = false;

function runFiles(): void {
  runModules(`${paths.custom}/modules`);
  const specs = luaFiles("plugins", 8);
  if (specs.length > 0) specFiles.runPluginFiles(specs);
  // Now, so that the files after these can edit the modules that they import.
  around.files?.();
  for (const file of luaFiles("lsp", 0)) {
    if (!hidden) hideServerFiles();
    hidden = true;
    runFile(file, useServer);
  }
  if (exists(paths.choices)) attempt("saved choices", () => choices.applyChoices());
  const init = `${paths.custom}/init.lua`;
  if (exists(init) || vim.uv.fs_lstat(init)) runFile(init);
  else tryWrite(init, template.TEMPLATE);
  const startFiles = luaFiles("plugin", 6);
  if (startFiles.length > 0) early.runStartFiles(startFiles);
  runProjectFile();
  around.files?.();
}

const followers: (() => void)[] = [];

/** Has `job` run each time that the user's files have, before `Ice` is resolved. */
export function afterCustom(job: () => void): void {
  followers.push(job);
}

export function runCustom(): void {
  recording(() => watching(runFiles));
  ran.waiting?.note();
  for (const job of followers) job();
}
