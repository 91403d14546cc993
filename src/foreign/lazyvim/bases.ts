// For each plugin that LazyVim always has: when it loads, and the tables that people's `opts` reach into.
import { state } from "../../base/state";
import { addOnce, Dict, isTable, toList, withFallback } from "../../base/table";
import { load, use } from "../../manager/registry";
import type { PluginKey, PluginOpts, PluginSpec } from "../../model/spec";
import { pluginOpts } from "../../model/spec_values";
import defer * as snacks from "./snacks";
import defer * as statusline from "./statusline";

export interface Base {
  repo: string;
  /** A function is given the user's specs, and a test of whether they have another plugin. */
  spec?: PluginSpec | ((this: void, specs: PluginSpec[], has: (name: string) => boolean) => PluginSpec);
  /** It has the options after the user's specs. */
  last?: PluginOpts;
  /** LazyVim has it with no extra, so that an `optional` spec counts. */
  core?: boolean;
  /** Only its extra brings this base. Without that, the user's spec is whole. */
  extra?: boolean;
  /** The module that sets it up. */
  module?: string;
  /** The module that does its job in Floe, and goes if the user has switched the plugin off. */
  instead?: string;
}

export const key = (lhs: string, rhs: PluginKey[2], desc: string, mode?: string[]): PluginKey => ({
  1: lhs,
  2: rhs,
  desc,
  mode,
});

export const lua = (code: string): string => `<Cmd>lua ${code}<CR>`;

/** Floe's own triggers will do. */
export const IDLE: PluginSpec = { lazy: true };
const LATE: PluginSpec = { event: "VeryLazy" };

function serverOptions(_: unknown, opts: { servers?: Dict<object> }): object {
  const servers: Dict<object> = { "*": { keys: [], capabilities: vim.empty_dict() }, ...opts.servers };
  const listed = state.plan.allPlugins["mason-lspconfig.nvim"];
  for (const name of toList(listed?.enabled ? (pluginOpts(listed).ensure_installed as string[]) : undefined))
    servers[name] ??= {};
  // The extra of each language had put its server there.
  const usual = (name: string): boolean =>
    state.plan.servers.some(
      ({ key, entry, enabled }) =>
        enabled && entry.replaces === undefined && (entry.server ?? key) === (name === "vtsls" ? "ts_ls" : name),
    );
  return {
    ...opts,
    servers: withFallback(servers, (name) => (usual(name) ? (servers[name] = {}) : undefined)),
    diagnostics: { severity_sort: true, virtual_text: { spacing: 4, source: "if_many", prefix: "●" } },
    inlay_hints: { exclude: [] },
    codelens: {},
    folds: {},
    format: {},
  };
}

interface Sources {
  default?: unknown;
  compat?: string[];
  providers: Dict<{ kind?: string; name?: string; module?: string }>;
}

/** `compat` and `kind` are LazyVim's own, and blink refuses a source that only an extra had defined. */
function plainSources({ sources }: { sources?: Sources }): undefined {
  if (!isTable(sources)) return;
  const providers = (sources.providers ??= {});
  const listed = isTable(sources.default) ? (sources.default as string[]) : undefined;
  for (const name of state.plan.allPlugins["blink.compat"]?.enabled ? toList(sources.compat) : []) {
    providers[name] = { name, module: "blink.compat.source", ...providers[name] };
    addOnce(listed ?? [], name);
  }
  const own = ["lsp", "path", "snippets", "buffer", "cmdline", "omni"];
  for (const [name, provider] of pairs(providers)) {
    provider.kind = undefined;
    if (provider.module === undefined && !own.includes(name)) providers[name] = undefined;
  }
  sources.compat = undefined;
  if (listed) sources.default = vim.list.unique(listed.filter((name) => own.includes(name) || name in providers));
}

const SNIPPETS: Dict<[plugin: string, module: string]> = {
  luasnip: ["LuaSnip", "luasnip"],
  mini_snippets: ["mini.snippets", "mini.snippets"],
};

/** blink raises at each key if the plugin of its preset is not set up, which LazyVim may have seen to. */
function workingSnippets({ snippets = {} }: { snippets?: { preset?: string } }): void {
  const [plugin, module] = SNIPPETS[snippets.preset ?? ""] ?? [];
  if (plugin === undefined) return;
  load(plugin, "plugin blink.cmp");
  const [there, engine] = pcall(use<{ setup(this: void): void }>, module as string);
  if (!there) snippets.preset = "default";
  else if (module === "mini.snippets" && (_G as Dict<unknown>).MiniSnippets === undefined) engine.setup();
}

const persistence = (call: string): string => lua(`require("persistence").${call}`);

