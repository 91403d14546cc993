import { autocmd, Bind, bind, defineModule, Place, plugin, Rhs } from "../../../src/api";
import defer * as git from "./git";
import type { Row } from "./lists";
import defer * as lists from "./lists";
import defer * as reference from "./reference";
import defer * as searches from "./searches";
import defer * as stock from "./stock";
import defer * as symbols from "./symbols";
import defer * as telescope from "./telescope";

const extra = (lhs: string, rhs: Rhs, name: string, within?: Bind["within"]): Bind =>
  bind(lhs, rhs, name, { yields: true, within });

function pick(lhs: string, picker: string, name: string, fallback?: Rhs): Bind {
  return bind(lhs, `<Cmd>Telescope ${picker}<CR>`, name, { fallback });
}

function serveSelect(): void {
  const own = vim.ui.select;
  if (string.find(debug.getinfo(own, "S")?.source ?? "", "vim[/\\]ui%.?l?u?a?$")[0] === undefined) return;
  vim.ui.select = (items, options, done) => lists.select(items, options, done) || own(items, options, done);
}

const module = defineModule({
  description: "Find files, text, symbols, commits and help with telescope",
  role: "picker",
  provider: "telescope",
  rivals: "mini.pick mini.nvim:pick fzf.vim ctrlp.vim LeaderF vim-clap",
  plugins: {
    telescope: plugin("nvim-telescope/telescope.nvim", {
      reads: [".gitignore", ".ignore", ".rgignore", ".fdignore"],
      evidence:
        "rg and fd take only patterns from these. previewers/: a file is shown as text, and the check by shell is off.",
      dependencies: [
        plugin("nvim-lua/plenary.nvim", {
          reads: [],
          evidence: "A library. filetype.lua loads its tables from 'runtimepath' only.",
        }),
      ],
      cmd: "Telescope",
      opts: {
        defaults: {
          sorting_strategy: "ascending",
          dynamic_preview_title: true,
          layout_config: { prompt_position: "top", horizontal: { preview_cutoff: 80, preview_width: 0.55 } },
        },
        pickers: {},
        extensions: {},
      },
    }),
  },
  configs: { telescope: (_, opts) => telescope.setup(opts) },
  actions: {
    previews: { plugins: "telescope", action: () => telescope.guardPreviews() },
    symbols: { plugins: "telescope", action: () => symbols.provideLocals() },
  },
  exports: {
    showPlaces: (title: string, places: Place[]) => lists.showPlaces(title, places),
    showTabs: (names: string[], first: number, rowsOf: (tab: number) => Row[]) => lists.showTabs(names, first, rowsOf),
  },
  settings: {
    /** Serve `vim.ui.select`, unless you or a plugin of yours do. */
    select: true,
  },
  autocmds: [autocmd("User", (): unknown => module.settings.select && serveSelect(), { pattern: "FloeReady" })],
  binds: [
    bind("<leader>?", () => reference.open(), "Help, commands, keys and options"),
    bind(
      "<leader>f",
      [
        pick("f", "find_files", "Files", () => stock.find()),
        pick("g", "live_grep", "Grep", () => stock.grep()),
        pick("b", "buffers", "Buffers", ":buffer "),
        pick("h", "help_tags", "Help", ":help "),
        pick("r", "oldfiles", "Recent files", "<Cmd>browse oldfiles<CR>"),
        pick("w", "grep_string", "Word under the cursor"),
        pick("k", "keymaps", "Keys"),
        pick("d", "diagnostics", "Diagnostics"),
        bind("s", () => symbols.ofFile(), "Symbols", { within: "file" }),
        pick(".", "resume", "Resume the last search"),
        extra("F", () => searches.findIgnored(), "Files, with ignored ones"),
        extra("G", () => searches.grepWithin(), "Grep in a folder or glob"),
        extra("S", () => symbols.ofWorkspace(), "Symbols of the workspace", "main"),
        extra("m", "<Cmd>Telescope marks<CR>", "Marks", "main"),
        extra(":", "<Cmd>Telescope command_history<CR>", "Command history"),
        extra("q", "<Cmd>Telescope quickfix<CR>", "Quickfix list"),
      ],
      "+find",
      { needs: "telescope" },
    ),
    bind(
      "<leader>g",
      [
        extra("f", () => git.pick("git_status"), "Changed files"),
        extra("L", () => git.pick("git_commits"), "Commits"),
        extra("h", () => git.pick("git_bcommits"), "History of this file", "file"),
        extra("B", () => git.pick("git_branches"), "Branches"),
      ],
      "+git",
      { needs: "telescope" },
    ),
  ],
});

export default module;
