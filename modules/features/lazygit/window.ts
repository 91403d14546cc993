import { askForTrust, files, notice, project } from "../../../src/api";

/** Its config for one repository, and the hooks of the fetch that it starts by itself. */
const IN_REPOSITORY = ["lazygit.yml", "hooks/reference-transaction", "hooks/pre-auto-gc"];

/** It also takes commands from a .lazygit.yml above the repository, and git from the repository's own config. */
function mayRunCode(folder: string): boolean {
  const root = project.repository(folder);
  if (root !== undefined && IN_REPOSITORY.some((name) => files.exists(`${root}/.git/${name}`))) return true;
  return vim.fs.root(folder, ".lazygit.yml") !== undefined || project.gitNeedsTrust(folder);
}

export function open(): void {
  const program = vim.fn.exepath("lazygit");
  if (program === "") return notice("lazygit is not installed, or not on PATH");
  const cwd = vim.fn.getcwd();
  if (mayRunCode(cwd) && !askForTrust("Running lazygit", cwd)) return;
  const buffer = vim.api.nvim_create_buf(false, true);
  const size = { width: vim.o.columns, height: math.max(1, vim.o.lines - vim.o.cmdheight - 1) };
  vim.api.nvim_open_win(buffer, true, {
    relative: "editor",
    row: 0,
    col: 0,
    ...size,
    style: "minimal",
    border: "none",
  });
  function ended(_: number, code: number): void {
    // After a failure, what it printed stays to be read.
    if (code === 0 && vim.api.nvim_buf_is_valid(buffer)) vim.api.nvim_buf_delete(buffer, { force: true });
    vim.cmd("silent! checktime");
  }
  vim.fn.jobstart([program], { term: true, cwd, on_exit: ended });
  vim.cmd("startinsert");
}
