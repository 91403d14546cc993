// Servers that another plugin starts. A language that brings such a plugin says how in `exports.attach`.
import { onFile, walk } from "../../base/fs";
import { attempt } from "../../base/problems";
import { reason, run } from "../../base/process";
import { state } from "../../base/state";
import { spawn } from "../../base/job";
import { firstLine } from "../../base/text";
import type { PlannedServer } from "../../model/plan";
import type { PluginHandle } from "../../model/spec";
import { neutralFolder } from "../../trust/gate";
import { findTool } from "../tools/find";
import { request } from "../tools/index";
import { needFor, ownConfig, plainProgram } from "./config";
import { mustWait } from "./gate";
import { reject } from "./process";

/** Has the plugin serve a buffer with this program. False if it cannot, and Floe then starts the server itself. */
type Attach = (this: void, buffer: number, program: string) => boolean;

interface Ways {
  /** Starts the server without the plugin. */
  own(this: void): void;
  /** Starts over, when there is another copy of the program to find. */
  again(this: void): void;
}

const proven = new LuaSet<string>();
const asking = new LuaMap<string, (() => void)[]>();

/** Floe cannot watch a process that a plugin starts, so it tries the copy first: rustup's shim is there with or without a server. */
function prove(path: string, done: () => void): void {
  const waiting = asking.get(path);
  if (waiting) return void waiting.push(done);
  const jobs = [done];
  asking.set(path, jobs);
  spawn(() => {
    const outcome = run([path, "--version"], { timeout: 60000, stdin: "", cwd: neutralFolder() });
    if (outcome.ok) proven.add(path);
    else reject(path, firstLine(reason(outcome)));
    asking.delete(path);
    for (const job of jobs) vim.schedule(job);
  });
}

export function handOver(server: PlannedServer, buffer: number, { own, again }: Ways): void {
  const module = state.plan.allModules[server.module ?? ""]?.module;
  const attach = (module?.exports as { attach?: Attach } | undefined)?.attach;
  const usual = server.entry.cmd?.[0];
  const program = plainProgram(server) ?? usual;
  if (program === undefined) return;
  const path = findTool(program, vim.api.nvim_buf_get_name(buffer));
  // With no `attach`, the plugin is the user's own, and may not need the program at all.
  if (path === undefined) return request({ ...needFor(server, program), quiet: !attach }, again);
  if (!attach || mustWait(server.entry.server ?? server.key, buffer, path)) return;
  // A wrapper of the user's need not know --version.
  if (program === usual && !proven.has(path)) return prove(path, again);
  attempt(`Ice.lsp.${server.key}`, () => attach(buffer, path) || own());
}

/** The `setup` of a server, for the plugin that starts it. */
export function setupOf(key: string): vim.lsp.Config {
  const server = state.plan.servers.find((each) => each.key === key);
  return server ? vim.deepcopy(ownConfig(server)) : {};
}

/** Runs a plugin's own ftplugin files in the buffers that were open before it loaded. */
export function catchUp(plugin: PluginHandle, filetype: string): void {
  const base = `${plugin.dir}/ftplugin/${filetype}`;
  const files = [`${base}.vim`, `${base}.lua`, ...walk(base, 0)].filter((file) => vim.uv.fs_stat(file) !== undefined);
  for (const buffer of vim.api.nvim_list_bufs()) {
    if (!vim.api.nvim_buf_is_loaded(buffer) || vim.bo[buffer]?.filetype !== filetype) continue;
    vim.api.nvim_buf_call(buffer, () => {
      for (const file of files) onFile("source", file);
    });
  }
}
