import { autocmd, defineModule } from "../../../src/api";
import defer * as code from "./code";
import defer * as editing from "./editing";
import defer * as finding from "./finding";
import defer * as sessions from "./sessions";
import defer * as tools from "./tools";

export default defineModule({
  description: "LazyVim's keys, for what Floe can do. They displace Floe's own where the two meet",
  optional: true,
  overrides: true,
  // Of two rows for one key, the later counts if its plugins are on.
  binds: () => [...editing.binds(), ...finding.binds(), ...code.binds(), ...tools.binds(), ...sessions.binds()],
  autocmds: () => [autocmd("VimLeavePre", () => sessions.keep())],
  aliases: {
    "<leader>fn": "<leader>bn",
    "<leader>ca": "<leader>la",
    "<leader>cf": "<leader>lf",
    "<leader>co": "<leader>lo",
    "<leader>cr": "<leader>lr",
    "<leader>cR": "<leader>br",
    gI: "<leader>li",
    gy: "<leader>lt",
    gai: "<leader>lc",
    gao: "<leader>lC",
    "<leader>ghd": "<leader>gd",
    "<leader>ghr": "<leader>gr",
    "<leader>ghs": "<leader>gs",
    "<leader>sr": "<leader>r",
    "<leader>st": "<leader>ft",
    "<leader>ul": "<leader>un",
    "<leader>xX": "<leader>xb",
  },
});
