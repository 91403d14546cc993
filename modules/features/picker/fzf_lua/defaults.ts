// Floe's options. They go into the plugin's defaults, and so under the user's, however those were set.
import { Dict, windows } from "../../../../src/api";
import defer * as git from "../common/git";
import { previewLimits, WIDE } from "../common/previews";
import { Action, folderOf, fzf } from "./parts";

const STATUS = "git -c core.quotePath=false -c color.status=false --no-optional-locks status --porcelain=v1 -u";

export function setDefault(path: string, value: unknown): void {
  const steps = vim.split(path, ".", { plain: true });
  const field = steps.pop() as string;
  const holder = vim.tbl_get(fzf().defaults, ...steps) as Dict<unknown> | undefined;
  if (holder) holder[field] = value;
}

const closeBuffers: Action = (selected, options) => {
  const buffers = selected.map((entry) => fzf().path.entry_to_file(entry, options).bufnr ?? -1);
  buffers.every((buffer) => windows.closeBuffer(buffer));
};

function staging(undo: boolean, header: string): object {
  const fn: Action = (selected, options) => {
    // Of a rename, the new name.
    for (const entry of selected.map((each) => string.gsub(each, "^.*%s%->%s", "")[0]))
      git.stage(folderOf(options), fzf().path.entry_to_file(entry, options).path, undo);
  };
  return { fn, header, reload: true };
}

function showing(file: () => string | undefined): Action {
  return ([entry = ""], options) => {
    const [commit] = string.match(fzf().utils.strip_ansi_coloring(entry), "%x%x%x%x+");
    if (commit !== undefined) vim.schedule(() => git.showCommit(folderOf(options), commit, file()));
  };
}

export function apply(): void {
  const { shown, highlighted } = previewLimits();
  const close = () => ({ fn: closeBuffers, header: "close", reload: true });
  const values: Dict<unknown> = {
    "winopts.width": 0.96,
    "winopts.height": 0.9,
    "winopts.preview.flip_columns": WIDE - 1,
    "winopts.preview.horizontal": "right:45%",
    "winopts.preview.vertical": "down:40%",
    "previewers.builtin.limit_b": shown,
    "previewers.builtin.syntax_limit_b": highlighted,
    "buffers.actions.ctrl-x": close(),
    "buffers.actions.alt-d": { ...close(), header: false },
    "git.status.cmd": `${STATUS} --ignore-submodules=dirty`,
    "git.status.actions.left": staging(false, "stage"),
    "git.status.actions.right": staging(true, "unstage"),
    "git.commits.actions.enter": showing(() => undefined),
    "git.bcommits.actions.enter": showing(() => vim.api.nvim_buf_get_name(0)),
    // Short lists need no helper.
    "git.branches.multiprocess": false,
    "git.stash.multiprocess": false,
    "git.worktrees.multiprocess": false,
    "files.follow": true,
    // A broken or circular link is no news.
    "files.rg_opts": `--no-messages ${tostring(vim.tbl_get(fzf().defaults, "files", "rg_opts"))}`,
    "grep.hidden": true,
    "grep.rg_opts": `--glob "!.git" --trim ${tostring(vim.tbl_get(fzf().defaults, "grep", "rg_opts"))}`,
  };
  for (const [path, value] of pairs(values)) setDefault(path, value);
  if (!Ice.icons) removeIcons(fzf().defaults as Dict<unknown>);
}

function removeIcons(options: Dict<unknown>): void {
  if (options.file_icons !== undefined) options.file_icons = false;
  // The name of its kind.
  if (options.symbol_style !== undefined) options.symbol_style = 3;
  for (const [, value] of pairs(options)) if (type(value) === "table") removeIcons(value as Dict<unknown>);
}
