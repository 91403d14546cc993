// Moves the working directory to the project of the current buffer.
import { freshGroup, listen } from "../base/events";
import defer * as projects from "../trust/project";
import defer * as moves from "./project_folder";

export function defaultMarkers(): string[] {
  return [
    ".git",
    "package.json",
    ".prettierrc",
    "tsconfig.json",
    "pubspec.yaml",
    ".gitignore",
    "stylua.toml",
    "README.md",
  ];
}

export const followsNearest = (): boolean =>
  Ice.auto_chdir === "nearest" || !vim.deep_equal(Ice.chdir_root_pattern, defaultMarkers());

function follow(): void {
  const { buftype, filetype } = vim.bo;
  if (
    Ice.auto_chdir === false ||
    Ice.chdir_exclude_buftype.includes(buftype) ||
    Ice.chdir_exclude_filetype.includes(filetype)
  ) {
    return;
  }
  // A folder that the user chose with :lcd or :tcd, or through 'autochdir', is theirs.
  if (buftype !== "" || vim.o.autochdir || vim.fn.haslocaldir() === 1 || vim.fn.haslocaldir(-1, 0) === 1) return;
  const file = vim.api.nvim_buf_get_name(0);
  if (file === "" || string.find(file, "^%a[%w+.-]+://")[0] !== undefined || vim.fn.isdirectory(file) === 1) return;
  const root = followsNearest() ? projects.nearestMarked(file) : moves.folderFor(file, vim.fn.bufname());
  if (root !== undefined && root !== vim.fs.normalize(vim.fn.getcwd(), { expand_env: false })) {
    vim.api.nvim_set_current_dir(root);
  }
}

export function followRoots(): void {
  const group = freshGroup("root");
  // Only once the command that opened the file is over, so that its other relative paths keep their meaning.
  // That covers the command line too: nothing scheduled runs until its -c, -S and -q are done.
  let waiting = false;
  listen(group, ["VimEnter", "BufEnter"], () => {
    if (waiting || vim.v.vim_did_enter === 0) return;
    waiting = true;
    vim.schedule(() => {
      waiting = false;
      pcall(follow);
    });
  });
}
