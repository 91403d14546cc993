// Starts language servers through vim.lsp.config and vim.lsp.enable, once a file needs one.
import { attempt, failureOf, report } from "../../base/problems";
import { hasMovedIn, state } from "../../base/state";
import { Dict, sortedKeys } from "../../base/table";
import { ran } from "../../config/sources";
import { isBig } from "../../core/big_files";
import { load } from "../../manager/registry";
import { afterInstalls } from "../../manager/missing";
import type { PlannedServer } from "../../model/plan";
import { offerServerFormatter } from "../../resolve/languages";
import { judgeChoice } from "../choice";
import { findTool, hasOtherCopy } from "../tools/find";
import { request } from "../tools/index";
import { probing } from "../../trust/probes";
import { basisOf, isSame } from "./basis";
import {
  configName,
  directConfig,
  mergedConfig,
  needFor,
  ownConfig,
  plainProgram,
  programOf,
  register,
  unregister,
} from "./config";
import defer * as gate from "./gate";
import defer * as managed from "./managed";
import defer * as messages from "./messages";
import defer * as peers from "./peers";
import defer * as process from "./process";
import defer * as pulledDiagnostics from "./pulled_diagnostics";

/** The servers that have been handed to Neovim, by the name of their config. */
const enabled = new LuaMap<string, { key: string; basis: object }>();

const fileOf = (buffer: number): string => vim.api.nvim_buf_get_name(buffer);

function isServable(buffer: number): boolean {
  return (
    vim.api.nvim_buf_is_loaded(buffer) && vim.bo[buffer]?.buftype === "" && fileOf(buffer) !== "" && !isBig(buffer)
  );
}

/** Counts a client that is still starting. A second one would come of a root that has moved since. */
function hasClient(buffer: number, name: string): boolean {
  const filter = { bufnr: buffer, name, _uninitialized: true };
  return vim.lsp.get_clients(filter).some((client) => !client.is_stopped());
}

/** Has Neovim look at every buffer again, unless the user has since disabled the server. */
function reattach(name: string): void {
  if (vim.lsp.is_enabled(name)) vim.lsp.enable(name);
}

const isQuiet = ({ entry }: PlannedServer, asked?: boolean): true | undefined =>
  entry.extra && !asked ? true : undefined;

function enable(server: PlannedServer): void {
  const name = configName(server);
  const merged = mergedConfig(server, name);
  const handlers = { ...pulledDiagnostics.handlers, ...messages.handlers, ...(merged.handlers as object | undefined) };
  const config = { ...merged, handlers };
  const { cmd, root_dir: root } = config;
  const program = programOf(config);
  const usual = server.entry.cmd?.[0];
  const need = program === undefined ? undefined : needFor(server, program);
  const retry = (): void => reattach(name);
  /** The copy for each root. Neovim tells `cmd` the root, but not the buffer. */
  const found: Dict<string> = {};

  function locate(bin: string, file: string): string | undefined {
    // OmniSharp's program has two spellings.
    return (
      findTool(bin, file) ?? (usual !== undefined && need?.package !== undefined ? findTool(usual, file) : undefined)
    );
  }

  // Neovim asks this for each buffer before it starts or reuses a client, so it is also the gate.
  config.root_dir = (buffer, proceed) => {
    if (!isServable(buffer) || hasClient(buffer, name)) return;
    const { runs, asked } = judgeChoice(
      state.plan.servers.find(({ key }) => key === server.key) ?? server,
      fileOf(buffer),
    );
    if (!runs) return;
    const path = need && locate(need.bin, fileOf(buffer));
    if (gate.mustWait(name, buffer, path ?? program)) return;
    if (need && path === undefined)
      return request(
        { ...need, bin: need.package === undefined ? need.bin : (usual ?? need.bin), quiet: isQuiet(server, asked) },
        retry,
      );
    const start = (given?: string): void => {
      const folder = given ?? (vim.in_fast_event() ? undefined : vim.fs.root(buffer, config.root_markers ?? []));
      found[folder ?? ""] = found[""] = path;
      proceed(folder);
    };
    // nvim-lspconfig's ask the project's own tsc for its version, or cargo and rustc in the working directory.
    attempt(`Ice.lsp.${server.key}`, () =>
      typeof root === "function" ? probing(fileOf(buffer), () => root(buffer, start)) : start(root),
    );
  };

  if (need && cmd) {
    // Nothing has been found if a later vim.lsp.config() call has replaced the gate.
    const copyFor = ({ root_dir: folder }: vim.lsp.Config): string =>
      found[tostring(folder)] ?? found[""] ?? locate(need.bin, fileOf(0)) ?? need.bin;
    const more = ownConfig(server).cmd === undefined ? server.entry.arguments : undefined;
    const hasOther = (path: string, file: string): boolean => hasOtherCopy(path, () => locate(need.bin, file));
    config.cmd = process.starter(cmd, copyFor, { retry, hasOther }, more);
  }
  if (server.filetypes === undefined) offerServerFormatter(state.plan, server, config.filetypes);
  enabled.set(name, { key: server.key, basis: vim.deepcopy(basisOf(server)) });
  register(name, merged, config);
  vim.lsp.enable(name);
}

