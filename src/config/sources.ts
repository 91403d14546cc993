// The user's files as they ran. It is all that a start keeps for finding a line later.
import type { Problem } from "../base/problems";
import type { Dict, Path } from "../base/table";
import { capture, matches } from "../base/text";
import type { PluginSpec } from "../model/spec";

export interface Source {
  file: string;
  text: string;
  /** Where the parts of what the file returned went in `Ice`. */
  mounts: [part: Path, place: Path][];
}

export interface Waiting {
  /** A loader for a Lua module that is nowhere. */
  standIn(this: void): unknown;
  /** Whether a statement on these lines has failed for want of the plugin. */
  excuses(this: void, problem: Problem, from: number, to: number): boolean;
  /** Says what waits, once the files have run. */
  note(this: void): void;
}

/** In running order, and anew for each `Ice`. While no file has `code`, there is nothing to check. */
export const ran = freshRun();

export function freshRun() {
  return {
    sources: [] as Source[],
    code: false,
    /** The keys of `Ice.plugins` that files have added, each with its turn. Later specs win. */
    turns: {} as Dict<number>,
    /** What each spec with an `import` has brought, a value for each file. */
    imported: new LuaMap<PluginSpec, unknown[]>(),
    /** The plugins that are not installed yet, if an import may be waiting for one of them. */
    awaited: [] as string[],
    /** The plugins that are not installed, and may turn out to ship specs. */
    packaged: [] as string[],
    /** There while a plugin that `vim.pack.add` has named is not installed. */
    waiting: undefined as Waiting | undefined,
    /** Where `vim.pack.add` has added each key of `Ice.plugins`. */
    addedAt: {} as Dict<Problem>,
    /** The plugins that a file of specs has required. That cannot load them yet, so they load at start-up. */
    required: new LuaSet<string>(),
    /** By file, what its failed statements would have set, as it is written there. */
    lost: {} as Dict<string[]>,
    /** The globals that the files read while there were none of those names. */
    unknown: [] as { name: string; file: string; line: number }[],
  };
}

/** What a `require` throws when its file could not return a value. That file's own problem has been told. */
export const TOLD = "its file has a problem";

/** The variable or field that one of Lua's own errors names as nil. */
export const blamedName = (message: string): string | undefined =>
  capture(message, "attempt to [%a ]+ '([%w_]+)' %(a nil value%)");

/** Whether a failed statement of a file would have set this variable or field. */
export const isLost = (file: string | undefined, name: string | undefined): boolean =>
  ran.lost[file ?? ""]?.some((target) => capture(target, "[%w_]*$") === name) === true;

/** Notes that a part of what the running file returned is now at `place`. */
export function mount(part: Path, place: Path): void {
  ran.sources[ran.sources.length - 1]?.mounts.push([part, place]);
}

/** Notes a file that is about to run. */
export function addSource(file: string, text: string): void {
  ran.sources.push({ file, text, mounts: [] });
  // Code starts a line, or follows a block comment. The template has neither.
  ran.code ||= matches(`\n${text}`, "[\r\n][ \t]*[^-%s]") || matches(text, "%]=*%]");
}
