import { bind, defineModule, setupPlugin } from "../../../src/api";
import defer * as menu from "./menu";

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

export default defineModule({
  description: "A file tree at the side",
  plugins: {
    "nvim-tree": {
      1: "nvim-tree/nvim-tree.lua",
      cmd: ["NvimTreeToggle", "NvimTreeOpen", "NvimTreeFocus", "NvimTreeFindFile", "NvimTreeFindFileToggle"],
      opts: {
        view: { width: 32 },
        // netrw keeps folder arguments and remote files.
        hijack_netrw: false,
        hijack_directories: { enable: false },
        sync_root_with_cwd: true,
        update_focused_file: { enable: true },
        renderer: { root_folder_label: ":t" },
        filters: { custom: ["^\\.git$"] },
      },
    },
  },
  configs: {
    "nvim-tree": (_, opts) =>
      setupPlugin("nvim-tree", vim.tbl_deep_extend("force", Ice.icons ? {} : { renderer: PLAIN }, opts)),
  },
  binds: [
    bind("<leader>e", "<Cmd>NvimTreeToggle<CR>", "File tree", {
      needs: "nvim-tree",
      fallback: "<Cmd>20Lexplore<CR>",
    }),
    bind("<leader>m", () => menu.open(), "Actions for this file", { needs: "nvim-tree", ft: "NvimTree" }),
  ],
});