let tried = new LuaSet<string>();

function start(server: PlannedServer, buffer: number, again: () => void): void {
  const { runs, asked } = tried.has(server.key) ? { runs: false, asked: false } : judgeChoice(server, fileOf(buffer));
  if (!runs) return;
  // Loading vim.lsp is not worth it for a program that is not there.
  const program = plainProgram(server);
  if (
    program !== undefined &&
    (!ran.code || _G.package.loaded["vim.lsp"] === undefined) &&
    findTool(program, fileOf(buffer)) === undefined
  )
    return request({ ...needFor(server, program), quiet: isQuiet(server, asked) }, again);
  tried.add(server.key);
  load("lspconfig", `server ${server.key}`);
  // The plugin's config is where people start their own.
  if (ran.code) peers.yieldToPeers();
  if (!server.enabled) return void tried.delete(server.key);
  const problem = failureOf(`Ice.lsp.${server.key}`, () => enable(server));
  // The distribution that a config has moved in from passed over a name that it did not know.
  const unknown = server.offered && hasMovedIn() && problem?.message.includes("it has no cmd");
  if (problem) report({ ...problem, note: unknown || undefined });
}

function isWanted(server: PlannedServer, filetype: string): boolean {
  const { key, entry, filetypes } = server;
  if (!server.enabled) return false;
  // A `setup` function may name any filetype, so it is asked at once.
  if (filetypes === undefined || (typeof entry.setup === "function" && !entry.managed_by_plugin)) return true;
  return filetypes.includes(filetype) || directConfig(entry.server ?? key).filetypes?.includes(filetype) === true;
}

/** Serves a buffer that has been written. One with no name gets no server, and some servers wait for the file to exist. */
export function serveWritten(buffer: number): void {
  for (const [name] of enabled) reattach(name);
  serve(buffer);
}

/** Enables the servers for a buffer's filetype. Neovim then attaches them to it, and to every later one. */
export function serve(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  if (ran.code) peers.yieldToPeers();
  const { filetype, buftype } = vim.bo[buffer] as vim.BufferOptions;
  const wanted = buftype === "" ? state.plan.servers.filter((server) => isWanted(server, filetype)) : [];
  if (wanted.length === 0) return;
  const again = (): void => serve(buffer);
  function begin(): void {
    if (!isServable(buffer)) return;
    for (const server of wanted) {
      const own = (): void => start(server, buffer, again);
      if (server.entry.managed_by_plugin && !tried.has(server.key)) managed.handOver(server, buffer, { own, again });
      else own();
    }
  }
  // A plugin of the language may start its server, or add to it.
  const owners = state.plan.modules.filter(({ module }) => wanted.some(({ key }) => module.lsp?.[key] !== undefined));
  afterInstalls(begin, ["lspconfig", ...owners.flatMap(({ module }) => sortedKeys(module.plugins))]);
}

/** Makes the running servers match a new plan: one that is off now stops, and one whose entry changed starts afresh. */
export function refresh(): void {
  const on = state.plan.allModules.lsp?.enabled === true;
  tried = new LuaSet();
  for (const [name, { key, basis }] of enabled) {
    const now = state.plan.servers.find((server) => server.key === key);
    if (on && now?.enabled && isSame(basis, basisOf(now))) {
      tried.add(key);
    } else {
      vim.lsp.enable(name, false);
      unregister(name);
      enabled.delete(name);
    }
  }
  if (on) serveAll();
}

/** Looks at every buffer again, as when a project has been trusted. */
export function serveAll(): void {
  for (const buffer of vim.api.nvim_list_bufs()) serve(buffer);
}
