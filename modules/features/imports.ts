import { autocmd, bind, defineModule, formatting, notice } from "../../src/api";

function organise(): void {
  const buffer = vim.api.nvim_get_current_buf();
  if (vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/codeAction" }).length === 0)
    return notice("no server that can organise imports is attached");
  if (!formatting.organiseImports(buffer, module.settings.timeout))
    notice("no server here has imports to organise; see :Floe why");
}

function prepare({ buf }: vim.AutocmdEvent): void {
  if (module.settings.on_save) (vim.b[buf] as vim.Variables).autoimport ??= true;
}

const module = defineModule({
  description: "Organises imports through the language server",
  steps_aside: true,
  requires: ["lsp", "format"],
  settings: {
    /** Also before each write. `vim.b.autoimport` overrides it for a buffer. */
    on_save: false,
    /** How long the server may take when asked by key, in milliseconds. */
    timeout: 3000,
  },
  binds: bind("<leader>lo", organise, "Organise imports", { within: "file", yields: true }),
  autocmds: [autocmd("LspAttach", prepare)],
});

export default module;
