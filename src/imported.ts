// `require("floe.imported")`: what the lines that `floe import` writes call. Users' files have these names, so they stay.
import { isRunningFile } from "./foreign/index";
import { Job, managerNamed, postpone, runJob } from "./foreign/after_plugins";
import defer * as vimPlug from "./foreign/vim_plug";
import defer * as vimscript from "./foreign/vimscript";

/** Runs a function, or the rest of a Vim script, once the plugins can be used. */
export function after_plugins(job: Job): void {
  if (isRunningFile()) postpone(job);
  else runJob(job);
}

/** The same, but only if a manager's set-up has been called by now. It is for the body of a loop. */
export function in_turn(job: Job): void {
  if (managerNamed()) after_plugins(job);
  else runJob(job);
}

export const source = (file: string): void => vimscript.source(file);

export const plug = (repo: string, options: object): unknown => isRunningFile() && vimPlug.plug(repo, options);

export const plug_load = (names: string[]): void => vimPlug.loadAll(names);
