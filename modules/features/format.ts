import { autocmd, bind, defineModule, formatting, later, plan, plugin, setupPlugin } from "../../src/api";

/** `vim.g.autoformat` is another name for the setting, and may be changed at any time. */
function follow(): void {
  if (vim.g.autoformat !== undefined) Ice.format_on_save = vim.g.autoformat !== false && vim.g.autoformat !== 0;
}

function beforeWrite({ buf }: vim.AutocmdEvent): void {
  follow();
  const { autoformat, autoimport } = vim.b[buf] as vim.Variables;
  if (Ice.format_on_save || autoformat !== undefined || autoimport !== undefined)
    formatting.beforeWrite(buf, module.settings.timeout);
}

function formatNow(): void {
  formatting.format(vim.api.nvim_get_current_buf(), module.settings.key_timeout);
}

function takeOperator(buffer: number): void {
  const { prose = [] } = (plan().allModules.editing?.module.settings ?? {}) as { prose?: string[] };
  if (module.settings.gq) formatting.takeOperator(buffer, module.settings.key_timeout, prose);
}

const formatsOnSave = (): boolean => (follow(), (vim.b.autoformat ?? Ice.format_on_save) === true);

function toggle(): void {
  Ice.format_on_save = !formatsOnSave();
  if (vim.g.autoformat !== undefined) vim.g.autoformat = Ice.format_on_save;
  vim.b.autoformat = undefined;
}

const module = defineModule({
  description: "Formatting, by key or on save",
  settings: {
    /** How long a formatter may hold up a save, in milliseconds. */
    timeout: 3000,
    /** How long one may take when the key asks for it. */
    key_timeout: 20000,
    /** Have `gq` give code to the formatter. Comments and prose wrap as in Vim. */
    gq: true,
  },
  plugins: {
    conform: plugin("stevearc/conform.nvim", {
      reads: [],
      evidence:
        "runner.lua starts formatters, behind the gate. Only csharpier's definition runs a program, and Floe replaces it.",
      cmd: "ConformInfo",
      opts: { formatters_by_ft: {}, formatters: {}, default_format_opts: { lsp_format: "fallback" } },
    }),
  },
  configs: {
    conform: (_, opts) => setupPlugin("conform", vim.tbl_deep_extend("force", formatting.conformOptions(), opts)),
  },
  // An action, so that it holds under a `config` of the user's too.
  actions: {
    guard: { plugins: "conform", action: () => (formatting.completeConform(), formatting.guardConform()) },
  },
  binds: [
    bind("<leader>lf", formatNow, "Format", { mode: ["n", "x"], within: "text" }),
    bind("<leader>uf", toggle, "Toggle format on save", { state: formatsOnSave, yields: true }),
  ],
  autocmds: [
    autocmd("BufWritePre", beforeWrite),
    autocmd(
      "FileType",
      ({ buf, match }) =>
        plan().formatters[match] && later("formatters", () => (formatting.provide(buf), takeOperator(buf))),
    ),
    autocmd("LspAttach", ({ buf }) => takeOperator(buf)),
  ],
});

export default module;
