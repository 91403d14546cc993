import { Completion, isInstalled, later, load, Module, ModuleAction, plugin, symbol } from "../../../../src/api";
import defer * as menu from "./menu";
import defer * as setup from "./setup";

const KEY = "completion-nvim-cmp";

const part = (repository: string, evidence: string) => plugin(repository, { reads: [], evidence, lazy: true });

function format(_entry: object, item: { kind?: string }): object {
  if (Ice.icons && item.kind !== undefined) item.kind = vim.trim(`${vim.trim(symbol(item.kind))} ${item.kind}`);
  return item;
}

/** For the role's module, so that it holds whoever has set nvim-cmp up, and whoever has the role. */
export const nvimCmpGuard: ModuleAction = { plugins: `${KEY}-buffer`, action: () => setup.guardWords() };

export const nvimCmp = (): Module => ({
  description: "The completion menu of nvim-cmp",
  role: "completion",
  optional: true,
  serves: "nvim-cmp",
  plugins: {
    [KEY]: plugin("hrsh7th/nvim-cmp", {
      reads: [],
      evidence: "lua/cmp: it starts no program, and reads only buffers and what its sources give it.",
      main: "cmp",
      event: "InsertEnter",
      dependencies: [`${KEY}-lsp`, `${KEY}-buffer`, `${KEY}-path`],
      opts: {
        // Floe sets the keys, so that they are the same for every provider and can be remapped.
        mapping: {},
        formatting: { format },
        // Its own, which servers' items go by, with the letters of every language.
        completion: { keyword_pattern: "\\%(-\\?\\d\\+\\%(\\.\\d\\+\\)\\?\\|\\K\\k*\\%(-\\k*\\)*\\)" },
        sources: [{ name: "nvim_lsp" }, { name: "path" }, { name: "buffer", option: { keyword_pattern: "\\k\\+" } }],
      },
    }),
    [`${KEY}-lsp`]: part("hrsh7th/cmp-nvim-lsp", "source.lua: it only asks the servers that are running."),
    [`${KEY}-buffer`]: part("hrsh7th/cmp-buffer", "buffer.lua: it reads the lines of buffers."),
    [`${KEY}-path`]: part("hrsh7th/cmp-path", "init.lua: it lists folders, and shows a file's first lines as text."),
    [`${KEY}-snippets`]: part("rafamadriz/friendly-snippets", "snippets/: JSON only, with no code for Neovim to load."),
  },
  // Actions, so that they hold under a `config` of the user's too.
  actions: {
    sources: { plugins: KEY, action: () => setup.join() },
    capabilities: { plugins: `${KEY}-lsp`, action: () => setup.tellServers() },
    lazydev: { plugins: [KEY, "lazydev"], action: () => setup.joinLazydev() },
  },
  // Ahead of the first server, which starts in a later quiet moment.
  config: () => later("capabilities", () => void load(`${KEY}-lsp`, "servers")),
  exports: {
    prepare: () => menu.prepare(),
    perform: (action) => menu.perform(action),
    hasChosen: () => menu.hasChosen(),
    close: () => menu.close(),
    isThere: () => isInstalled(KEY) || _G.package.loaded.cmp !== undefined,
    isTheirs: () => _G.package.loaded["cmp.config"] !== undefined && menu.hasSources(),
    completesCommands: () => menu.completesCommands(),
  } satisfies Completion,
});
