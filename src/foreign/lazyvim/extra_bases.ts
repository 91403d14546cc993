// The bases of the plugins that LazyVim's extras bring.
import { report } from "../../base/problems";
import { state } from "../../base/state";
import { Dict, entries, isTable, toList } from "../../base/table";
import { setupPlugin, use } from "../../manager/registry";
import type { PluginKey, PluginSpec } from "../../model/spec";
import { Base, IDLE, key, lua } from "./bases";
import { asked } from "./settings";
import defer * as screens from "./start_screens";

const BOTH = ["n", "x"];

function yankyKeys(): PluginKey[] {
  const plug = (lhs: string, name: string, desc: string, mode?: string[]) =>
    key(lhs, `<Plug>(Yanky${name})`, desc, mode);
  return [
    key("<leader>p", "<Cmd>YankyRingHistory<CR>", "Earlier yanks", BOTH),
    plug("y", "Yank", "Yank", BOTH),
    plug("[y", "CycleForward", "Put an older yank instead"),
    plug("]y", "CycleBackward", "Put a newer yank instead"),
    ...["After", "Before"].flatMap((side) => {
      const [letter, bracket] = side === "After" ? ["p", "]"] : ["P", "["];
      const put = `Put ${string.lower(side)}`;
      return [
        plug(letter, `Put${side}`, put, BOTH),
        plug(`g${letter}`, `GPut${side}`, `${put}, and move past it`, BOTH),
        ...["p", "P"].map((each) => plug(bracket + each, `PutIndent${side}Linewise`, `${put}, as lines`)),
        plug(`>${letter}`, `PutIndent${side}ShiftRight`, `${put}, indented more`),
        plug(`<${letter}`, `PutIndent${side}ShiftLeft`, `${put}, indented less`),
        plug(`=${letter}`, `Put${side}Filter`, `${put}, indented anew`),
      ];
    }),
  ];
}

function harpoonKeys(): PluginKey[] {
  const list = 'require("harpoon"):list()';
  const keys = [
    key(
      "<leader>H",
      lua(`local list = ${list} local add = list.add or list.append add(list)`),
      "Add this file to harpoon",
    ),
    key("<leader>h", lua(`require("harpoon").ui:toggle_quick_menu(${list})`), "harpoon's files"),
  ];
  for (const slot of $range(1, 9)) keys.push(key(`<leader>${slot}`, lua(`${list}:select(${slot})`), `File ${slot}`));
  return keys;
}

interface Cmp {
  mapping: Record<string, (this: void, ...args: unknown[]) => unknown>;
}

function cmpOptions(_: unknown, opts: object): object {
  const { mapping } = use<Cmp>("cmp");
  const { preset } = mapping as unknown as { preset: { insert(this: void, keys: object): object } };
  const keys = {
    "<CR>": mapping.confirm?.({ select: true }),
    "<C-Space>": mapping.complete?.(),
    "<C-b>": mapping.scroll_docs?.(-4),
    "<C-f>": mapping.scroll_docs?.(4),
  };
  const defaults = use<(this: void) => { sorting: object }>("cmp.config.default")();
  const sources = ["nvim_lsp", "path", "buffer"].map((name) => ({ name }));
  const tables = {
    completion: {},
    experimental: {},
    window: {},
    auto_brackets: [],
    sorting: defaults.sorting,
    sources,
  };
  const formatting = { format: (_entry: unknown, item: object) => item };
  return vim.tbl_deep_extend("force", { ...tables, formatting }, opts, { mapping: preset.insert(keys) });
}

const surround = { add: "a", delete: "d", find: "f", find_left: "F", highlight: "h", replace: "r" };

function surroundKeys(): Dict<string> {
  const mappings: Dict<string> = {};
  // leap had gs.
  const start = asked().extras.includes("editor.leap") ? "gz" : "gs";
  for (const [action, letter] of pairs(surround)) mappings[action] = start + letter;
  return mappings;
}

