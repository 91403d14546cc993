import { autocmd, defineModule, plugin, whenSeen } from "../../../src/api";
import type { DashboardOptions } from "./contents";
import defer * as greeting from "./greeting";
import defer * as screen from "./screen";

const opts: DashboardOptions = {
  header: ["┌─┐ ┬   ┌─┐ ┌─┐", "├┤  │   │ │ ├┤ ", "└   ┴─┘ └─┘ └─┘"],
  buttons: [
    {
      key: "f",
      label: "Find a file",
      icon: "Search",
      command: "lua require('floe').pick('files')",
      needs: "role:picker",
    },
    {
      key: "r",
      label: "Recent files",
      icon: "Recent",
      command: "lua require('floe').pick('recent')",
      needs: "role:picker",
    },
    { key: "i", label: "New file", icon: "New", command: "enew | startinsert" },
    {
      key: "c",
      label: "Your settings",
      icon: "Settings",
      command: "lua require('floe').editConfig()",
    },
    { key: "t", label: "Theme", icon: "Palette", command: "Floe theme" },
    { key: "q", label: "Quit", icon: "Quit", command: "confirm qall" },
  ],
  recent_files: 5,
  recent_projects: 3,
};

/** Text may be piped in with no `-`, and may be empty. */
let piped = false;

export default defineModule({
  description: "A start screen with recent files and projects, when Neovim is opened with nothing to do",
  role: "start_screen",
  provider: "alpha",
  rivals: "snacks.nvim:dashboard dashboard-nvim mini.starter mini.nvim:starter vim-startify startup.nvim",
  plugins: {
    dashboard: plugin("goolord/alpha-nvim", {
      reads: [],
      evidence: "lua/alpha: only its own themes run git, and Floe's screen uses none of them.",
      main: "alpha",
      cmd: "Alpha",
      opts,
    }),
  },
  configs: { dashboard: (_, given) => screen.setup(given as unknown as DashboardOptions) },
  autocmds: [
    autocmd("StdinReadPre", () => (piped = true)),
    autocmd("VimEnter", () => vim.fn.argc() === 0 && !piped && whenSeen(greeting.greet), { nested: true }),
  ],
});
