import { Completion, Dict, isBig, load, Module, ModuleAction, plan, plugin } from "../../../../src/api";
import defer * as quiet from "../quiet";
import defer * as menu from "./menu";
import defer * as setup from "./setup";

/** So many once a word is begun. Before that, as after a dot, people read down the whole list. */
const best =
  (most: number) =>
  ({ bounds }: { bounds: Dict<number> }): number =>
    bounds.length === 0 ? 200 : most;

/** Its parts of the role's module. */
export const blink = (
  wantsMatcher: () => boolean,
): Pick<Module, "plugins" | "configs" | "exports"> & { actions: Dict<ModuleAction> } => ({
  plugins: {
    "blink-cmp": plugin("saghen/blink.cmp", {
      reads: [],
      evidence: "sources/: paths and buffers are read as text, and snippets only from your config and 'runtimepath'.",
      branch: "v1",
      main: "blink.cmp",
      lazy: true,
      opts: {
        // Floe sets the keys, so that they are the same for every provider and can be remapped.
        keymap: { preset: "none" },
        cmdline: { enabled: false },
        // Its own download of the compiled one would ignore the offline switch.
        fuzzy: { implementation: "lua" },
        completion: {
          menu: { auto_show: () => !quiet.keepsQuiet("blink-cmp") },
          list: { selection: { auto_insert: false } },
          documentation: { auto_show: true },
        },
        signature: { enabled: true },
        sources: {
          default: ["lsp", "path", "snippets", "buffer"],
          // It draws every item at each key, though the menu shows ten.
          providers: { lsp: { max_items: best(50) }, buffer: { max_items: best(20) } },
        },
        enabled: () => vim.bo.buftype !== "prompt" && vim.b.completion !== false && !isBig(),
      },
    }),
    snippets: plugin("rafamadriz/friendly-snippets", {
      reads: [],
      evidence: "snippets/: JSON only, with no code for Neovim to load.",
      lazy: true,
    }),
  },
  configs: { "blink-cmp": (_, opts) => setup.configure(opts, wantsMatcher()) },
  // Actions, so that they hold under a `config` of the user's too.
  actions: {
    snippets: { plugins: "blink-cmp", action: () => load("snippets", "plugin blink.cmp") },
    sources: { plugins: "blink-cmp", action: () => setup.join() },
    lazydev: { plugins: ["blink-cmp", "lazydev"], action: () => setup.joinLazydev() },
  },
  exports: {
    prepare: () => menu.prepare(),
    perform: (action) => menu.perform(action),
    hasChosen: () => menu.hasChosen(),
    close: () => menu.close(),
    isThere: () => menu.isThere(),
    isTheirs: () => plan().allPlugins["blink-cmp"]?.theirs === true && menu.isThere(),
    completesCommands: () => menu.completesCommands(),
  } satisfies Completion,
});
