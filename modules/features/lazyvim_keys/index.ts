import { defineModule, plugin } from "../../../src/api";
import defer * as code from "./code";
import defer * as editing from "./editing";
import defer * as finding from "./finding";
import defer * as messages from "./messages";
import defer * as sessions from "./sessions";
import defer * as tools from "./tools";

export default defineModule({
  description: "LazyVim's keys, for what Floe can do. They displace Floe's own where the two meet",
  optional: true,
  overrides: true,
  plugins: {
    // Many of LazyVim's keys are calls of it.
    "lazyvim-snacks": plugin("folke/snacks.nvim", {
      reads: [".gitignore", ".ignore", ".rgignore", ".fdignore"],
      evidence:
        "No part is on until its key is pressed. Its picker has the guards of that role, and gh asks for trust.",
      lazy: true,
      opts: {},
    }),
  },
  // Of two rows for one key, the later counts if its plugins are on.
  binds: () => [
    ...editing.binds(),
    ...finding.binds(),
    ...code.binds(),
    ...tools.binds(),
    ...messages.binds(),
    ...sessions.binds(),
  ],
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
    "<leader>gB": "<leader>go",
    "<leader>gY": "<leader>gy",
    "<leader>ghB": "<leader>ga",
    "<leader>ghd": "<leader>gd",
    "<leader>ghr": "<leader>gr",
    "<leader>ghs": "<leader>gs",
    "<leader>sr": "<leader>r",
    "<leader>st": "<leader>ft",
    "<leader>ul": "<leader>un",
    "<leader>xX": "<leader>xb",
  },
});