export const BASES: Dict<Base> = {
  "blink.cmp": {
    repo: "saghen/blink.cmp",
    spec: () => ({
      event: "InsertEnter",
      enabled: Ice.roles.completion === "nvim-cmp" ? false : undefined,
      opts: {
        appearance: {},
        snippets: {},
        completion: { menu: { draw: {} } },
        sources: { compat: [], providers: {} },
      },
      opts_extend: ["sources.default", "sources.compat"],
    }),
    last: (_, opts) => (workingSnippets(opts), plainSources(opts)),
  },
  "bufferline.nvim": { repo: "akinsho/bufferline.nvim", spec: LATE },
  catppuccin: {
    repo: "catppuccin/nvim",
    spec: { name: "catppuccin", lazy: true, main: "catppuccin", opts: { integrations: {} } },
  },
  "conform.nvim": { repo: "stevearc/conform.nvim", spec: IDLE },
  "flash.nvim": { repo: "folke/flash.nvim", spec: { ...LATE, opts: {} } },
  "gitsigns.nvim": { repo: "lewis6991/gitsigns.nvim", spec: { ...IDLE, opts: { signs: {} } } },
  "grug-far.nvim": { repo: "MagicDuck/grug-far.nvim", spec: IDLE, module: "replace" },
  "lazydev.nvim": {
    repo: "folke/lazydev.nvim",
    spec: { ...IDLE, opts: { library: [] } },
    module: "lazydev",
  },
  "lualine.nvim": {
    repo: "nvim-lualine/lualine.nvim",
    spec: { ...LATE, opts: (_, opts) => statusline.layout(opts) },
  },
  // Its `ensure_installed` is read above. Set up, it would start every server that mason has.
  "mason-lspconfig.nvim": {
    repo: "mason-org/mason-lspconfig.nvim",
    spec: {
      ...IDLE,
      dependencies: ["mason.nvim"],
      opts: { ensure_installed: [] },
      opts_extend: ["ensure_installed"],
      config: () => undefined,
      specs: { 1: "nvim-lspconfig", optional: true, opts: serverOptions },
    },
  },
  "mason.nvim": { repo: "mason-org/mason.nvim", spec: IDLE },
  "mini.ai": {
    repo: "nvim-mini/mini.ai",
    spec: { ...LATE, opts: { n_lines: 500, custom_textobjects: {} } },
    core: true,
  },
  "mini.icons": { repo: "nvim-mini/mini.icons", spec: { ...IDLE, opts: { file: {}, filetype: {} } } },
  "mini.pairs": {
    repo: "nvim-mini/mini.pairs",
    spec: { ...LATE, opts: { modes: { insert: true, command: true, terminal: false } } },
    instead: "autopairs",
  },
  "noice.nvim": {
    repo: "folke/noice.nvim",
    spec: {
      ...LATE,
      dependencies: ["MunifTanjim/nui.nvim"],
      opts: {
        lsp: { override: {} },
        routes: [],
        presets: { bottom_search: true, command_palette: true, long_message_to_split: true },
      },
      keys: ["last", "history", "all", "dismiss"].map((name) =>
        key(`<leader>sn${string.sub(name, 1, 1)}`, `<Cmd>Noice ${name}<CR>`, `Messages: ${name}`),
      ),
    },
  },
  "nui.nvim": { repo: "MunifTanjim/nui.nvim", spec: IDLE },
  "nvim-lint": { repo: "mfussenegger/nvim-lint", spec: { event: "LazyFile" }, module: "lint" },
  "nvim-lspconfig": {
    repo: "neovim/nvim-lspconfig",
    spec: { event: ["BufReadPre", "BufNewFile"], opts: serverOptions, opts_extend: ["servers.*.keys"] },
  },
  "nvim-treesitter": {
    repo: "nvim-treesitter/nvim-treesitter",
    spec: { event: ["LazyFile", "VeryLazy"], opts: { highlight: {}, indent: {}, folds: {} } },
  },
  "nvim-treesitter-textobjects": {
    repo: "nvim-treesitter/nvim-treesitter-textobjects",
    spec: { ...LATE, opts: { move: { keys: {} } } },
    module: "text_objects",
  },
  "nvim-ts-autotag": {
    repo: "windwp/nvim-ts-autotag",
    spec: { event: "LazyFile", opts: {} },
    instead: "closing_tags",
  },
  "persistence.nvim": {
    repo: "folke/persistence.nvim",
    spec: {
      event: "BufReadPre",
      opts: {},
      keys: [
        key("<leader>qs", persistence("load()"), "Restore the session"),
        key("<leader>qS", persistence("select()"), "Pick a session"),
        key("<leader>ql", persistence("load({ last = true })"), "Restore the last session"),
        key("<leader>qd", persistence("stop()"), "Do not save this session"),
      ],
    },
    instead: "sessions",
  },
  "plenary.nvim": { repo: "nvim-lua/plenary.nvim", spec: IDLE },
  "snacks.nvim": {
    repo: "folke/snacks.nvim",
    spec: (specs, has) => snacks.base(specs, has),
    last: (_, opts) => snacks.leaveFolders(opts),
  },
  "todo-comments.nvim": { repo: "folke/todo-comments.nvim", spec: IDLE },
  "tokyonight.nvim": { repo: "folke/tokyonight.nvim", spec: IDLE },
  "trouble.nvim": { repo: "folke/trouble.nvim", spec: { ...IDLE, opts: { modes: {} } } },
  "ts-comments.nvim": { repo: "folke/ts-comments.nvim", spec: { ...LATE, opts: {} }, core: true },
  "which-key.nvim": { repo: "folke/which-key.nvim", spec: { ...LATE, opts: { defaults: {} } } },
};
