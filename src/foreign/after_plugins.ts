// The code that an old config ran after its manager's set-up. Floe starts the manager later, so that code waits here.
import { children, everyNode, parseLua } from "../base/lua_syntax";
import { isUsers } from "../base/paths";
import { placeHere } from "../base/problems";
import { addPlugin } from "../base/runtimepath";
import { entries } from "../base/table";
import { readText } from "../base/text";
import { watching } from "../config/chunk";
import { recording } from "../config/effects";
import { ran } from "../config/sources";
import { addSpec } from "../config/spec_files";
import { Chunk, runOnce } from "../config/stops";
import { live } from "../manager/registry";
import type { PluginSpec } from "../model/spec";
import { pluginName } from "../model/spec_names";
import defer * as resume from "../config/resume";
import defer * as freeKeys from "./free_keys";
import defer * as vimscript from "./vimscript";

/** A function, or the path of a Vim script. */
export type Job = Chunk | string;

const NAME = "after_plugins";

let waiting: { ice?: object; jobs: Job[]; named?: boolean } = { jobs: [] };

/** Each run of the user's files has an `Ice` of its own. */
function current(): typeof waiting {
  if (waiting.ice !== Ice) waiting = { ice: Ice, jobs: [] };
  return waiting;
}

export const managerNamed = (): boolean => current().named === true;

export function nameManager(): void {
  current().named = true;
}

/** The body of a function on its own lines, as if it were the whole of its file. */
function bodyOf(file: string, first: number, last: number): string {
  const text = readText(file);
  const own = everyNode(parseLua(text)).find(
    (node) => node.type() === "function_definition" && node.start()[0] + 1 === first && node.end_()[0] + 1 === last,
  );
  const body = children(own).pop();
  if (!body) return "";
  return string.rep("\n", body.start()[0]) + string.sub(text, body.start()[2] + 1, body.end_()[2]);
}

/** As in a file, a statement that fails costs only itself. */
export function runJob(job: Job): void {
  if (typeof job === "string") return vimscript.sourceRest(job);
  const { source = "", linedefined = 0, lastlinedefined = 0, nups = 0 } = debug.getinfo(job, "Su");
  let run: resume.Run | undefined;
  function begin(): resume.Run {
    if (run) return run;
    const file = string.sub(source, 2);
    run = resume.begin(file, isUsers(source) ? bodyOf(file, linedefined, lastlinedefined) : "");
    for (const upvalue of $range(1, nups))
      run.variables[debug.getupvalue(job as Chunk, upvalue)[0] ?? "_"] = { holder: job as Chunk, upvalue };
    return run;
  }
  const { stop } = runOnce(job, [], (...all) => resume.shareLocals(begin(), ...all));
  if (stop) resume.goOn(begin(), stop, []);
}

function runAll(): void {
  const jobs = current().jobs.splice(0);
  const run = (): void => watching(() => jobs.forEach((job) => runJob(job)));
  // It may be what has leap map its keys.
  if (jobs.length > 0 && live["leap.nvim"]) freeKeys.withFreeKeys(run);
  else run();
}

export function postpone(job: Job, first = false): void {
  const { jobs } = current();
  table.insert(jobs, first ? 1 : jobs.length + 1, job);
  Ice.modules[NAME] ??= { description: "What your old config ran after its plugin manager", config: runAll };
}

/** Floe's own plugins stay off 'runtimepath', so that asking for one loads it, and the user's set-up comes last. */
function runBeforeScripts(): void {
  const eager = entries(live).filter(([, { planned }]) => !planned.lazy);
  for (const name of vim.list.unique(eager.flatMap(([own, { planned }]) => [own, ...planned.dependencies]))) {
    const plugin = live[name];
    if (plugin && !plugin.planned.shipped && !plugin.planned.spec.virtual) addPlugin(plugin.dir);
  }
  recording(runAll);
}

/** Adds a plugin of vim-plug's or packer's. Under those, the config can use a plugin, and its scripts run afterwards. */
export function addPackage(spec: PluginSpec, place = placeHere()): void {
  nameManager();
  ran.addedAt[addSpec(spec, pluginName(spec) ?? "package")] = place;
  Ice.plugins[NAME] ??= { name: NAME, virtual: true, lazy: false, priority: 1e6, config: runBeforeScripts };
}

/** The fields in which both managers say where a plugin is, and which revision. */
export function packageSpec(source: string, given: { tag?: string; rtp?: string }): PluginSpec {
  const { tag, rtp = "." } = given;
  const ranged = tag?.includes("*") === true;
  return {
    ...(string.match(source, "^[~/$]")[0] === undefined ? { 1: source } : { dir: source }),
    tag: ranged ? undefined : tag,
    version: ranged ? tag : undefined,
    init: rtp === "." ? undefined : ({ dir }) => addPlugin(`${dir}/${rtp}`),
  };
}
