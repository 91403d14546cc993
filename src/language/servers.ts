// Starts language servers through vim.lsp.config and vim.lsp.enable, once a file needs one.
import { attempt } from "../config/problems";
import { isBig } from "../core/big_files";
import { load } from "../manager/registry";
import { afterInstalls } from "../manager/upkeep";
import type { PlannedServer } from "../module/plan";
import { state } from "../state";
import { Dict, isTable, valueOf } from "../util/table";
import { findTool, markBroken, Need, request } from "./tools";

const enabled = new LuaSet<string>();

/** The server's name in nvim-lspconfig. For a user's own, the likely spellings of its mason name are tried. */
export function configName({ key, entry }: PlannedServer): string {
  if (entry.server !== undefined) return entry.server;
  const stem = string.gsub(key, "%-language%-server$", "")[0];
  const guesses = [key, key, `${stem}_ls`, `${stem}ls`, stem].map((name, index) =>
    index === 0 ? name : string.gsub(name, "%-", "_")[0],
  );
  return guesses.find((name) => vim.api.nvim_get_runtime_file(`lsp/${name}.lua`, false).length > 0) ?? key;
}

/** The program that a server needs, as far as the plan knows it. */
export function serverNeed({ key, entry }: PlannedServer, program?: string): Need | undefined {
  const bin = program ?? entry.cmd?.[0];
  const source = entry.package ?? key;
  return bin === undefined
    ? undefined
    : { bin, package: source === false ? undefined : source, cost: `${key} cannot start` };
}

/** The user's `setup` over nvim-lspconfig's config over what the language itself says. */
function mergedConfig(server: PlannedServer, name: string): vim.lsp.Config {
  const { entry } = server;
  const own = valueOf(entry.setup) ?? {};
  if (!isTable(own)) error(`setup must be a table, or return one, not a ${type(own)}`, 0);
  const fallback = { cmd: entry.cmd, filetypes: server.filetypes, root_markers: [...(entry.roots ?? []), ".git"] };
  const config = vim.tbl_deep_extend<vim.lsp.Config>("force", fallback, vim.lsp.config[name] ?? {}, own);
  // The user's markers would otherwise lose to a function of nvim-lspconfig's.
  if ((own as vim.lsp.Config).root_markers && (own as vim.lsp.Config).root_dir === undefined)
    config.root_dir = undefined;
  if (config.cmd === undefined)
    error("it has no cmd; give setup one, or set `server` to its name in nvim-lspconfig", 0);
  return config;
}

function enable(server: PlannedServer): void {
  const name = configName(server);
  const config = mergedConfig(server, name);
  const { cmd, root_dir: root } = config;
  const ownStarter = typeof cmd === "function" && cmd !== vim.lsp.config[name]?.cmd;
  const argv = typeof cmd === "function" ? (ownStarter ? undefined : server.entry.cmd) : cmd;
  const need = argv && serverNeed(server, argv[0]);
  const retry = (): void => vim.lsp.enable(name);
  const found: Dict<string> = {};

  // Neovim asks this for each buffer before it starts or reuses a client, so it is also the gate.
  config.root_dir = (buffer, proceed) => {
    if (isBig(buffer)) return;
    const path = need && findTool(need.bin, vim.api.nvim_buf_get_name(buffer));
    if (need && path === undefined) return request(need, retry);
    const start = (folder?: string): void => {
      found[folder ?? ""] = found[""] = path;
      proceed(folder);
    };
    if (typeof root === "function") root(buffer, start);
    else start(root);
  };

  if (argv && need) {
    config.cmd = (dispatchers, settings) => {
      const path = (found[tostring(settings.root_dir)] ?? found[""]) as string;
      const watched = watchExit(dispatchers as Dispatchers, () => {
        markBroken(path);
        retry();
      });
      // nvim-lspconfig's own function may add arguments, and finds the copy on PATH by itself.
      if (typeof cmd === "function" && path === vim.fn.exepath(need.bin)) return cmd(watched, settings);
      return vim.lsp.rpc.start([path, ...argv.slice(1)], watched, { cwd: settings.cmd_cwd, env: settings.cmd_env });
    };
  }
  vim.lsp.config[name] = config;
  vim.lsp.enable(name);
}

interface Dispatchers {
  on_exit(this: void, code: number, signal: number): void;
}

/** A copy that fails within this many milliseconds of its start is taken not to work. */
const STILLBORN = 2000;

function watchExit(dispatchers: Dispatchers, failed: () => void): Dispatchers {
  const start = vim.uv.hrtime();
  return {
    ...dispatchers,
    on_exit(code, signal) {
      dispatchers.on_exit(code, signal);
      if (code !== 0 && signal === 0 && (vim.uv.hrtime() - start) / 1e6 < STILLBORN) vim.defer_fn(failed, 50);
    },
  };
}

/** Whether it is worth loading vim.lsp for this server: its program is there, or only its config can tell. */
function mayStart(server: PlannedServer, file: string, again: () => void): boolean {
  const need = serverNeed(server);
  const custom =
    server.entry.setup !== undefined &&
    (typeof server.entry.setup === "function" || (server.entry.setup as vim.lsp.Config).cmd !== undefined);
  if (!need || custom || _G.package.loaded["vim.lsp"] !== undefined || findTool(need.bin, file) !== undefined)
    return true;
  request(need, again);
  return false;
}

/** Enables the servers for a buffer's filetype. Neovim then attaches them to it, and to every later one. */
export function serve(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer) || isBig(buffer)) return;
  const { filetype, buftype } = vim.bo[buffer] as vim.BufferOptions;
  if (buftype !== "") return;
  for (const server of state.plan.servers) {
    // A `setup` function may name any filetype, so it is asked at once.
    const wanted =
      server.filetypes === undefined || server.filetypes.includes(filetype) || typeof server.entry.setup === "function";
    if (!server.enabled || !wanted || server.entry.managed_by_plugin || enabled.has(server.key)) continue;
    afterInstalls(() => {
      if (!vim.api.nvim_buf_is_loaded(buffer) || enabled.has(server.key)) return;
      if (!mayStart(server, vim.api.nvim_buf_get_name(buffer), () => serve(buffer))) return;
      enabled.add(server.key);
      load("lspconfig", `server ${server.key}`);
      attempt(`Ice.lsp.${server.key}`, () => enable(server));
    });
  }
}
