// What the keys of git's lists do, under every provider.
import { askForTrust, jobs, notice, project, windows } from "../../../../src/api";

/** In place of the plugins' Enter, which checks the commit out, over the file's uncommitted changes too. */
export function showCommit(cwd: string, commit: string, file?: string): void {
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
  windows.enterForFile();
  vim.cmd(`tab sbuffer ${buffer} | setlocal filetype=git`);
}

/** The plugins give git a name as it is, so that a file called `-A` or `*` stages all the others. */
export function stage(cwd: string, file: string, undo: boolean): void {
  if (project.gitNeedsTrust(cwd) && !askForTrust("Staging", cwd)) return;
  const verb = undo ? ["reset", "--quiet"] : ["add"];
  const outcome = jobs.run(["git", "--literal-pathspecs", ...verb, "--", file], { cwd });
  if (!outcome.ok) notice(`git cannot ${undo ? "unstage" : "stage"} it: ${jobs.reason(outcome)}`, "error");
}
