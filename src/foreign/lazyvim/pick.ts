// `LazyVim.pick` and `LazyVim.root`.
import { notice } from "../../base/notice";
import * as paths from "../../base/paths";
import { state } from "../../base/state";
import type { Dict } from "../../base/table";
import { role } from "../../core/roles";
import { load, use } from "../../manager/registry";
import type { PickerList } from "../../model/roles/picker";
import { providerName } from "../../resolve/roles";
import { repositoryOf, rootOf } from "../../trust/project";

interface Options {
  root?: boolean;
  buf?: number;
  cwd?: string;
}

function fileOf(buffer = 0): string | undefined {
  const name = vim.bo[buffer]?.buftype === "" ? vim.api.nvim_buf_get_name(buffer) : "";
  return name === "" ? undefined : name;
}

export const root = (options?: Options): string => rootOf(fileOf(options?.buf)) ?? vim.fn.getcwd();
export const gitRoot = (): string => repositoryOf(fileOf()) ?? root();

/** The names that mean the same with every picker. */
const LISTS: Dict<PickerList> = {
  auto: "files",
  files: "files",
  find_files: "files",
  git_files: "git_files",
  grep: "grep",
  live_grep: "grep",
  grep_word: "word",
  grep_cword: "word",
  grep_string: "word",
  grep_visual: "word",
  oldfiles: "recent",
  recent: "recent",
  buffers: "buffers",
  colorscheme: "colorschemes",
  colorschemes: "colorschemes",
};

/** By provider: LazyVim's name for it, its plugin, the Lua module of its lists, and its own names for those above. */
const PICKERS: Dict<[name: string, plugin: string, module: string, lists: Dict<string>]> = {
  snacks: ["snacks", "snacks.nvim", "snacks.picker", { live_grep: "grep", oldfiles: "recent", auto: "files" }],
  "fzf-lua": ["fzf", "fzf-lua", "fzf-lua", { auto: "files" }],
  telescope: ["telescope", "telescope.nvim", "telescope.builtin", { files: "find_files", auto: "find_files" }],
};

export function picker() {
  const holder = (state.plan as typeof state.plan | undefined)?.roles.picker?.holder;
  return PICKERS[holder ? providerName(holder) : tostring(Ice.roles.picker ?? "telescope")];
}

export function open(command = "files", given: Options = {}): void {
  const cwd = given.cwd ?? (given.root === false ? undefined : root(given));
  const own = { ...given, cwd: undefined, root: undefined, buf: undefined };
  const [list, [, plugin, module = "", names = {}] = []] = [LISTS[command], picker()];
  // Any other name or option is in the words of the picker itself.
  if ((list === undefined || next(own)[0] !== undefined) && plugin !== undefined && load(plugin, "LazyVim.pick")) {
    const show = use<Dict<(this: void, options: object) => void>>(module)[names[command] ?? command];
    if (show) return show({ ...own, cwd });
  }
  if (list === undefined || !role("picker")?.open(list, { cwd: list === "recent" ? given.cwd : cwd }))
    notice(`the picker has no list named ${command}`);
}

export const configFiles = (): void => open("files", { cwd: paths.custom });
