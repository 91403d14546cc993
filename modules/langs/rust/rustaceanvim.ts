// Starts rust-analyzer through rustaceanvim.
import {
  always,
  askForTrust,
  isOffline,
  isTrusted,
  load,
  patch,
  PluginHandle,
  servers,
  tables,
  use,
} from "../../../src/api";

/** The client's name, under which rustaceanvim reads `vim.lsp.config` at each start. */
const CLIENT = "rust-analyzer";

interface Cargo {
  get_config_root_dir(this: void, config: object, file: string, found?: (this: void, root?: string) => void): unknown;
}

interface Clients {
  get_active_rustaceanvim_clients(this: void, buffer?: number, filter?: object): object[];
}

interface Debugger {
  start(this: void, target: { workspaceRoot?: string }, asked?: boolean, ...rest: unknown[]): void;
}

let users: vim.lsp.Config | undefined;
let guarded = false;

/** Before a build it runs rustc in the working directory, where a toolchain file may name another. */
const mayBuild = (root: string | undefined): boolean =>
  isTrusted(root) &&
  (isTrusted() || vim.fs.root(vim.fn.getcwd(), ["rust-toolchain", "rust-toolchain.toml"]) === undefined);

function guardBuilds(): void {
  patch<Debugger>("rustaceanvim: dap", "rustaceanvim.dap", "start", (start) => (target, asked, ...rest) => {
    const root = target.workspaceRoot;
    if (asked === false ? mayBuild(root) : askForTrust("Debugging", root)) start(target, asked, ...rest);
  });
}

/** While it starts a server it sees no other, so each workspace goes through `vim.lsp.start`, and gets its own. */
function keepWorkspacesApart(): void {
  function alone(found: (this: void, root?: string) => void, root?: string): void {
    const undo = patch<Clients>(
      "rustaceanvim: clients",
      "rustaceanvim.rust_analyzer",
      "get_active_rustaceanvim_clients",
      (all) => (buffer, filter) => (buffer === undefined ? [] : all(buffer, filter)),
    );
    always(undo, found, root);
  }
  patch<Cargo>(
    "rustaceanvim: clients",
    "rustaceanvim.cargo",
    "get_config_root_dir",
    (find) => (config, file, found) => find(config, file, found && ((root) => alone(found, root))),
  );
}

export function configure(plugin: PluginHandle, opts: object): void {
  const given = tables.valueOf(vim.g.rustaceanvim as object | undefined) ?? {};
  // Floe decides which buffers get the server, and which copy of it.
  vim.g.rustaceanvim = vim.tbl_deep_extend("force", opts, given, { server: { auto_attach: false } });
  if (!guarded) {
    guarded = true;
    guardBuilds();
    keepWorkspacesApart();
  }
  servers.catchUp(plugin, "rust");
}

export function attach(buffer: number, program: string): boolean {
  if (!load("rustaceanvim", "server rust")) return false;
  const file = vim.api.nvim_buf_get_name(buffer);
  const ownCommand = vim.tbl_get(vim.g.rustaceanvim as object, "server", "cmd") !== undefined;
  const config: vim.lsp.Config = {
    cmd: ownCommand ? undefined : [program],
    cmd_env: isOffline() ? { CARGO_NET_OFFLINE: "true" } : undefined,
  };
  // rustaceanvim does the same for a file outside any project, but says so in three lines and a prompt.
  if (vim.fs.root(file, ["Cargo.toml", "rust-project.json"]) === undefined) {
    config.root_dir = vim.fs.dirname(file);
    config.init_options = { detachedFiles: [file] };
  }
  users ??= vim.lsp.config[CLIENT] ?? {};
  // A server that lspmux shares has not been started with the gate's limits.
  const limits = isTrusted(file) ? {} : { lspmux: { enable: false } };
  vim.lsp.config[CLIENT] = vim.tbl_deep_extend("force", config, users, servers.setupOf("rust"), limits);
  use<{ start(this: void, buffer: number): void }>("rustaceanvim.lsp").start(buffer);
  return true;
}
