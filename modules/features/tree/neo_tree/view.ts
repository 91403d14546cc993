import { Dict, patch, plan, setupPlugin, use, windows } from "../../../../src/api";
import { filetypeOf, keepCompany } from "../layout";
import type { View } from "../provider";

interface State {
  name: string;
  path: string;
  current_position?: string;
  window: { width?: unknown };
  config?: object;
  commands: Dict<(this: void, state: State) => void>;
  tree?: { get_node(this: unknown): { path?: string } | undefined };
}

const execute = (args: object): void =>
  use<{ execute(this: void, args: object): void }>("neo-tree.command").execute(args);

const stateIn = (window: number): State | undefined =>
  use<{ get_state_for_window(this: void, window: number): State | undefined }>(
    "neo-tree.sources.manager",
  ).get_state_for_window(window);

/** As Floe's other trees behave. */
const HABITS = {
  log_level: "warn",
  use_popups_for_input: false,
  window: { width: 32, mappings: { "<space>": "none" } },
  filesystem: {
    hijack_netrw_behavior: "disabled",
    // A :tcd of the tree's would end auto_chdir.
    cwd_target: { sidebar: "none", current: "none" },
    follow_current_file: { enabled: true },
    filtered_items: { hide_dotfiles: false, never_show: [".git"] },
  },
  buffers: { bind_to_cwd: false },
};

const PLAIN = {
  source_selector: {
    sources: [
      { source: "filesystem", display_name: " Files " },
      { source: "buffers", display_name: " Buffers " },
      { source: "git_status", display_name: " Git " },
    ],
  },
  default_component_configs: {
    indent: { expander_collapsed: "▸", expander_expanded: "▾" },
    icon: {
      folder_closed: "▸",
      folder_open: "▾",
      folder_empty: "▸",
      folder_empty_open: "▾",
      selected: "*",
      default: " ",
    },
    git_status: {
      symbols: { modified: "M", renamed: "R", untracked: "?", ignored: "!", unstaged: "✗", staged: "✓", conflict: "U" },
    },
  },
};

const isTheirs = (): boolean => plan().allPlugins["tree-neo-tree"]?.theirs === true;

export function setup(opts: object): void {
  setupPlugin("neo-tree", vim.tbl_deep_extend("force", isTheirs() ? {} : HABITS, Ice.icons ? {} : PLAIN, opts));
}

/** The user's own has `close_if_last_window` and `open_files_do_not_replace_types` for this. */
export function keepInPlace(): void {
  if (isTheirs()) return;
  type Utils = { get_appropriate_window: (this: void) => number };
  patch<Utils>(
    "neo-tree: get_appropriate_window",
    "neo-tree.utils",
    "get_appropriate_window",
    () => () => windows.forFile(),
  );
  const sideOf = (window: number): string | undefined =>
    filetypeOf(window) === "neo-tree" ? stateIn(window)?.current_position : undefined;
  keepCompany("neo-tree", {
    isIn: (window) => sideOf(window) === "left" || sideOf(window) === "right",
    isOnRight: () => sideOf(vim.api.nvim_get_current_win()) === "right",
    resize: (window) => vim.api.nvim_win_set_width(window, tonumber(stateIn(window)?.window.width) ?? 32),
  });
}

const OPENING = { horizontal: "open_split", vertical: "open_vsplit", tab: "open_tabnew" };

export const view: View = {
  // With no folder, it would ask about a file that is outside the working directory.
  open: (folder) => execute({ action: "focus", dir: folder ?? vim.fn.getcwd() }),
  close() {
    const shown = vim.api.nvim_tabpage_list_wins(0).some((window) => filetypeOf(window) === "neo-tree");
    if (shown) execute({ action: "close" });
    return shown;
  },
  takesFolder: () => use<{ hijack(this: void): boolean }>("neo-tree.setup.netrw").hijack(),
  entry() {
    const state = stateIn(vim.api.nvim_get_current_win());
    const path = state?.tree?.get_node()?.path;
    if (!state || path === undefined) return undefined;
    const run = (command: string): void => {
      // A command's options are those of the key that ran it.
      state.config = {};
      state.commands[command]?.(state);
    };
    return {
      path,
      isRoot: path === state.path,
      open: (where) => run(OPENING[where]),
      create: () => run("add"),
      rename: () => run("rename"),
      remove: () => run("delete"),
    };
  },
};
