import { autocmd, Bind, bind, defineModule, isBig, load, plugin } from "../../../src/api";
import defer * as commandLine from "./command_line";
import defer * as engines from "./engines";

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

const nameOf = (action: string): string => `Completion: ${string.gsub(action, "_", " ")[0]}`;

const extra = (lhs: string, keys: () => unknown, name: string, mode = "i"): Bind =>
  bind(lhs, keys, name, { mode, passthrough: true, yields: true });

function binds(): Bind[] {
  const rows = USUAL.map(([lhs, action]) => extra(lhs, () => engines.perform(action, lhs), nameOf(action)));
  rows.push(
    extra("<CR>", () => engines.enter(), "Completion: accept the item that you chose"),
    extra("<BS>", () => (vim.snippet.active() ? '<C-g>"_c' : undefined), "Clear a snippet's field", "s"),
  );
  for (const lhs of module.settings.command_line ? ["<Up>", "<Down>", "<Left>", "<Right>"] : [])
    rows.push(extra(lhs, () => commandLine.arrow(lhs), "As usual, until an item is chosen", "c"));
  for (const action of ACTIONS) {
    const lhs = Ice.lsp.keymap?.cmp?.[action];
    if (lhs === undefined || lhs === false) continue;
    rows.push(bind(lhs, () => engines.perform(action, lhs), nameOf(action), { mode: "i", passthrough: true }));
  }
  return rows;
}

const wantsBlink = (): boolean => module.settings.engine === "blink";

const module = defineModule({
  description: "Completion and snippets",
  role: "completion",
  provider: "blink",
  rivals:
    "mini.completion mini.nvim:completion coc.nvim coq_nvim ddc.vim deoplete.nvim YouCompleteMe asyncomplete.vim magazine.nvim care.nvim",
  settings: {
    /** `"blink"`, or `"native"` for Neovim's own, which also stands in while blink.cmp is not there. */
    engine: "blink" as "blink" | "native",
    /** Show a command's completions as it is typed, unless you have set 'wildmode'. */
    command_line: true,
    /** Fetch blink.cmp's compiled matcher from its release, and use it from the next start on. */
    compiled_matcher: true,
  },
  plugins: {
    "blink-cmp": plugin("saghen/blink.cmp", {
      reads: [],
      evidence: "sources/: paths and buffers are read as text, and snippets only from your config and 'runtimepath'.",
      branch: "v1",
      main: "blink.cmp",
      lazy: true,
      enabled: wantsBlink,
      opts: {
        // Floe sets the keys, so that they are the same for both engines and can be remapped.
        keymap: { preset: "none" },
        cmdline: { enabled: false },
        // Its own download of the compiled one would ignore the offline switch.
        fuzzy: { implementation: "lua" },
        completion: { list: { selection: { auto_insert: false } }, documentation: { auto_show: true } },
        signature: { enabled: true },
        sources: { default: ["lsp", "path", "snippets", "buffer"] },
        enabled: () => vim.bo.buftype !== "prompt" && vim.b.completion !== false && !isBig(),
      },
    }),
    snippets: plugin("rafamadriz/friendly-snippets", {
      reads: [],
      evidence: "snippets/: JSON only, with no code for Neovim to load.",
      lazy: true,
      enabled: wantsBlink,
    }),
  },
  configs: { "blink-cmp": (_, opts): void => engines.setupBlink(opts, module.settings.compiled_matcher) },
  // Also under a `config` of the user's.
  actions: { snippets: { plugins: "blink-cmp", action: () => load("snippets", "plugin blink.cmp") } },
  binds,
  autocmds: [
    autocmd(["InsertEnter", "LspAttach"], ({ buf }) => engines.prepare(buf)),
    autocmd("ModeChanged", () => _G.package.loaded["vim.snippet"] !== undefined && engines.endSnippet(), {
      pattern: "[is]*:n",
    }),
    autocmd("CmdlineChanged", (): unknown => module.settings.command_line && commandLine.typed(), { pattern: ":" }),
  ],
});

export default module;
