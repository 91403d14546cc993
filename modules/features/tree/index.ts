import { autocmd, bind, defineModule, files, notice, patch, plugin, setupPlugin, texts, use } from "../../../src/api";
import defer * as layout from "./layout";
import defer * as menu from "./menu";
import defer * as removal from "./removal";

const PLAIN = {
  icons: {
    show: { file: false, folder: false },
    symlink_arrow: " -> ",
    glyphs: {
      symlink: "",
      bookmark: "*",
      hidden: ".",
      folder: { arrow_closed: "▸", arrow_open: "▾" },
      git: { unmerged: "U", deleted: "D" },
    },
  },
};

interface Events {
  subscribe(
    this: void,
    event: string,
    handler: (this: void, move: { old_name: string; new_name: string }) => void,
  ): void;
}

interface Utils {
  rename_loaded_buffers: (this: void, from: string, to: string) => void;
}

function followMoves(): void {
  const utils = () => use<Utils>("nvim-tree.utils");
  patch<Utils>("nvim-tree: rename_loaded_buffers", utils, "rename_loaded_buffers", () => (from, to) => {
    files.moveBuffers(from, to);
  });
  const { events } = use<{ events: Events }>("nvim-tree.api");
  let finish: (() => number) | undefined;
  events.subscribe("WillRenameNode", (move) => (finish = files.prepareMove(move.old_name, move.new_name)));
  events.subscribe("NodeRenamed", () => {
    const changed = finish?.() ?? 0;
    finish = undefined;
    if (changed > 0) notice(`mended ${texts.count(changed, "file")}`);
  });
}

export default defineModule({
  description: "A file tree at the side",
  role: "tree",
  provider: "nvim-tree",
  rivals:
    "snacks.nvim:explorer mini.files mini.nvim:files nerdtree fern.vim chadtree vim-dirvish fyler.nvim canola.nvim",
  plugins: {
    "nvim-tree": plugin("nvim-tree/nvim-tree.lua", {
      cmd: ["NvimTreeToggle", "NvimTreeOpen", "NvimTreeFocus", "NvimTreeFindFile", "NvimTreeFindFileToggle"],
      opts: {
        view: { width: 32 },
        // netrw keeps :Explore and remote files. Floe opens the tree for a folder on the command line.
        hijack_netrw: false,
        hijack_directories: { enable: false },
        sync_root_with_cwd: true,
        // Its reports name two whole paths, and so would wait for Enter.
        notify: { threshold: vim.log.levels.WARN },
        update_focused_file: { enable: true },
        renderer: { root_folder_label: ":t" },
        filters: { custom: ["^\\.git$"] },
      },
      reads: [".gitignore"],
      evidence: "git/runner.lua, git/utils.lua: unasked it starts only git, by vim.uv.spawn, and so past Floe's guard.",
    }),
  },
  configs: {
    "nvim-tree": (_, opts) =>
      setupPlugin("nvim-tree", vim.tbl_deep_extend("force", Ice.icons ? {} : { renderer: PLAIN }, opts)),
  },
  // Actions, so that they hold under a `config` of the user's too.
  actions: {
    moves: { plugins: "nvim-tree", action: () => followMoves() },
    unsaved: { plugins: "nvim-tree", action: () => removal.askAboutUnsaved() },
    windows: { plugins: "nvim-tree", action: () => layout.keepCompany() },
  },
  autocmds: [
    autocmd("VimEnter", () => vim.fn.isdirectory(vim.fn.bufname()) === 1 && layout.openFolder(), { nested: true }),
  ],
  binds: [
    bind("<leader>e", "<Cmd>NvimTreeToggle<CR>", "File tree", {
      needs: "nvim-tree",
      fallback: "<Cmd>20Lexplore<CR>",
    }),
    bind("<leader>m", () => menu.open(), "Actions for this file", { needs: "nvim-tree", ft: "NvimTree" }),
  ],
});
