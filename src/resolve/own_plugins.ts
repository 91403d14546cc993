// Which plugins the user has written specs for. Modules give way to those, so this is known before plugins are resolved.
import { Dict, isTable, Path, valueOf } from "../base/table";
import { capture } from "../base/text";
import { eachUsersSpec } from "../config/spec_files";
import type { IceTable } from "../model/ice";
import { declaredBy } from "../model/shipped";
import type { PluginSpec } from "../model/spec";
import { pluginName } from "../model/spec_names";

export interface OwnPlugins {
  /** Whether there is any spec for it, on or off. */
  names(this: void, plugin: string | undefined): boolean;
  /** Where the spec is that sets it up. `owner.nvim:part` is one part of a collection, such as `mini.nvim:pairs`. */
  uses(this: void, plugin: string): Path | undefined;
}

/** Whether a function has this string in its code. LuaJIT writes each after its length, plus 5. */
function mentions(code: unknown, text: string): boolean {
  const [ok, dump] = pcall(string.dump as (code: unknown, strip: boolean) => string, code, true);
  return ok && string.find(dump, string.char(text.length + 5) + text, 1, true)[0] !== undefined;
}

/** snacks.nvim has an option for each part. mini.nvim has a Lua module for each, whose name a loop may put together. */
function hasPart(specs: PluginSpec[], plugin: string, part: string): boolean {
  let on = false;
  for (const { opts, config, init } of specs) {
    const given = isTable(opts) ? (opts as Dict<{ enabled?: boolean } | false>)[part] : undefined;
    if (given !== undefined) on = isTable(given) && given.enabled !== false;
    const prefix = string.gsub(plugin, "nvim$", "")[0];
    on ||= [config, init, opts].some(
      (code) => mentions(code, prefix + part) || (mentions(code, prefix) && mentions(code, part)),
    );
  }
  return on;
}

/** As in lazy.nvim, the last spec that has a say decides. One that throws is for `resolvePlugins` to report. */
function isOn(name: string, specs: PluginSpec[]): boolean {
  const { enabled = true, cond = true } = Object.assign({}, ...specs) as PluginSpec;
  const [ok, on] = pcall(() => valueOf(enabled) && (typeof cond === "function" ? cond({ name }) : cond));
  return ok && on === true;
}

function pluginAndPart(name: string): LuaMultiReturn<[plugin: string, part?: string]> {
  const [plugin, part] = string.match(name, "^([^:]*):(.*)");
  return $multi(plugin ?? name, part);
}

/** Whether a part of mini.nvim or snacks.nvim has been set up, by whatever code. */
export function isRunning(wanted: string): boolean {
  const globals = _G as unknown as Dict<object>;
  const [plugin, part] = pluginAndPart(wanted);
  const snacks =
    plugin === "snacks.nvim" ? (_G.package.loaded.snacks as { config: Dict<{ enabled?: boolean }> }) : undefined;
  if (snacks) return snacks.config[part ?? ""]?.enabled === true;
  const name = plugin === "mini.nvim" ? part : capture(plugin, "^mini%.(%w+)$");
  return name !== undefined && rawget(globals, `Mini${string.gsub(name, "^%l", string.upper)[0]}`) !== undefined;
}

export function ownPlugins(ice: IceTable): OwnPlugins {
  const all: Dict<{ specs: PluginSpec[]; path?: Path }> = {};
  eachUsersSpec((spec, path) => {
    const module = ice.modules[declaredBy.get(spec) ?? ""];
    const names = [pluginName(spec), pluginName({ 1: spec[1], url: spec.url })];
    // A plugin that another only depends on, and that nothing sets up, does no job.
    const idle = path.includes("dependencies") && (spec.opts ?? spec.config) === undefined;
    for (const name of vim.list.unique(names.filter((each) => each !== undefined))) {
      const own = (all[string.lower(name)] ??= { specs: [] });
      if (isTable(module) && !(module.enabled ?? !module.optional)) continue;
      own.specs.push(spec);
      if (!idle && !spec.optional) own.path ??= path;
    }
  }, ice);
  return {
    names: (plugin) => all[string.lower(plugin ?? "")] !== undefined,
    uses(wanted) {
      const [plugin, part] = pluginAndPart(string.lower(wanted));
      const own = all[plugin];
      return own &&
        isOn(plugin, own.specs) &&
        (part === undefined || hasPart(own.specs, plugin, part) || isRunning(wanted))
        ? own.path
        : undefined;
    },
  };
}