/** LazyVim has adapters by name, with their options. neotest takes a list of them, made. */
function testAdapters(opts: { adapters?: Dict<unknown> }): undefined {
  const all = opts.adapters ?? {};
  const made: unknown[] = [];
  const named = entries(all);
  for (const [, each] of ipairs(all as unknown as unknown[])) {
    if (typeof each === "string") named.push([each, {}]);
    else made.push(each);
  }
  const shipped = vim.tbl_get(Ice.modules, "test", "settings", "adapters") as Dict<unknown>;
  for (const [name, given] of named) {
    const [there, adapter] = name in shipped || given === false ? [] : pcall(use<{ setup?: Make }>, name);
    if (name in shipped) shipped[name] = given;
    else if (!there || !isTable(given) || next(given)[0] === undefined) made.push(...toList(there ? [adapter] : []));
    else if (vim.is_callable(adapter)) made.push((adapter as Make)(given) ?? adapter);
    else made.push(((adapter as { setup?: Make }).setup?.(given), adapter));
  }
  opts.adapters = made as never;
}

interface MiniSnippets {
  gen_loader: { from_lang(this: void): object };
}

type Make = (this: void, options: object) => object | undefined;

/** For a plugin that has no `setup`, and whose options only LazyVim read. */
function unread(name: string, instead: string): PluginSpec {
  const message = `only LazyVim read the opts of ${name}; ${instead}`;
  return { config: () => report({ message, path: state.plan.allPlugins[name]?.path, note: true }) };
}

const miniFiles = (place: string): string => lua(`require("mini.files").open(${place}, true)`);
const renaming = (): string => `:IncRename ${vim.fn.expand("<cword>")}`;
const loadSnippets = (): void => use<{ lazy_load(this: void): void }>("luasnip.loaders.from_vscode").lazy_load();
const simple = (repo: string, event: string): Base => ({ repo, spec: { event, opts: {} } });

