// `require("packer")`: its `use` lines become specs, and the rest of it has nothing to do.
import { exists, list } from "../base/fs";
import * as paths from "../base/paths";
import { attempt, noteHere, placeHere, report } from "../base/problems";
import { addPlugin, searchable } from "../base/runtimepath";
import { Dict, isTable, toList, withFallback } from "../base/table";
import { asModule } from "../config/chunk";
import { pluginFolder } from "../config/spec_files";
import { load } from "../manager/registry";
import type { PluginKey, PluginSpec } from "../model/spec";
import { isSpecList, pluginName } from "../model/spec_names";
import { addPackage, packageSpec } from "./after_plugins";
import defer * as absent from "./pack/absent";

type Code = string | ((this: void, ...args: unknown[]) => unknown);
type Names = string | string[];

interface Use extends Pick<PluginSpec, "branch" | "tag" | "commit" | "cmd" | "ft" | "event"> {
  1: string;
  as?: string;
  rtp?: string;
  run?: PluginSpec["build"];
  requires?: unknown;
  after?: Names;
  wants?: Names;
  setup?: Code | Code[];
  config?: Code | Code[];
  cond?: boolean | Code | Code[];
  keys?: string | (string | [mode: string, lhs: string])[];
  module?: Names;
  module_pattern?: Names;
  fn?: Names;
  rocks?: unknown;
  opt?: boolean;
  lock?: boolean;
  disable?: boolean;
}

const compiled = (code: Code, prefix = ""): Exclude<Code, string> =>
  typeof code === "string" ? (assert(loadstring(prefix + code)[0], `this is not Lua: ${code}`)[0] as () => void) : code;

function hook(codes: Code | Code[] | undefined): PluginSpec["init"] {
  const all = toList(codes).filter((code) => typeof code === "string" || typeof code === "function");
  return all.length === 0 ? undefined : (plugin) => all.forEach((code) => compiled(code)(plugin.name, plugin));
}

function holds(cond: NonNullable<Use["cond"]>): boolean {
  if (typeof cond === "boolean") return cond;
  return toList(cond).every((code) => (compiled(code, "return ")() ?? false) !== false);
}

/** The specs of a name, a `use` table, or lists of them. */
function specsOf(value: unknown): PluginSpec[] {
  if (isTable(value) && isSpecList(value)) return (value as unknown[]).flatMap((each) => specsOf(each));
  const use = (isTable(value) ? value : { 1: value }) as Use;
  if (typeof use[1] !== "string" || pluginName({ 1: use[1] }) === "packer.nvim") return [];
  if (use.rocks !== undefined) noteHere(`Floe does not install the rocks of ${use[1]}`);
  const base = packageSpec(use[1], use);
  const [setup, config, { cond }] = [hook(use.setup), hook(use.config), use];
  const earlier = [...toList(use.after), ...toList(use.wants)];
  const keys = toList<string | string[]>(use.keys).map((key): PluginKey =>
    isTable(key) ? { 1: key[1] as string, mode: key[0] === "" ? ["n", "x", "o"] : key[0] } : { 1: key },
  );
  const waits = (use.cmd ?? use.ft ?? use.event ?? use.keys ?? use.module ?? use.module_pattern) !== undefined;
  const dependencies = specsOf(use.requires);
  const spec: PluginSpec = {
    ...base,
    name: use.as,
    branch: use.branch,
    commit: use.commit,
    build: use.run,
    pin: use.lock,
    cmd: use.cmd,
    ft: use.ft,
    event: use.event,
    keys: keys.length > 0 ? keys : undefined,
    lazy: waits || (use.opt === true && (use.after ?? use.fn ?? cond) === undefined) || undefined,
    enabled: use.disable ? false : undefined,
    cond: cond === undefined ? undefined : () => holds(cond),
    dependencies: dependencies.length > 0 ? dependencies : undefined,
    init: (setup ?? base.init) && ((plugin) => (base.init?.(plugin), setup?.(plugin))),
    config:
      config || earlier.length > 0
        ? (plugin) => (earlier.forEach((name) => load(name, `plugin ${plugin.name}`)), config?.(plugin))
        : undefined,
  };
  return [spec];
}

const nothing = (): void => {};

/** While the list is read: the Lua module of a plugin that its latest `use` has required, and the plugin if it is there. */
let listing: { required?: string; folder?: string } | undefined;

/** With packer, each plugin is within reach from the start. So `config = require("x").setup()` works, if by accident. */
export function whileListing(name: string, fileIn: (folder: string) => string | undefined): unknown {
  if (!listing) return undefined;
  for (const folder of list(paths.pluginRoot())) {
    const dir = `${searchable(paths.pluginRoot())}/${folder}`;
    const file = fileIn(`${dir}/lua`);
    if (file === undefined) continue;
    addPlugin(dir);
    listing.folder ??= folder;
    return asModule(file);
  }
  const standIn = absent.standIn();
  if (standIn) listing.required = name;
  return standIn;
}

function use(value: unknown): void {
  const { required, folder } = listing ?? {};
  listing &&= {};
  const specs = specsOf(value);
  const missing = specs.filter((spec) => !exists(pluginFolder(spec) ?? ""));
  for (const spec of specs) {
    // It has been set up, and Floe's set-up would undo that.
    if (folder !== undefined && folder === pluginName(spec)) spec.config ??= nothing;
    addPackage(spec);
  }
  if (required === undefined) return;
  for (const spec of missing) absent.awaitPlugin(pluginName(spec) as string);
  if (missing.length === 0) report({ ...placeHere(), message: `module '${required}' not found` });
}

export function packer(): object {
  const rocks = (): void => noteHere("Floe installs no rocks");
  function startup(given: unknown): object {
    const first = isTable(given) ? (given as unknown[])[0] : given;
    if (typeof first !== "function") use(first);
    else {
      // packer lets the function go without its parameters.
      const scope = withFallback({ use, use_rocks: rocks }, (name) => (_G as Dict<unknown>)[name]);
      setmetatable(scope, { ...getmetatable(scope), __newindex: _G as object });
      const read = setfenv(first, scope) as (this: void, ...all: unknown[]) => void;
      listing = {};
      attempt(undefined, () => read(use, rocks));
      listing = undefined;
    }
    return offered;
  }
  const loader = (names: string): void => vim.split(names, " ").forEach((name) => load(name, "packer.loader"));
  const offered: object = withFallback({ use, use_rocks: rocks, startup, loader }, () => nothing);
  for (const name of ["Sync", "Install", "Update", "Clean", "Status"])
    vim.api.nvim_create_user_command(`Packer${name}`, "Floe plugins", { nargs: "*", bar: true });
  vim.api.nvim_create_user_command("PackerCompile", nothing, { nargs: "*", bar: true });
  return offered;
}

export const utilities = (): object => ({
  float: nothing,
  join_paths: (...parts: string[]) => table.concat(parts, "/"),
});
