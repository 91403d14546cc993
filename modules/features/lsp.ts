import { autocmd, bind, defineModule, later, listen, plugin, servers, symbol, whenClosed } from "../../src/api";

/** For a file that is not loaded, Neovim keeps the places until it is read, and throws if it has become shorter. */
function underlineWhenRead(): void {
  // A reload runs this file anew.
  if (vim.fn.exists("#floe.underline") === 1) return;
  const { underline } = vim.diagnostic.handlers;
  const { show } = underline;
  underline.show = (namespace, buffer, ...rest) => {
    if (vim.api.nvim_buf_is_loaded(buffer)) show(namespace, buffer, ...rest);
  };
  listen(
    vim.api.nvim_create_augroup("floe.underline", {}),
    "BufRead",
    ({ buf }) => vim.diagnostic.get(buf).length > 0 && vim.diagnostic.show(undefined, buf),
  );
}

function showDiagnostics(): void {
  underlineWhenRead();
  // Only the fields that the custom file has left at Neovim's defaults.
  const { signs, virtual_text: text, virtual_lines: lines } = vim.diagnostic.config() as Record<string, unknown>;
  vim.diagnostic.config({
    severity_sort: true,
    signs: signs === true ? { text: ["Error", "Warn", "Info", "Hint"].map((kind) => symbol(kind)) } : undefined,
    virtual_text: text === false && lines === false && module.settings.virtual_text ? { spacing: 2 } : undefined,
  });
}

function opened({ buf }: vim.AutocmdEvent): void {
  // Noted now, since the write may come before the quiet moment does.
  if (!vim.uv.fs_stat(vim.api.nvim_buf_get_name(buf))) (vim.b[buf] as vim.Variables).floe_unwritten = true;
  later("servers", () => servers.serve(buf));
}

function written({ buf }: vim.AutocmdEvent): void {
  const variables = vim.b[buf] as vim.Variables;
  if (variables.floe_unwritten !== true) return;
  variables.floe_unwritten = undefined;
  later("servers", () => servers.serveWritten(buf));
}

let shown = false;

const module = defineModule({
  description: "Language servers and their diagnostics",
  settings: {
    /** Show each diagnostic at the end of its line. */
    virtual_text: true,
    /** How many times in a row a server that dies is started again. */
    restarts: 5,
    /** Stop a server that has had no buffer for so many minutes; 0 never does. */
    stop_idle_after: 15,
    /** On Linux, the most folders of a project that are watched for its servers; 0 watches none. */
    watched_folders: 10000,
  },
  plugins: {
    lspconfig: plugin("neovim/nvim-lspconfig", {
      reads: [],
      evidence: "lsp/: a `cmd` passes the gate, and what a `root_dir` runs is kept from an untrusted project.",
      main: "lspconfig",
      lazy: true,
      opts: { servers: {}, setup: {} },
    }),
  },
  // The plugin has nothing to set up. Floe reads `opts.servers` itself.
  configs: { lspconfig: () => undefined },
  binds: [bind("<leader>l", [], "+language")],
  autocmds: [
    autocmd("FileType", opened),
    autocmd("BufWritePost", written),
    autocmd("DiagnosticChanged", ({ buf }) => vim.api.nvim_buf_is_loaded(buf) || servers.release(buf)),
    whenClosed((buffer) => servers.release(buffer)),
    autocmd("User", () => later("servers", () => servers.serveAll()), { pattern: "FloeTrustChanged" }),
    autocmd(["LspAttach", "DiagnosticChanged"], () => {
      if (shown) return;
      shown = true;
      showDiagnostics();
    }),
  ],
});

export default module;
