// Files of specs: those in lua/custom/plugins, and those that a spec imports.
import { exists, isDirectory, isInside, list } from "../base/fs";
import * as paths from "../base/paths";
import { attempt, report } from "../base/problems";
import { Dict, entries, isTable, listOrNamed, Path, sortedKeys, valueOf } from "../base/table";
import { matches } from "../base/text";
import { isShipped } from "../model/shipped";
import type { PluginSpec } from "../model/spec";
import { eachSpec, isSpecList, localDir, onlyImports, pluginName, pluginUrl } from "../model/spec_names";
import { expectTable, runFile, runModules, Use } from "./run_file";
import { mount, ran } from "./sources";

/** True while one of them runs. */
export const specFile = { running: false };

function runSpecFile(file: string, use: Use): void {
  if (ran.sources.some((source) => source.file === file)) return;
  specFile.running = true;
  runFile(file, use);
  specFile.running = false;
}

/** In the order of their names as Lua modules, as lazy.nvim takes them. */
function inOrder(files: string[]): string[] {
  const name = (file: string): string =>
    string.gsub(string.gsub(string.sub(file, 1, -5), "/init$", "")[0], "/", ".")[0];
  table.sort(files, (a, b) => (name(a) === name(b) ? a < b : name(a) < name(b)));
  return files;
}

/** Adds a spec under a key of its own. One for a plugin that Floe ships so adds to Floe's, as in lazy.nvim. */
export function addSpec(spec: PluginSpec, base: string): string {
  let key = base;
  for (let copy = 2; Ice.plugins[key] !== undefined; copy++) key = `${base}#${copy}`;
  Ice.plugins[key] = spec;
  ran.turns[key] = vim.tbl_count(ran.turns);
  return key;
}

function usePlugins(value: unknown, stem: string, file: string): void {
  const given = typeof value === "string" && matches(value, "/") ? { 1: value } : value;
  const named = isTable(given) && !isSpecList(given) && !onlyImports(given) && pluginName(given) === undefined;
  // The init.lua of a folder may require the files beside it, whatever they return.
  const folder = vim.fs.dirname(file);
  const nested =
    folder !== `${paths.custom}/plugins` && !vim.endswith(file, "/init.lua") && exists(`${folder}/init.lua`);
  const isSpec = (item: unknown): boolean => isTable(item) && pluginUrl(item) !== undefined;
  if (nested && (!isTable(given) || (named && !entries(given as Dict<unknown>).some(([, item]) => isSpec(item)))))
    return;
  expectTable(given, "a plugin spec, a list of them");
  if (named) {
    for (const [key, spec] of entries(given as typeof Ice.plugins)) Ice.plugins[key] = spec;
    return mount([], ["plugins"]);
  }
  const found: [PluginSpec, Path][] = [];
  eachSpec(given, [], (spec, part) => found.push([spec, part]));
  for (const [spec, part] of found)
    mount(part, ["plugins", addSpec(spec, found.length === 1 ? stem : (pluginName(spec) ?? stem))]);
  for (const field of isSpecList(given) ? sortedKeys(given) : [])
    report({
      message: `this file returns a list, so its field ${field} counts for no plugin`,
      file,
      line: 1,
      note: true,
    });
}

export function runPluginFiles(files: string[]): void {
  for (const file of inOrder(files)) runSpecFile(file, (value, stem) => usePlugins(value, stem, file));
}

/** Visits every spec that is not Floe's own, inside others too. */
export function eachUsersSpec(visit: (spec: PluginSpec, path: Path) => void, ice = Ice): void {
  const seen = new LuaSet<PluginSpec>();
  function enter(spec: PluginSpec, path: Path): void {
    if (seen.has(spec) || isShipped(spec)) return;
    seen.add(spec);
    visit(spec, path);
    if (spec.dependencies !== undefined) eachSpec(spec.dependencies, [...path, "dependencies"], enter);
    if (spec.specs !== undefined) eachSpec(spec.specs, [...path, "specs"], enter);
    for (const [index, value] of ipairs(ran.imported.get(spec) ?? []))
      eachSpec(value, [...path, "import", index], enter);
  }
  // What is malformed is for resolve to report.
  const turn = ([key]: [string | number, unknown]): number =>
    typeof key === "string" ? (ran.turns[key] ?? 1e6) : 1e6 + key;
  const rows = isTable(ice.plugins) ? listOrNamed<unknown>(ice.plugins) : [];
  table.sort(rows, (a, b) => (turn(a) === turn(b) ? a[0] < b[0] : turn(a) < turn(b)));
  for (const [key, value] of rows) pcall(eachSpec, value, ["plugins", key], enter);
  if (isTable(ice.lazy)) pcall(eachSpec, ice.lazy.spec, ["lazy", "spec"], enter);
}

