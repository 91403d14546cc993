import { jobs, notice, project, windows } from "../../../src/api";
import { builtin, MapKey, onChoice } from "./parts";

/** In place of telescope's Enter, which checks the commit out, over the file's uncommitted changes too. */
function showCommit(cwd: string, commit: string, file?: string): void {
  const { stdout, ok } = jobs.run(
    [
      "git",
      "--literal-pathspecs",
      "show",
      "--no-color",
      "--stat",
      "--patch",
      commit,
      "--",
      ...(file === undefined ? [] : [file]),
    ],
    { cwd },
  );
  if (!ok) return notice(`git cannot show ${commit}`, "error");
  const buffer = windows.scratch(vim.split(stdout, "\n", { trimempty: true }));
  vim.api.nvim_set_current_win(windows.forFile());
  vim.cmd(`tab sbuffer ${buffer} | setlocal filetype=git`);
}

export function pick(name: "git_status" | "git_commits" | "git_bcommits" | "git_branches"): void {
  const file = name === "git_bcommits" ? vim.api.nvim_buf_get_name(0) : undefined;
  if (file !== undefined && vim.fn.filereadable(file) === 0) return notice("this buffer is no file on the disk");
  const cwd = project.repository(file);
  if (cwd === undefined) return notice("this folder is in no git repository");
  const showing = (prompt: number, map: MapKey): boolean =>
    onChoice(prompt, map, (entry) => entry && vim.schedule(() => showCommit(cwd, tostring(entry.value), file)));
  builtin(name, { cwd, attach_mappings: vim.endswith(name, "commits") ? showing : undefined });
}
