import { autocmd, bind, defineModule, role } from "../../../src/api";
import { neoTree, neoTreeGuards } from "./neo_tree/index";
import { nvimTree } from "./nvim_tree/index";
import { oil, oilGuards } from "./oil/index";
import { miniFiles, snacks } from "./unshipped";
import defer * as layout from "./layout";
import defer * as menu from "./menu";
import defer * as sessions from "./sessions";

const NETRW = "<Cmd>20Lexplore<CR>";
const FILETYPES = [nvimTree, neoTree, oil].map(({ exports }) => exports.filetype as string);

export default defineModule({
  ...nvimTree,
  description: "A file tree at the side",
  role: "tree",
  rivals: "nerdtree fern.vim chadtree vim-dirvish fyler.nvim canola.nvim",
  // Of several that the user has specs for, the first by key is the holder.
  modules: { "neo-tree": neoTree, oil, snacks, your_mini_files: miniFiles },
  // Here, so that they hold for a second tree of the user's too; and actions, so that they hold under their `config`.
  actions: { ...nvimTree.actions, neo_tree: neoTreeGuards, oil: oilGuards },
  autocmds: [
    autocmd("VimEnter", () => vim.fn.isdirectory(vim.fn.bufname()) === 1 && layout.openFolder(), { nested: true }),
    autocmd("FileType", ({ buf }) => layout.watchLinks(buf), { pattern: FILETYPES }),
    autocmd("VimLeavePre", () => sessions.closeAll(), { nested: true }),
    autocmd("SessionLoadPre", () => sessions.beforeLoad(), { nested: true }),
  ],
  binds: [
    bind("<leader>e", () => role("tree")?.toggle(), "File tree", { needs: "role:tree", fallback: NETRW }),
    bind("<leader>m", () => menu.open(), "Actions for this file", {
      needs: "role:tree",
      ft: FILETYPES,
    }),
  ],
});
