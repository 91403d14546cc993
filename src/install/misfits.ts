// The user's pin of a plugin that Floe ships wins. If Floe's code does not fit that commit, the problem is put at the pin.
import { exists, list, read, walk } from "../base/fs";
import { blocking } from "../base/job";
import * as paths from "../base/paths";
import { Problem, report } from "../base/problems";
import { state } from "../base/state";
import { capture, firstLine, matches } from "../base/text";
import { suspects } from "../check/problems";
import type { Plan, PlannedPlugin } from "../model/plan";
import { bareName } from "../model/spec_names";
import { headOf } from "./git";
import { lockFile } from "./lock_file";
import { installDir, shippedPins, targetOf } from "./pins";

const FIELDS = ["commit", "tag", "version", "branch", "url", 1] as const;

/** Where the pin is written, and how to be rid of it. */
function pinOf(plugin: PlannedPlugin): Omit<Problem, "message"> & { remedy: string } {
  const { name, fragments, places } = plugin;
  for (const field of FIELDS) {
    const shipped = fragments[0]?.[field];
    const last = fragments.reduce((found, spec, index) => (spec[field] === undefined ? found : index), 0);
    const value = fragments[last]?.[field];
    const isPin = typeof field === "string" && field !== "url";
    const own = isPin
      ? value !== undefined && value !== false && value !== shippedPins()[plugin.repo ?? ""]?.branch
      : value !== shipped && !shippedPins()[plugin.repo ?? ""];
    if (own) return { path: [...(places[last] ?? []), field], remedy: `remove ${isPin ? `its ${field}` : "the fork"}` };
  }
  const file = lockFile();
  const line = vim.split(read(file)[0] ?? "", "\n").findIndex((text) => text.includes(`"${name}"`)) + 1;
  return { file, line: math.max(line, 1), remedy: "remove this line" };
}

function misfit(plugin: PlannedPlugin, cause: string): Problem {
  const { remedy, file, line, path } = pinOf(plugin);
  const message = `${plugin.name} does not fit Floe at this pin (${cause}); ${remedy}, and run \`floe sync\``;
  return { message, file, line, path };
}

/** The Lua modules of plugins that Floe's code loads by name. */
function usedModules(): string[] {
  const names: string[] = [];
  for (const file of walk(`${paths.root}/lua/floe`, 6)) {
    const text = read(file)[0] ?? "";
    // A string that more is joined to is no name yet.
    for (const call of ['use%(%s*"([%w_.-]+)"%s*%)', 'setupPlugin%(%s*"([%w_.-]+)"%s*,'])
      for (const [name] of string.gmatch(text, call)) names.push(name as string);
  }
  return vim.list.unique(names);
}

function lackedBy(plugin: PlannedPlugin, used: string[]): string | undefined {
  const [folder, { main }] = [`${installDir(plugin)}/lua`, plugin.spec];
  const tops = [...list(folder), main ?? ""].map((name) => capture(name, "^[^.]*"));
  // The parts of mini.nvim share one folder.
  const isSibling = (name: string): boolean => vim.startswith(name, "mini.") && name !== plugin.name;
  return used.find((name) => {
    if (isSibling(name)) return false;
    const stem = `${folder}/${string.gsub(name, "%.", "/")[0]}`;
    return tops.includes(capture(name, "^[^.]*")) && !exists(`${stem}.lua`) && !exists(`${stem}/init.lua`);
  });
}

/** What has failed, if it is in the plugin's code, its set-up, an action that waits for it, or a patch of it. */
function causeIn({ name }: PlannedPlugin, { message }: Problem, plan: Plan): string | undefined {
  const [patch, patched] = string.match(message, "^(([%w_.-]+): [^\n]* is not as Floe knows it)");
  if (patched !== undefined) return bareName(patched) === bareName(name) ? patch : undefined;
  const line = firstLine(message);
  const waits = plan.actions.some(({ id, plugins }) => plugins.includes(name) && vim.startswith(line, `${id}:`));
  if (!waits && !matches(line, `^plugin ${vim.pesc(name)}[,:]`) && !line.includes(`/${name}/`)) return undefined;
  return capture(capture(line, "^.*:%d+: (.*)$") ?? line, "^(.-):?$");
}

function isMoved(plugin: PlannedPlugin): boolean {
  const dir = installDir(plugin);
  if (!plugin.shipped || plugin.spec.dir !== undefined || targetOf(plugin).from === "floe" || !exists(dir))
    return false;
  let head: string | undefined;
  blocking(() => (head = headOf(dir)));
  return head !== shippedPins()[plugin.repo ?? ""]?.commit;
}

export function checkOwnPins(plan: Plan): void {
  const moved = plan.plugins.filter((plugin) => isMoved(plugin));
  if (moved.length === 0) return;
  const told = new LuaSet<PlannedPlugin>();
  // Most of a plugin's code runs only on a key, where a failure would be no problem, but an error.
  const used = usedModules();
  for (const plugin of moved) {
    const name = lackedBy(plugin, used);
    if (name === undefined) continue;
    told.add(plugin);
    report(misfit(plugin, `it has no Lua module ${name}`));
  }
  suspects.blame = (problem) => {
    if (state.plan !== plan || problem.message.includes("does not fit Floe")) return problem;
    for (const plugin of moved) {
      const cause = causeIn(plugin, problem, plan);
      if (cause === undefined) continue;
      if (told.has(plugin)) return undefined;
      // It is at the user's spec already, whose options may be the cause.
      if (problem.path) return problem;
      told.add(plugin);
      return misfit(plugin, cause);
    }
    return problem;
  };
}