/** Where the plugin of a spec is, or will be. */
export function pluginFolder(spec: PluginSpec): string | undefined {
  const [name, url] = [pluginName(spec), pluginUrl(spec)];
  if (name === undefined) return undefined;
  return localDir(spec, name, url, Ice.lazy) ?? (url === undefined ? undefined : `${paths.pluginRoot()}/${name}`);
}

/** The path of a Lua module, without `.lua`: among the user's files, else in one of their plugins. */
function findModule(name: string, missing: string[]): string | undefined {
  // A config's lua/plugins folder is now lua/custom/plugins.
  const roots = [
    ...(matches(name, "^plugins%f[%W]") ? [paths.custom] : []),
    `${paths.root}/lua`,
    `${paths.custom}/lua`,
  ];
  eachUsersSpec((spec) => {
    const folder = spec.enabled === false ? undefined : pluginFolder(spec);
    if (folder !== undefined && exists(folder)) roots.push(`${folder}/lua`);
    else if (folder !== undefined && spec.dir === undefined) missing.push(vim.fs.basename(folder));
  });
  const stems = roots.map((root) => `${root}/${string.gsub(name, "%.", "/")[0]}`);
  return stems.find((stem) => exists(`${stem}.lua`) || isDirectory(stem));
}

function filesOf(stem: string): string[] {
  const files = exists(`${stem}.lua`) ? [`${stem}.lua`] : [];
  for (const name of list(stem)) {
    if (vim.endswith(name, ".lua")) files.push(`${stem}/${name}`);
    else if (exists(`${stem}/${name}/init.lua`)) files.push(`${stem}/${name}/init.lua`);
  }
  return inOrder(files);
}

function importModule(name: string, path: Path, values: unknown[]): void {
  const missing: string[] = [];
  const stem = findModule(name, missing);
  const [files, modules] = stem === undefined ? [[], []] : [filesOf(stem), list(`${stem}/modules`)];
  if (files.length === 0 && modules.length === 0) {
    vim.list_extend(ran.awaited, missing);
    const cause =
      missing.length === 0
        ? "there is no such module, of yours or of a plugin's"
        : "it is read once its plugin is installed";
    return report({
      message: `import of ${name}: ${cause}`,
      path: [...path, "import"],
      note: missing.length > 0 || undefined,
    });
  }
  // lazy.nvim takes a folder with an init.lua for specs.
  if (!exists(`${stem}/modules/init.lua`) && !ran.sources.some(({ file }) => isInside(`${stem}/modules`, file)))
    runModules(`${stem}/modules`);
  for (const file of files) {
    runSpecFile(file, (value) => {
      expectTable(value, "a plugin spec, a list of them");
      mount([], [...path, "import", values.push(value)]);
    });
  }
}

function expand(spec: PluginSpec, path: Path): void {
  const { import: wanted, enabled = true, cond = true } = spec;
  const values: unknown[] = [];
  ran.imported.set(spec, values);
  if (!valueOf(cond as boolean) || !valueOf(enabled)) return;
  if (typeof wanted === "function") values.push(wanted());
  else if (typeof wanted === "string") importModule(wanted, path, values);
  else error(`import must name a Lua module, and not be a ${type(wanted)}`, 0);
}

/** Runs what the specs so far import, and what that imports in turn. `foreign` may take a spec for its own first. */
export function expandImports(foreign: (spec: PluginSpec, path: Path) => void): void {
  eachUsersSpec((spec, path) => {
    foreign(spec, path);
    if (spec.import !== undefined && !ran.imported.has(spec))
      attempt("import", () => expand(spec, path), [...path, "import"]);
  });
}
