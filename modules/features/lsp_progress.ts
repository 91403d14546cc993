import { defineModule } from "../../src/api";

const work = () => require("../support/lsp_progress") as typeof import("../support/lsp_progress");

export default defineModule({
  description: "Shows what language servers are busy with, in a corner",
  optional: true,
  autocmds: [{ 1: "LspProgress", 3: ({ data }) => work().note(data) }],
});