export const EXTRA_BASES: Dict<Base> = {
  "aerial.nvim": { repo: "stevearc/aerial.nvim", spec: IDLE, module: "outline" },
  "alpha-nvim": {
    repo: "goolord/alpha-nvim",
    // A `config` of the user's builds the screen by itself.
    spec: (specs) =>
      specs.some(({ opts }) => typeof opts === "function")
        ? { opts: () => screens.alpha(), config: (_, theme) => setupPlugin("alpha", (theme.opts ?? theme) as object) }
        : {},
  },
  "dashboard-nvim": {
    repo: "nvimdev/dashboard-nvim",
    spec: {
      lazy: false,
      opts: () => screens.doom(),
      specs: { 1: "indent-blankline.nvim", optional: true, opts: { exclude: { filetypes: ["dashboard"] } } },
    },
    extra: true,
  },
  "fzf-lua": {
    repo: "ibhagwan/fzf-lua",
    spec: {
      cmd: "FzfLua",
      opts: { winopts: {}, fzf_opts: {}, defaults: {}, files: { actions: {} }, grep: { actions: {} } },
    },
  },
  harpoon: {
    repo: "ThePrimeagen/harpoon",
    spec: {
      branch: "harpoon2",
      dependencies: ["nvim-lua/plenary.nvim"],
      opts: { settings: { save_on_toggle: true } },
      keys: harpoonKeys(),
    },
    extra: true,
  },
  "inc-rename.nvim": {
    repo: "smjonas/inc-rename.nvim",
    spec: { cmd: "IncRename", opts: {}, keys: [{ ...key("<leader>cr", renaming, "Rename"), expr: true }] },
    extra: true,
  },
  LuaSnip: {
    repo: "L3MON4D3/LuaSnip",
    spec: {
      ...IDLE,
      opts: (_, opts) => (vim.schedule(loadSnippets), { history: true, delete_check_events: "TextChanged", ...opts }),
      dependencies: ["rafamadriz/friendly-snippets"],
      specs: { 1: "blink.cmp", optional: true, lazy: true, opts: { snippets: { preset: "luasnip" } } },
    },
    extra: true,
  },
  "mini.files": {
    repo: "nvim-mini/mini.files",
    spec: {
      opts: { windows: { preview: true }, options: { use_as_default_explorer: false } },
      keys: [
        key("<leader>fm", miniFiles("vim.api.nvim_buf_get_name(0)"), "This file's folder, in mini.files"),
        key("<leader>fM", miniFiles("vim.uv.cwd()"), "The working directory, in mini.files"),
      ],
    },
    extra: true,
  },
  "mini.move": { ...simple("nvim-mini/mini.move", "VeryLazy"), extra: true },
  "mini.snippets": {
    repo: "nvim-mini/mini.snippets",
    spec: {
      event: "InsertEnter",
      opts: (_, opts) => ({ snippets: [use<MiniSnippets>("mini.snippets").gen_loader.from_lang()], ...opts }),
      dependencies: ["rafamadriz/friendly-snippets"],
      specs: { 1: "blink.cmp", optional: true, lazy: true, opts: { snippets: { preset: "mini_snippets" } } },
    },
    extra: true,
  },
  "mini.surround": {
    repo: "nvim-mini/mini.surround",
    spec: () => ({ event: "VeryLazy", opts: { mappings: surroundKeys() }, keys: [key("gs", false, "", ["x"])] }),
    extra: true,
  },
  "neo-tree.nvim": {
    repo: "nvim-neo-tree/neo-tree.nvim",
    spec: {
      cmd: "Neotree",
      dependencies: ["MunifTanjim/nui.nvim", "nvim-lua/plenary.nvim"],
      opts: {
        sources: ["filesystem", "buffers", "git_status"],
        filesystem: { follow_current_file: { enabled: true } },
        window: { mappings: { l: "open", h: "close_node", "<space>": "none" } },
        default_component_configs: {},
      },
    },
  },
  neogen: {
    repo: "danymat/neogen",
    spec: {
      cmd: "Neogen",
      opts: { snippet_engine: "nvim" },
      keys: [key("<leader>cn", "<Cmd>Neogen<CR>", "Write a doc comment")],
    },
    extra: true,
  },
  neotest: {
    repo: "nvim-neotest/neotest",
    spec: { ...IDLE, opts: { adapters: {} } },
    last: (_, opts) => testAdapters(opts),
    module: "test",
  },
  "none-ls.nvim": {
    repo: "nvimtools/none-ls.nvim",
    spec: { event: "LazyFile", main: "null-ls", dependencies: ["nvim-lua/plenary.nvim"], opts: { sources: [] } },
  },
  // Beside blink, LazyVim leaves it off, whatever specs there are for it.
  "nvim-cmp": {
    repo: "hrsh7th/nvim-cmp",
    spec: () => ({
      event: "InsertEnter",
      enabled: Ice.roles.completion === "blink" ? false : undefined,
      opts: cmpOptions,
    }),
  },
  "nvim-dap": { repo: "mfussenegger/nvim-dap", spec: IDLE, module: "debug" },
  "nvim-dap-ui": { repo: "rcarriga/nvim-dap-ui", spec: IDLE, module: "debug" },
  "nvim-jdtls": {
    repo: "mfussenegger/nvim-jdtls",
    spec: (specs) =>
      specs.some(({ opts }) => opts !== undefined)
        ? {
            ...IDLE,
            opts: { cmd: [], settings: { java: {} } },
            ...unread("nvim-jdtls", "the server's are Ice.lsp.jdtls.setup"),
          }
        : IDLE,
  },
  "nvim-treesitter-context": {
    repo: "nvim-treesitter/nvim-treesitter-context",
    spec: {
      event: "LazyFile",
      opts: { mode: "cursor", max_lines: 3 },
      keys: [key("<leader>ut", lua('require("treesitter-context").toggle()'), "Toggle the context")],
    },
    extra: true,
  },
  "render-markdown.nvim": { repo: "MeanderingProgrammer/render-markdown.nvim", spec: IDLE, module: "markdown_render" },
  "smear-cursor.nvim": { ...simple("sphamba/smear-cursor.nvim", "VeryLazy"), extra: true },
  "telescope.nvim": {
    repo: "nvim-telescope/telescope.nvim",
    spec: {
      cmd: "Telescope",
      dependencies: ["nvim-lua/plenary.nvim"],
      opts: { defaults: { mappings: { i: {}, n: {} } }, pickers: {}, extensions: {} },
    },
  },
  "vim-startuptime": { repo: "dstein64/vim-startuptime", spec: { cmd: "StartupTime" }, extra: true },
  "yanky.nvim": { repo: "gbprod/yanky.nvim", spec: { event: "LazyFile", opts: {}, keys: yankyKeys() }, extra: true },
};
