// Plugins that are added after the plan has been made, as on an event. They are remembered, so that the next plan has them:
// else `floe sync` would not know of them, and they would count for no role.
import { later } from "../../base/deferred";
import { read } from "../../base/fs";
import * as paths from "../../base/paths";
import { state } from "../../base/state";
import { readEntries, writeVersioned } from "../../base/store";
import { entries, isTable } from "../../base/table";
import { bringToLife } from "../../manager/background";
import { installMissing } from "../../manager/missing";
import type { Plan, PlannedPlugin } from "../../model/plan";
import type { PluginSpec } from "../../model/spec";
import { pluginName } from "../../model/spec_names";
import { resolve } from "../../resolve/index";

export interface Remembered {
  spec: PluginSpec;
  file: string;
}

const RECORD = `${paths.state}/added-later.json`;

/** Those that their file still names. */
export function remembered(): Remembered[] {
  const holds = ({ spec, file }: Remembered): boolean =>
    isTable(spec) && read(tostring(file))[0]?.includes(pluginName({ url: spec.url }) ?? "\0") === true;
  return entries(readEntries<Remembered>(RECORD, 1, "plugins"))
    .map(([, each]) => each)
    .filter((each) => isTable(each) && holds(each));
}

let unplanned: string[] = [];

export function join(spec: PluginSpec, declared: PluginSpec, file: string | undefined): void {
  const name = spec.name as string;
  const planned = state.plan.allPlugins[name];
  if (planned?.enabled) planned.spec.config ??= declared.config;
  else unplanned.push(name);
  const plugins = readEntries<Remembered>(RECORD, 1, "plugins");
  if (file === undefined || vim.deep_equal(plugins[name], { spec, file })) return;
  pcall(writeVersioned, RECORD, 1, { plugins: { ...plugins, [name]: { spec, file } } });
}

function graft(from: Plan, plugin: PlannedPlugin | undefined): void {
  if (!plugin?.enabled || state.plan.allPlugins[plugin.name]?.enabled) return;
  for (const name of [plugin.name, ...plugin.keys]) state.plan.allPlugins[name] = plugin;
  for (const name of plugin.dependencies) graft(from, from.allPlugins[name]);
  state.plan.plugins.push(plugin);
}

/** Brings those that have joined into the running plan. */
export function adopt(): void {
  if (unplanned.length === 0 || !state.plugins) return;
  const fresh = resolve(Ice);
  for (const name of unplanned) graft(fresh, fresh.allPlugins[name]);
  unplanned = [];
  bringToLife();
  if (!state.shell) later("missing plugins", installMissing);
}
