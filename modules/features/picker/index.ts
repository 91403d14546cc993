import { autocmd, Bind, bind, defineModule, PickerList, role } from "../../../src/api";
import { fzfLua, fzfLuaGuards } from "./fzf_lua/index";
import defer * as keys from "./keys";
import { mini } from "./mini/index";
import defer * as reference from "./common/reference";
import { snacks, snacksGuards } from "./snacks/index";
import { telescope, telescopeActions } from "./telescope/index";

const list = (lhs: string, name: PickerList, title: string, more?: Partial<Bind>): Bind =>
  bind(lhs, () => keys.open(name), title, more);

/** These are there before the plugin is, with Neovim's own commands. */
function always(lhs: string, name: PickerList, title: string): Bind {
  const open = (): void => keys.open(name);
  return bind(lhs, open, title, { fallback: open });
}

function serveSelect(): void {
  const own = vim.ui.select;
  if (string.find(debug.getinfo(own, "S")?.source ?? "", "vim[/\\]ui%.?l?u?a?$")[0] === undefined) return;
  vim.ui.select = (items, options, done) => role("picker")?.select?.(items, options, done) || own(items, options, done);
}

const module = defineModule({
  ...telescope,
  description: "Find files, text, symbols, commits and help with telescope, snacks or fzf-lua",
  role: "picker",
  rivals: "fzf.vim ctrlp.vim LeaderF vim-clap",
  modules: { snacks, "fzf-lua": fzfLua, "mini-pick": mini },
  // A plugin of the user's is guarded also while another holds the role.
  actions: { ...telescopeActions, snacks: snacksGuards, "fzf-lua": fzfLuaGuards },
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
        always("f", "files", "Files"),
        always("g", "grep", "Grep"),
        always("b", "buffers", "Buffers"),
        always("h", "help", "Help"),
        always("r", "recent", "Recent files"),
        list("w", "word", "Word under the cursor"),
        list("k", "keys", "Keys"),
        list("d", "diagnostics", "Diagnostics"),
        list("s", "symbols", "Symbols", { within: "file" }),
        list(".", "resume", "Resume the last search"),
        bind("F", () => keys.open("files", { ignored: true }), "Files, with ignored ones", { yields: true }),
        bind("G", () => keys.grepWithin(), "Grep in a folder or glob", { yields: true }),
        list("S", "workspace_symbols", "Symbols of the workspace", { yields: true, within: "main" }),
        list("m", "marks", "Marks", { yields: true, within: "main" }),
        list(":", "command_history", "Command history", { yields: true }),
        list("q", "quickfix", "Quickfix list", { yields: true }),
      ],
      "+find",
      { needs: "role:picker" },
    ),
    bind(
      "<leader>g",
      [
        list("f", "git_status", "Changed files", { yields: true }),
        list("L", "git_commits", "Commits", { yields: true }),
        list("h", "git_file_history", "History of this file", { yields: true, within: "file" }),
        list("B", "git_branches", "Branches", { yields: true }),
      ],
      "+git",
      { needs: "role:picker" },
    ),
  ],
});

export default module;
