import { bind, Bind, defineModule, isBig } from "../../../src/api";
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

function binds(): Bind[] {
  const rows: Bind[] = [];
  for (const action of ACTIONS) {
    const lhs = Ice.lsp.keymap?.cmp?.[action];
    if (lhs === undefined || lhs === false) continue;
    const name = `Completion: ${string.gsub(action, "_", " ")[0]}`;
    rows.push(bind(lhs, () => engines.perform(action, lhs), name, { mode: "i", passthrough: true }));
  }
  return rows;
}

const wantsBlink = (): boolean => module.settings.engine === "blink";

const module = defineModule({
  description: "Completion and snippets",
  settings: {
    /** `"blink"`, or `"native"` for Neovim's own, which also stands in while blink.cmp is not there. */
    engine: "blink" as "blink" | "native",
  },
  plugins: {
    "blink-cmp": {
      1: "saghen/blink.cmp",
      branch: "v1",
      main: "blink.cmp",
      lazy: true,
      enabled: wantsBlink,
      opts: {
        // Floe sets the keys, so that they are the same for both engines and can be remapped.
        keymap: { preset: "none" },
        cmdline: { enabled: false },
        // The Lua matcher needs no download.
        fuzzy: { implementation: "lua" },
        completion: { list: { selection: { auto_insert: false } }, documentation: { auto_show: true } },
        signature: { enabled: true },
        sources: { default: ["lsp", "path", "snippets", "buffer"] },
        enabled: () => vim.bo.buftype !== "prompt" && vim.b.completion !== false && !isBig(),
      },
    },
    snippets: { 1: "rafamadriz/friendly-snippets", lazy: true, enabled: wantsBlink },
  },
  configs: { "blink-cmp": (_, opts) => engines.setupBlink(opts) },
  binds,
  autocmds: [{ 1: ["InsertEnter", "LspAttach"], 3: ({ buf }) => engines.prepare(buf) }],
});

export default module;
