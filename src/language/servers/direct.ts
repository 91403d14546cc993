// Servers that the user's own code enables with `vim.lsp.enable`. They get what plain nvim-lspconfig would give them.
import { patch } from "../../base/patch";
import { state } from "../../base/state";
import { toList } from "../../base/table";
import { load } from "../../manager/registry";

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

export function watchEnabling(): void {
  patch("Neovim: vim.lsp.enable", vim.lsp, "enable", (enable) => (names, on) => {
    if (on !== false) provideConfigs((name) => toList(names).includes(name));
    enable(names, on);
  });
  if (!vim.in_fast_event() && vim.fn.exists("#nvim.lsp.enable#FileType") === 1)
    provideConfigs((name) => vim.lsp.is_enabled(name));
}
