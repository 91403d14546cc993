// Moves the working directory to the project of the current buffer.
import { freshGroup, listen } from "../base/events";
import { exists } from "../base/fs";
import defer * as projects from "./project_folder";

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

/** The nearest folder with a marker. Home and the filesystem root are never a project. */
export function projectRoot(file: string): string | undefined {
  const home = vim.uv.fs_realpath(vim.uv.os_homedir() ?? "");
  for (const folder of vim.fs.parents(file)) {
    if (vim.fs.dirname(folder) === folder || (home !== undefined && vim.uv.fs_realpath(folder) === home)) return;
    for (const marker of Ice.chdir_root_pattern) {
      if (exists(`${folder}/${marker}`)) return folder;
    }
  }
}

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
  const nearest = Ice.auto_chdir === "nearest" || !vim.deep_equal(Ice.chdir_root_pattern, defaultMarkers());
  const root = nearest ? projectRoot(file) : projects.folderFor(file, projectRoot(file));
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
