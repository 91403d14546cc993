// A spec's `event` and `ft`, and how to show a plugin the event that loaded it.
import { inBuffer } from "../base/platform";
import { attempt } from "../base/problems";
import { Dict, toList } from "../base/table";
import type { LivePlugin } from "../model/plan";
import type { PluginEvent } from "../model/spec";

export interface Trigger {
  event: string;
  pattern?: string | string[];
}

interface Autocmd {
  id?: number;
  group?: number;
  pattern: string;
  once: boolean;
  command: string;
  callback?: unknown;
}

export function triggersOf({ planned }: LivePlugin): Trigger[] {
  const triggers: Trigger[] = [];
  for (const given of (planned.spec.event ?? []) as PluginEvent[]) {
    if (typeof given === "string") {
      const [event = given, pattern] = string.match(given, "^(%w+)%s+(.+)$");
      triggers.push({ event, pattern });
    } else if (vim.islist(given)) {
      for (const event of given) triggers.push({ event });
    } else {
      for (const event of toList(given.event)) triggers.push({ event, pattern: given.pattern });
    }
  }
  if (planned.spec.ft !== undefined) triggers.push({ event: "FileType", pattern: planned.spec.ft });
  return triggers;
}

const autocmds = (event: string): Autocmd[] => vim.api.nvim_get_autocmds({ event }) as Autocmd[];
const identity = (autocmd: Autocmd): string => `${autocmd.id} ${autocmd.group} ${autocmd.pattern} ${autocmd.command}`;

type Fired = Pick<vim.AutocmdEvent, "event" | "buf" | "match" | "data">;

/** As in lazy.nvim, a plugin is also shown the events that led up to the one that loaded it. */
const BEFORE: Dict<string> = { FileType: "BufReadPost", BufReadPost: "BufReadPre" };

/** Runs `load`, then fires the event again for just the autocommands that it added. */
export function withReplay(fired: Fired, load: () => void): void {
  const { event, buf } = fired;
  const known = new LuaSet<string>();
  for (const autocmd of event === "FileType" ? [] : autocmds(event)) known.add(identity(autocmd));
  const earlier = BEFORE[event];
  if (earlier === undefined) load();
  else withReplay({ event: earlier, buf, match: vim.api.nvim_buf_get_name(buf), data: undefined }, load);
  if (vim.api.nvim_buf_is_valid(buf)) replay(fired, known);
}

function replay({ event, buf, match, data }: Fired, known: LuaSet<string>): void {
  const fire = (group?: number): void => {
    const target = match === vim.api.nvim_buf_get_name(buf) ? inBuffer(buf) : { pattern: match };
    attempt(event, () =>
      vim.api.nvim_buf_call(buf, () => vim.api.nvim_exec_autocmds(event, { group, data, modeline: false, ...target })),
    );
  };
  // The plugin's ftplugin, indent and syntax files need the whole event.
  if (event === "FileType") return fire();

  const groups: number[] = [];
  const scratch = vim.api.nvim_create_augroup(`floe.replay.${vim.uv.hrtime()}`, {});
  for (const autocmd of autocmds(event)) {
    if (known.has(identity(autocmd))) continue;
    if (autocmd.group === undefined) {
      // One that has no group cannot be fired alone, so a copy is.
      const action = autocmd.callback === undefined ? { command: autocmd.command } : { callback: autocmd.callback };
      vim.api.nvim_create_autocmd(event, { group: scratch, pattern: autocmd.pattern, ...action });
      if (autocmd.once && autocmd.id !== undefined) vim.api.nvim_del_autocmd(autocmd.id);
    } else if (!groups.includes(autocmd.group)) {
      groups.push(autocmd.group);
    }
  }
  for (const group of [...groups, scratch]) fire(group);
  vim.api.nvim_del_augroup_by_id(scratch);
}

/** The `User` events that fire once, and have. */
export const past = new LuaSet<string>();

const STARTUP = ["VimEnter", "UIEnter"];
const OPENING = ["BufRead", "BufReadPre", "BufReadPost", "BufNewFile", "BufEnter", "BufWinEnter"];

function missedBy(buffer: number, { event, pattern = "*" }: Trigger): string | undefined {
  const name = vim.api.nvim_buf_get_name(buffer);
  const subject = event === "FileType" ? (vim.bo[buffer]?.filetype ?? "") : OPENING.includes(event) ? name : "";
  const fits = (glob: string): boolean =>
    [subject, vim.fs.basename(subject)].some((text) => vim.fn.match(text, vim.fn.glob2regpat(glob)) >= 0);
  return subject !== "" && toList(pattern).some((glob) => fits(glob)) ? subject : undefined;
}

/** Loads the late arrivals that would have loaded by now, had they been there from the start. */
export function replayPastEvents(plugins: LivePlugin[], load: (plugin: LivePlugin, reason: string) => void): void {
  for (const plugin of plugins) {
    if (!plugin.planned.lazy) load(plugin, "start");
    for (const trigger of triggersOf(plugin)) {
      const { event } = trigger;
      const inserting = event === "InsertEnter" && vim.startswith(vim.fn.mode(), "i");
      const passed = event === "User" && toList(trigger.pattern).some((name) => past.has(name));
      if (STARTUP.includes(event) || inserting || passed) load(plugin, `event ${event}`);
      for (const buf of vim.api.nvim_list_bufs()) {
        const match = plugin.loaded || !vim.api.nvim_buf_is_loaded(buf) ? undefined : missedBy(buf, trigger);
        if (match !== undefined)
          withReplay({ event, buf, match, data: undefined }, () => load(plugin, `event ${event}`));
      }
    }
  }
}
