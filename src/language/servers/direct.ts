// Servers that the user's own code enables with `vim.lsp.enable`. They get what plain nvim-lspconfig would give them.
import { read } from "../../base/fs";
import { listen } from "../../base/events";
import { patch } from "../../base/patch";
import { state } from "../../base/state";
import { isTable, toList } from "../../base/table";
import { load } from "../../manager/registry";
import { admitTool } from "../tools/find";
import { request } from "../tools/index";
import { needFor } from "./config";

/** Without the plugin, a language's own data says how its server starts, and for which files. */
function provideConfigs(isWanted: (name: string) => boolean): void {
  if (load("lspconfig", "vim.lsp.enable")) return;
  for (const { key, entry, filetypes } of state.plan.servers) {
    const name = entry.server ?? key;
    if (!entry.cmd || !isWanted(name) || vim.api.nvim_get_runtime_file(`lsp/${name}.lua`, false).length > 0) continue;
    const known = { cmd: entry.cmd, filetypes, root_markers: [...(entry.roots ?? []), ".git"] };
    vim.lsp.config[name] = { ...known, ...vim.lsp.config[name] };
  }
}

/** A missing program gets what that of Floe's own server does: an install by mason, or else one notice. */
export function requestProgram(name: string, program: string, arrived: () => void): void {
  const known = state.plan.servers.find(({ entry }) => entry.cmd?.[0] === program);
  // mason knows a package by nvim-lspconfig's name, and it brings only the program that is named there.
  const usual = (vim.api.nvim_get_runtime_file(`lsp/${name}.lua`, true) as string[]).some(
    (file) => file.includes("lspconfig") && read(file)[0]?.includes(`'${program}'`),
  );
  const need = { bin: program, package: usual ? name : undefined, cost: `${name} cannot start` };
  request(known ? needFor(known, program) : need, arrived);
}

/** Neovim passes over an enabled server whose program is missing, and tells only its log. */
function requestMissing(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer) || vim.bo[buffer]?.buftype !== "") return;
  const [file, filetype] = [vim.api.nvim_buf_get_name(buffer), vim.bo[buffer]?.filetype];
  for (const { name = "", cmd } of vim.lsp.get_configs({ enabled: true, filetype })) {
    const program: unknown = typeof cmd !== "function" && isTable(cmd) && cmd[0];
    if (typeof program === "string" && vim.fn.executable(program) === 0 && admitTool(program, file) === undefined)
      requestProgram(name, program, () => vim.lsp.is_enabled(name) && vim.lsp.enable(name));
  }
}

const look = (buffers: number[]): void => vim.schedule(() => buffers.forEach((each) => pcall(requestMissing, each)));

/** `enabled` is called a moment after each call. */
export function watchEnabling(enabled: () => void): void {
  vim.schedule(() => {
    listen(undefined, "FileType", ({ buf }) => look([buf]));
    look(vim.api.nvim_list_bufs());
  });
  patch("Neovim: vim.lsp.enable", vim.lsp, "enable", (enable) => (names, on) => {
    vim.schedule(enabled);
    if (on !== false) provideConfigs((name) => toList(names).includes(name));
    enable(names, on);
    if (on !== false) look(vim.api.nvim_list_bufs());
  });
  if (!vim.in_fast_event() && vim.fn.exists("#nvim.lsp.enable#FileType") === 1)
    provideConfigs((name) => vim.lsp.is_enabled(name));
}
