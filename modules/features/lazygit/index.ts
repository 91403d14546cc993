import { bind, defineModule } from "../../../src/api";
import defer * as window from "./window";

export default defineModule({
  description: "lazygit in a floating terminal, if it is installed",
  exports: { open: (folder?: string) => window.open(folder) },
  binds: bind("<leader>gG", () => window.open(), "lazygit", { yields: true }),
});
