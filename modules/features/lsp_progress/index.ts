import { defineModule } from "../../../src/api";
import defer * as work from "./jobs";

export default defineModule({
  description: "Shows what language servers are busy with, in a corner",
  autocmds: [{ 1: "LspProgress", 3: ({ data }) => work.note(data) }],
});
