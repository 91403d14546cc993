import { autocmd, Bind, bind, defineModule } from "../../../src/api";
import { blink } from "./blink/index";
import { native } from "./native/index";
import { nvimCmp, nvimCmpGuard } from "./nvim_cmp/index";
import defer * as commandLine from "./command_line";
import defer * as engines from "./engine";
import defer * as keys from "./keys";

const ACTIONS = [
  "show_completion",
  "hide_completion",
  "prev_item",
  "next_item",
  "confirm",
  "doc_up",
  "doc_down",
] as const;

/** Vim's own keys for a menu, which work beside those of `Ice.lsp.keymap.cmp`. */
const USUAL = [
  ["<C-n>", "next_item"],
  ["<Down>", "next_item"],
  ["<C-p>", "prev_item"],
  ["<Up>", "prev_item"],
  ["<C-y>", "confirm"],
  ["<C-e>", "hide_completion"],
] as const;

const ENTER = "v:lua.vim.keycode(v:lua.require'floe.modules.features.completion.keys'.enter())";

const nameOf = (action: string): string => `Completion: ${string.gsub(action, "_", " ")[0]}`;

const extra = (lhs: string, rhs: () => unknown, name: string, mode = "i"): Bind =>
  bind(lhs, rhs, name, { mode, passthrough: true, yields: true });

function binds(): Bind[] {
  const rows = USUAL.map(([lhs, action]) => extra(lhs, () => keys.perform(action, lhs), nameOf(action)));
  rows.push(
    // Vim scripts that add to this key, as auto-pairs does, copy its text, and fail on a Lua function.
    bind("<CR>", ENTER, "Completion: accept the item that you chose", {
      mode: "i",
      expr: true,
      replace_keycodes: false,
      silent: true,
      yields: true,
    }),
    extra("<BS>", () => (vim.snippet.active() ? '<C-g>"_c' : undefined), "Clear a snippet's field", "s"),
  );
  for (const lhs of module.settings.command_line ? ["<Up>", "<Down>", "<Left>", "<Right>"] : [])
    rows.push(extra(lhs, () => commandLine.arrow(lhs), "As usual, until an item is chosen", "c"));
  for (const action of ACTIONS) {
    const lhs = Ice.lsp.keymap?.cmp?.[action];
    if (lhs === undefined || lhs === false) continue;
    rows.push(bind(lhs, () => keys.perform(action, lhs), nameOf(action), { mode: "i", passthrough: true }));
  }
  return rows;
}

const usual = blink((): boolean => module.settings.compiled_matcher);

const module = defineModule({
  description: "Completion and snippets",
  role: "completion",
  provider: "blink",
  rivals:
    "mini.completion mini.nvim:completion coc.nvim coq_nvim ddc.vim deoplete.nvim YouCompleteMe asyncomplete.vim magazine.nvim care.nvim",
  settings: {
    /** `"native"` is another spelling of `Ice.roles.completion = "native"`. */
    engine: "blink" as "blink" | "native",
    /** Show a command's completions as it is typed, unless you have set 'wildmode'. */
    command_line: true,
    /** The filetypes in which plain words open no menu until you ask for it. `comment` stands for the comments of any. */
    prose: [
      "comment",
      "markdown",
      "text",
      "gitcommit",
      "jjdescription",
      "rst",
      "asciidoc",
      "org",
      "mail",
      "tex",
      "typst",
    ],
    /** Fetch blink.cmp's compiled matcher from its release, and use it from the next start on. */
    compiled_matcher: true,
  },
  ...usual,
  actions: { ...usual.actions, words: nvimCmpGuard },
  modules: { native: native(), "nvim-cmp": nvimCmp() },
  binds,
  autocmds: [
    autocmd(["InsertEnter", "LspAttach"], ({ buf }) => engines.prepare(buf)),
    autocmd("ModeChanged", () => _G.package.loaded["vim.snippet"] !== undefined && keys.endSnippet(), {
      pattern: "[is]*:n",
    }),
    autocmd("CmdlineChanged", (): unknown => module.settings.command_line && commandLine.typed(), { pattern: ":" }),
  ],
});

export default module;
