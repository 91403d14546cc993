// What the options of three plugins ask for, as LazyVim and kickstart write it: `servers`, and `ensure_installed`.
// Options may be functions that need their plugin, so these join the plan after it is made.
import { later } from "../base/deferred";
import { listen } from "../base/events";
import { exists } from "../base/fs";
import * as paths from "../base/paths";
import { inBuffer } from "../base/platform";
import { attempt } from "../base/problems";
import { state } from "../base/state";
import { addOnce, Dict, entries, isTable, toList, valueOf } from "../base/table";
import { symbol } from "../core/symbols";
import { load } from "../manager/registry";
import type { PlannedKey, PlannedPlugin, PlannedServer } from "../model/plan";
import type { PluginKey, PluginSpec } from "../model/spec";
import { pluginOpts } from "../model/spec_values";
import defer * as keys from "../resolve/key_sources";
import defer * as treesitter from "./parsers/index";
import defer * as servers from "./servers/index";
import defer * as peers from "./servers/peers";
import defer * as mason from "./tools/mason";

/** A `vim.lsp.config` table, and what LazyVim adds to it. */
interface ServerOptions {
  enabled?: boolean;
  mason?: boolean;
  keys?: (PluginKey & { has?: string | string[] })[];
  filetypes?: string[];
  root_dir?: unknown;
  root_markers?: unknown;
}

interface LspOptions {
  servers?: Dict<ServerOptions | boolean>;
  /** If one returns true, it has started the server itself. */
  setup?: Dict<(name: string, options: object) => unknown>;
  diagnostics?: { virtual_text?: { prefix?: unknown } | boolean };
  inlay_hints?: { enabled?: boolean };
}

const taken = setmetatable(new LuaSet<PlannedPlugin>(), { __mode: "k" });

/** Hands a plugin's options to `take`, if the user may have put something there. */
function withOptions(key: string, field: string, take: (opts: Dict<unknown>, plugin: PlannedPlugin) => void): void {
  const plugin = state.plan.allPlugins[key];
  if (!plugin?.enabled || taken.has(plugin)) return;
  const computed = plugin.fragments.some(({ opts }) => typeof opts === "function");
  const filled = ({ opts }: PluginSpec): boolean =>
    isTable(opts) && !vim.deep_equal(vim.tbl_get(opts, field) ?? {}, {});
  if (!computed && !plugin.theirs && !plugin.fragments.some((spec) => filled(spec))) return;
  // If it did not load, that is reported already, or it is not installed and its functions cannot run.
  if (computed && !load(key, "its opts")) return;
  taken.add(plugin);
  attempt(`plugin ${plugin.name}, opts`, () => take(pluginOpts(plugin), plugin), plugin.path);
}

/** Maps keys where a server attaches. `*` is any server, and a key's `has` names the requests that it needs one of. */
export function offerKeys(name: string, given: NonNullable<ServerOptions["keys"]>): void {
  const plugin = state.plan.allPlugins.lspconfig;
  if (!plugin || given.length === 0) return;
  const sink = { plan: state.plan, keys: [] as PlannedKey[], refused: new LuaSet<string>() };
  keys.addPluginKeys(sink, { ...plugin, spec: { keys: given }, fragments: [{ keys: given }], places: [] });
  listen(undefined, "LspAttach", ({ buf, data }) => {
    const client = vim.lsp.get_client_by_id((data as { client_id: number }).client_id);
    if (!client || (name !== "*" && client.name !== name)) return;
    const answers = (method: string): boolean =>
      client.supports_method(method.includes("/") ? method : `textDocument/${method}`, buf);
    for (const { mode, lhs, rhs, options } of sink.keys) {
      const needs = toList(given.find((key) => key[1] === lhs && key[2] === rhs)?.has);
      if (rhs !== undefined && (needs.length === 0 || needs.some((method) => answers(method))))
        vim.keymap.set(mode, lhs, rhs, inBuffer(buf, options));
    }
  });
  state.plan.keys = state.plan.keys.filter(
    ({ mode, id, scope }) => scope !== "lsp" || !sink.refused.has(`${mode} ${id}`),
  );
}

/** nvim-lspconfig's earlier names. */
export const RENAMED: Dict<string> = { tsserver: "ts_ls", sumneko_lua: "lua_ls", volar: "vue_ls" };

