/** Uses the best source of folds that the buffer has, in the current window. */
function choose(buffer: number): void {
  const served =
    _G.package.loaded["vim.lsp"] !== undefined &&
    vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/foldingRange" }).length > 0;
  const language = vim.b.ts_highlight === true ? vim.treesitter.language.get_lang(vim.bo.filetype) : undefined;
  const parsed =
    language !== undefined && vim.api.nvim_get_runtime_file(`queries/${language}/folds.scm`, false).length > 0;
  const source = served ? "lsp" : parsed ? "treesitter" : undefined;
  const expression = `v:lua.vim.${source}.foldexpr()`;
  if (source === undefined) vim.cmd("setlocal foldmethod=indent");
  else if (vim.wo.foldmethod !== "expr" || vim.wo.foldexpr !== expression)
    vim.cmd(`setlocal foldexpr=${expression} foldmethod=expr`);
  vim.b.floe_folds = current();
}

const current = (): string => `${vim.wo.foldmethod} ${vim.wo.foldexpr}`;

/** A method that a modeline, a diff or the user has chosen stays. */
const isOurs = (): boolean => vim.b.floe_folds === current();

export function start(buffer: number, level: number): void {
  if (vim.wo.foldmethod === "manual") vim.cmd(`setlocal foldtext= foldlevel=${string.format("%d", level)}`);
  else if (!isOurs()) return;
  choose(buffer);
}

export function update(buffer: number): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  const windows = vim.fn.win_findbuf(buffer).filter((window) => vim.api.nvim_win_call(window, isOurs) === true);
  for (const window of windows) vim.api.nvim_win_call(window, () => choose(buffer));
}
