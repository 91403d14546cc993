import { autocmd, defineModule } from "../../../src/api";
import defer * as work from "./jobs";

export default defineModule({
  description: "Shows what language servers are busy with, in a corner",
  role: "notices",
  provider: "floe",
  rivals: "noice.nvim fidget.nvim mini.notify mini.nvim:notify lsp-progress.nvim",
  autocmds: [autocmd("LspProgress", ({ data }) => work.note(data))],
});
