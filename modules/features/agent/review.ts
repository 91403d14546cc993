// A tab with each changed file beside its earlier self, and every hunk in the quickfix list.
import { jobs, listen, notice, texts, windows } from "../../../src/api";
import { Baseline, git, treeOf } from "./snapshots";

interface Hunk {
  filename: string;
  lnum: number;
  text: string;
}

let tab: number | undefined;

function hunksOf(baseline: Baseline): Hunk[] {
  const diff = ["diff-tree", "-r", "--no-renames", baseline.tree, treeOf(baseline)];
  const names = vim.split(git(baseline, [...diff, "--name-only", "-z"]), "\0", { trimempty: true });
  return names.flatMap((name) => {
    const filename = `${baseline.root}/${name}`;
    const patch = git(baseline, ["--literal-pathspecs", ...diff, "--patch", "--unified=0", "--", name]);
    const hunks: Hunk[] = [];
    for (const [line = "", text = ""] of string.gmatch(patch, "\n@@ %S+ %+(%d+)[^\n]*\n([^\n]*)"))
      hunks.push({ filename, lnum: math.max(1, tonumber(line) ?? 1), text });
    return hunks.length > 0 ? hunks : [{ filename, lnum: 1, text: "changed" }];
  });
}

function showEarlier(baseline: Baseline, left: number, right: number): void {
  if (!vim.api.nvim_win_is_valid(left) || !vim.api.nvim_win_is_valid(right)) return;
  const buffer = vim.api.nvim_win_get_buf(right);
  const name = vim.fs.relpath(baseline.root, vim.api.nvim_buf_get_name(buffer));
  const [known, text] = pcall(git, baseline, ["cat-file", "blob", `${baseline.tree}:${name}`]);
  const earlier = windows.scratch(known ? vim.split(string.gsub(text, "\r?\n$", "")[0], "\r?\n") : []);
  (vim.bo[earlier] as vim.BufferOptions).syntax = vim.bo[buffer]?.filetype ?? "";
  vim.api.nvim_win_set_buf(left, earlier);
  vim.api.nvim_win_call(right, () => vim.cmd("diffoff!"));
  for (const window of [left, right]) vim.api.nvim_win_call(window, () => vim.cmd("diffthis"));
}

function open(baseline: Baseline, hunks: Hunk[]): void {
  vim.cmd("silent! checktime");
  vim.cmd("tabnew | setlocal bufhidden=wipe nobuflisted");
  tab = vim.api.nvim_get_current_tabpage();
  const right = vim.api.nvim_get_current_win();
  const left = vim.api.nvim_open_win(windows.scratch([]), false, { split: "left" });
  vim.fn.setqflist([], " ", { title: "The agent's changes", items: hunks });
  vim.cmd("botright copen 6");
  vim.api.nvim_set_current_win(right);
  const follow = listen(undefined, "BufWinEnter", () => {
    if (vim.api.nvim_get_current_win() === right) vim.schedule(() => showEarlier(baseline, left, right));
  });
  listen(undefined, "WinClosed", () => vim.api.nvim_del_autocmd(follow), { pattern: tostring(right), once: true });
  vim.cmd("silent cfirst");
  notice(`${texts.count(hunks.length, "hunk")}: ]q is the next, do takes one back, and this key ends the review`);
}

export function toggle(baseline: Baseline | string): void {
  if (tab !== undefined && vim.api.nvim_tabpage_is_valid(tab)) {
    const here = tab === vim.api.nvim_get_current_tabpage();
    vim.api.nvim_set_current_tabpage(tab);
    vim.cmd("diffoff! | silent! tabclose");
    tab = undefined;
    if (here) return;
  }
  if (typeof baseline === "string") return notice(baseline);
  jobs.start(() => {
    const [ok, hunks] = pcall(hunksOf, baseline);
    if (!ok) notice(`the changes cannot be listed: ${hunks}`, "warn");
    else if (hunks.length === 0) notice("nothing has changed since the agent started");
    else vim.schedule(() => open(baseline, hunks));
  });
}
