// Runs the user's files in order. Each runs by itself, so a mistake costs only the rest of that file.
import { exists, tryWrite, walk } from "../base/fs";
import { LIMITS } from "../base/limits";
import { patch } from "../base/patch";
import * as paths from "../base/paths";
import { attempt, report } from "../base/problems";
import { entries, isTable } from "../base/table";
import { lineNotUtf8, NOT_UTF8, readText } from "../base/text";
import type { Server } from "../model/language";
import type { Module } from "../model/module";
import { pluginName, specList } from "../model/spec_names";
import { projectFile, trustedBytes } from "../trust/project_file";
import { adopt } from "./declare";
import { recording } from "./effects";
import { addSource, mount } from "./sources";
import defer * as choices from "./choices";
import defer * as template from "./template";

/** Runs one file, and hands what it returns to `use`. */
export function runFile(file: string, use?: (this: void, value: unknown, stem: string) => void, bytes?: string): void {
  const [readable, text] = pcall(readText, file, bytes, LIMITS.lua.bytes);
  if (!readable) return report({ message: text, file, line: 1 });
  // It still runs: only its accented letters come out wrong.
  const garbled = lineNotUtf8(text);
  if (garbled !== undefined) report({ message: NOT_UTF8, file, line: garbled });
  const [chunk, syntax] = loadstring(text, `@${file}`);
  if (!chunk) {
    const message = tostring(syntax);
    const [line, cause] = string.match(message, ":(%d+): (.*)$");
    return report({ message: cause ?? message, file, line: tonumber(line) ?? 1 });
  }
  addSource(file, text);
  const ice = Ice;
  let value: unknown;
  attempt(undefined, () => (value = chunk() as unknown));
  if (!isTable(Ice)) globalThis.Ice = ice;
  if (value !== undefined && use) {
    const [ok, refusal] = pcall(use, value, string.sub(vim.fs.basename(file), 1, -5));
    if (!ok) report({ message: refusal, file, line: 1 });
  }
  adopt();
}

function expectTable(value: unknown, what: string): asserts value is object {
  if (!isTable(value)) error(`this file must return ${what} or nothing, not a ${type(value)}`, 0);
}

function useModule(value: unknown, name: string): void {
  expectTable(value, "a module table");
  Ice.modules[name] = value as Module;
  mount([], ["modules", name]);
}

/** A spec for a plugin that Floe ships gets a key of its own, and so adds to Floe's spec, as in lazy.nvim. */
function usePlugins(value: unknown, stem: string): void {
  expectTable(value, "a plugin spec, a list of them");
  const specs = specList(value);
  if (specs.length === 0) {
    for (const [key, spec] of entries(value as typeof Ice.plugins)) Ice.plugins[key] = spec;
    mount([], ["plugins"]);
  }
  for (const [index, spec] of ipairs(specs)) {
    const base = specs.length === 1 ? stem : (pluginName(spec) ?? stem);
    let key = base;
    for (let copy = 2; Ice.plugins[key] !== undefined; copy++) key = `${base}#${copy}`;
    Ice.plugins[key] = spec;
    mount(spec === value ? [] : [index], ["plugins", key]);
  }
}

/** The file holds an `Ice.lsp` entry, or a plain `vim.lsp.config` table as Neovim's own lsp/ folders do. */
function useServer(value: unknown, stem: string): void {
  expectTable(value, "a table for Ice.lsp");
  const given = value as Server;
  const own = given.enabled ?? given.setup ?? given.formatter ?? given.managed_by_plugin ?? given.server ?? given.roots;
  let key = stem;
  for (const [name, entry] of entries<Server | false>(Ice.lsp)) {
    if (Ice.lsp[stem] === undefined && isTable(entry) && entry.server === stem) key = name;
  }
  const current = Ice.lsp[key];
  const entry: Server = isTable(current) ? current : {};
  Ice.lsp[key] = Object.assign(entry, own === undefined ? { setup: value } : given);
  mount([], own === undefined ? ["lsp", key, "setup"] : ["lsp", key]);
}

/** lua/custom is on 'runtimepath', where Neovim would run lsp/*.lua again and insist on its own format. */
function hideServerFiles(): void {
  patch(
    "Neovim: nvim_get_runtime_file",
    vim.api,
    "nvim_get_runtime_file",
    (find) => (name, all) => find(name, all).filter((file) => !vim.startswith(file, `${paths.custom}/lsp/`)),
  );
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
  for (const file of luaFiles("modules", 0)) runFile(file, useModule);
  for (const file of luaFiles("plugins", 8)) runFile(file, usePlugins);
  for (const file of luaFiles("lsp", 0)) {
    if (!hidden) hideServerFiles();
    hidden = true;
    runFile(file, useServer);
  }
  if (exists(paths.choices)) attempt("saved choices", () => choices.applyChoices());
  const init = `${paths.custom}/init.lua`;
  if (exists(init) || vim.uv.fs_lstat(init)) runFile(init);
  else tryWrite(init, template.TEMPLATE);
  runProjectFile();
}

const followers: (() => void)[] = [];

/** Has `job` run each time that the user's files have, before `Ice` is resolved. */
export function afterCustom(job: () => void): void {
  followers.push(job);
}

export function runCustom(): void {
  recording(runFiles);
  for (const job of followers) job();
}
