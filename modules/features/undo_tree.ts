import { bind, defineModule } from "../../src/api";

export default defineModule({
  description: "Neovim's undo tree at the side; moving in it moves through the history",
  binds: bind("<leader>ou", "<Cmd>packadd nvim.undotree | Undotree<CR>", "Undo tree", { within: "main", yields: true }),
});
