import { autocmd, defineModule } from "../../../src/api";
import defer * as work from "./jobs";

export default defineModule({
  description: "Shows what language servers are busy with, in a corner",
  autocmds: [autocmd("LspProgress", ({ data }) => work.note(data))],
});
