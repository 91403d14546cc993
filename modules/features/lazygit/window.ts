import { askForTrust, files, notice, project, windows } from "../../../src/api";

/** Its config for one repository, and the hooks of the fetch that it starts by itself. */
const IN_REPOSITORY = ["lazygit.yml", "hooks/reference-transaction", "hooks/pre-auto-gc"];

/** It also takes commands from a .lazygit.yml above the repository, and git from the repository's own config. */
function mayRunCode(folder: string): boolean {
  const root = project.repository(folder);
  if (root !== undefined && IN_REPOSITORY.some((name) => files.exists(`${root}/.git/${name}`))) return true;
  return vim.fs.root(folder, ".lazygit.yml") !== undefined || project.gitNeedsTrust(folder);
}

export function open(cwd = vim.fn.getcwd()): void {
  const program = vim.fn.exepath("lazygit");
  if (program === "") return notice("lazygit is not installed, or not on PATH");
  if (mayRunCode(cwd) && !askForTrust("Running lazygit", cwd)) return;
  const { buffer } = windows.float([], { at: "screen" });
  windows.terminal(buffer, [program], { cwd, onExit: () => vim.cmd("silent! checktime") });
}
