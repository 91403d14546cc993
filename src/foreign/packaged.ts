// With `Ice.lazy.pkg.enabled`, the specs that a plugin of the user's ships in its lazy.lua count, as they do for lazy.nvim.
import { exists } from "../base/fs";
import { attempt } from "../base/problems";
import { addOnce, Dict, entries } from "../base/table";
import { ran } from "../config/sources";
import { addSpec, eachUsersSpec, pluginFolder } from "../config/spec_files";
import type { PluginSpec } from "../model/spec";
import { eachSpec, pluginName } from "../model/spec_names";

/** Before the first of the user's own specs. */
const TURN = -0.25;

function add(name: string, file: string): void {
  const specs: PluginSpec[] = [];
  eachSpec(dofile(file), [], (spec) => specs.push(pluginName(spec) === name ? { ...spec, optional: true } : spec));
  ran.turns[addSpec({ 1: name, optional: true, specs }, `${name}#packaged`)] = TURN;
}

export function addPackaged(): void {
  const folders: Dict<string> = {};
  eachUsersSpec((spec) => {
    const [name, folder] = [pluginName(spec) ?? "", pluginFolder(spec)];
    if (folder !== undefined && !spec.optional && !spec.virtual) folders[name] = folder;
  });
  for (const [name, folder] of entries(folders)) {
    if (Ice.plugins[`${name}#packaged`] !== undefined) continue;
    if (exists(`${folder}/lazy.lua`)) attempt(`lazy.lua of ${name}`, () => add(name, `${folder}/lazy.lua`));
    else if (!exists(folder)) addOnce(ran.packaged, name);
  }
}
