// Starts rust-analyzer through rustaceanvim.
import { isOffline, load, PluginHandle, servers, tables, use } from "../../../src/api";

/** The client's name, under which rustaceanvim reads `vim.lsp.config` at each start. */
const CLIENT = "rust-analyzer";

let users: vim.lsp.Config | undefined;

export function configure(plugin: PluginHandle, opts: object): void {
  const given = tables().valueOf(vim.g.rustaceanvim as object | undefined) ?? {};
  // Floe decides which buffers get the server, and which copy of it.
  vim.g.rustaceanvim = vim.tbl_deep_extend("force", opts, given, { server: { auto_attach: false } });
  servers().managed().catchUp(plugin, "rust");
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
  vim.lsp.config[CLIENT] = vim.tbl_deep_extend("force", config, users, servers().managed().setupOf("rust"));
  use<{ start(this: void, buffer: number): void }>("rustaceanvim.lsp").start(buffer);
  return true;
}