/** For nvim-lspconfig's older `setup`, people defined servers in its table, and `root_dir` returned a file's root. */
function modern(name: string, given: ServerOptions): ServerOptions {
  const older = _G.package.loaded["lspconfig.configs"] as
    Dict<{ config_def?: { default_config?: object } }> | undefined;
  const unknown = older && vim.api.nvim_get_runtime_file(`lsp/${name}.lua`, false).length === 0;
  const config = { ...(unknown ? rawget(older, name)?.config_def?.default_config : undefined), ...given };
  const find = config.root_dir as (this: void, file: string, buffer: number) => string | undefined;
  if (typeof find !== "function") return config;
  const first = tostring(debug.getlocal(find as () => void, 1)[0]);
  const { nparams = 0 } = debug.getinfo(find, "u") as { nparams?: number };
  if (nparams > 1 && !["name", "file", "path"].some((word) => first.includes(word))) return config;
  config.root_dir = (buffer: number, proceed: (root: string) => void): void => {
    const root = find(vim.api.nvim_buf_get_name(buffer), buffer);
    if (typeof root === "string") proceed(root);
  };
  return config;
}

/** Puts a server in the plan by its name in nvim-lspconfig, with `options` over what it has. */
export function offerServer(given: string, enabled: boolean, options: ServerOptions): PlannedServer {
  const name = RENAMED[given] ?? given;
  const known = state.plan.servers.find(({ key, entry }) => (entry.server ?? key) === name);
  // A config may switch the old name off, and the new one on.
  if (known?.offered && known.enabled && name !== given && !enabled) return known;
  const server: PlannedServer = known ?? { key: name, entry: { server: name }, enabled, reason: "" };
  if (!known) state.plan.servers.push(server);
  const [earlier, config] = [server.entry.setup, modern(name, options)];
  const merged = (): object => vim.tbl_deep_extend("force", {}, config, valueOf(earlier) ?? {});
  server.entry = { ...server.entry, setup: typeof earlier === "function" ? merged : merged() };
  [server.filetypes, server.offered, server.peer] = [config.filetypes ?? server.filetypes, true, undefined];
  // The user's own switch is the later word.
  if (server.entry.enabled === undefined) [server.enabled, server.reason] = [enabled, "a spec's opts name it"];
  // To name a server is to ask for it in every project, unless its config says where it runs.
  const { replaces, only_if_asked: waits, extra } = server.entry;
  const everywhere = (config.root_dir ?? config.root_markers) === undefined && name !== "denols";
  if (server.enabled && everywhere && (replaces !== undefined || waits || extra)) server.entry.asked_by = () => true;
  peers.yieldToPeers();
  return server;
}

function takeServers(opts: LspOptions, plugin: PlannedPlugin): void {
  // A `config` of the user's does with them what it likes.
  if (typeof plugin.spec.config === "function") return;
  for (const [name, value] of entries(opts.servers)) {
    const given = isTable(value) ? value : { enabled: value };
    const config = { ...given, enabled: undefined, mason: undefined, keys: undefined };
    if (given.keys && given.enabled !== false) offerKeys(name, given.keys);
    if (name === "*") {
      vim.lsp.config["*"] = vim.tbl_deep_extend("force", vim.lsp.config["*"] ?? {}, config);
      continue;
    }
    const hook = given.enabled === false ? undefined : (opts.setup?.[name] ?? opts.setup?.["*"]);
    const started = hook?.(name, config) === true;
    const server = offerServer(name, given.enabled !== false && !started, config);
    if (given.mason === false) server.entry.package = false;
  }
  if (state.plan.allModules.lsp?.enabled) later("servers", () => servers.serveAll());
  const text = opts.diagnostics?.virtual_text;
  if (isTable(text) && text.prefix === "icons")
    text.prefix = ({ severity }: { severity: number }) => symbol(["Error", "Warn", "Info", "Hint"][severity - 1] ?? "");
  if (opts.diagnostics) vim.diagnostic.config(opts.diagnostics);
  if (opts.inlay_hints?.enabled !== undefined) vim.lsp.inlay_hint.enable(opts.inlay_hints.enabled);
}

/** `ensure_installed` may also be one name, or "all", which would build hundreds of parsers. */
export function offerParsers(wanted: unknown): void {
  for (const name of toList(wanted as string[])) if (name !== "all") addOnce(state.plan.parsers, name);
  if (toList(wanted).length > 0 && state.plan.allModules.treesitter?.enabled)
    later("parsers", () => treesitter.highlightAll());
}

/** A program of that name on `PATH` will do, as for every tool. */
export function isPackageDue(name: string): boolean {
  return !exists(`${paths.masonRoot()}/packages/${name}`) && vim.fn.executable(name) === 0;
}

function takePackages(opts: Dict<unknown>, plugin: PlannedPlugin): void {
  if (typeof plugin.spec.config === "function") return;
  for (const name of toList(opts.ensure_installed as string[])) {
    addOnce(state.plan.packages, name);
    if (isPackageDue(name)) mason.request({ bin: name, package: name, cost: "it cannot be used", anyProgram: true });
  }
}

export function takeOffers(): void {
  withOptions("lspconfig", "servers", takeServers);
  withOptions("nvim-treesitter", "ensure_installed", (opts) => offerParsers(opts.ensure_installed));
  withOptions("mason", "ensure_installed", takePackages);
}
