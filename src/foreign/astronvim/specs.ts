// AstroNvim's own spec, the plugins that it brought, and astrocommunity's language packs. Floe stands in for them.
import { report } from "../../base/problems";
import { Dict, isTable, Path } from "../../base/table";
import { capture } from "../../base/text";
import { ran } from "../../config/sources";
import { eachUsersSpec } from "../../config/spec_files";
import { setupPlugin, use } from "../../manager/registry";
import { langs } from "../../model/generated/catalogue";
import type { PluginSpec } from "../../model/spec";
import { pluginName } from "../../model/spec_names";
import { postpone } from "../after_plugins";
import { empty, listBuffers, offerTheme, standIn, supplyBases } from "../distribution";
import defer * as core from "./core";
import defer * as servers from "./servers";

/** The packs that modules of other names stand for. */
const PACKS: Dict<string[]> = {
  cs: ["csharp"],
  "cs-omnisharp": ["csharp"],
  "elixir-phoenix": ["elixir"],
  "html-css": ["html", "css", "emmet"],
  proto: ["protobuf"],
  tailwindcss: ["tailwind"],
  "typescript-all-in-one": ["typescript"],
};

/** The other languages that a pack brings. */
const WITH: Dict<string> = {
  angular: "html css emmet json typescript",
  ansible: "yaml",
  astro: "typescript",
  dart: "yaml",
  docker: "yaml",
  haskell: "json yaml",
  "html-css": "json",
  java: "xml",
  julia: "toml",
  mdx: "markdown",
  ocaml: "toml",
  rust: "toml",
  svelte: "typescript",
  tailwindcss: "html css emmet json",
  vue: "typescript",
};

/** The modules that do the job of an import of astrocommunity's. With none, the import is read from that plugin. */
export function modulesFor(name: string): string[] {
  const pack = capture(name, "^astrocommunity[./]pack[./]([^./]+)") ?? "";
  const language = capture(pack, "^(%a+)%-ruff$") ?? pack;
  const own = PACKS[pack] ?? (langs.includes(language) ? [language] : []);
  return [...own, ...vim.split(WITH[pack] ?? "", " ", { trimempty: true })];
}

export function take(spec: PluginSpec): void {
  if (ran.imported.has(spec)) return;
  const modules = modulesFor(tostring(spec.import));
  if (vim.startswith(tostring(spec.import), "astrocommunity") && modules.length === 0) return;
  for (const name of spec.enabled === false ? [] : modules) {
    const module = Ice.modules[name];
    if (isTable(module)) module.enabled ??= true;
  }
  const opts = (isTable(spec.opts) ? spec.opts : {}) as Dict<unknown>;
  for (const name of ["mapleader", "maplocalleader"]) vim.g[name] = opts[name] ?? vim.g[name];
  if (opts.icons_enabled === false) Ice.icons = false;
  empty(spec, "astronvim");
}

/** The plugins whose options are written in terms of AstroNvim's own statusline. */
export const UNSUPPLIED = "Floe's statusline and tabs stand in for AstroNvim's heirline, so this spec does nothing";

const modes = (): object => ({ n: {}, v: {}, x: {}, i: {}, t: {}, o: {}, c: {}, s: {} });

function standIns(): void {
  const first = { lazy: false, priority: 10000 };
  standIn("AstroNvim/astrocore", {
    ...first,
    opts: { mappings: modes(), options: { opt: {}, g: {} }, autocmds: {}, commands: {}, features: {}, treesitter: {} },
    opts_extend: ["treesitter.ensure_installed"],
    config: (_, opts) => core.applyCore(opts),
  });
  standIn("AstroNvim/astroui", {
    ...first,
    opts: { highlights: {}, icons: {}, status: {} },
    config: (_, opts) => core.applyLook(opts),
  });
  standIn("AstroNvim/astrolsp", {
    lazy: false,
    opts: { mappings: modes(), servers: [], config: {}, handlers: {}, features: {}, formatting: { disabled: [] } },
    opts_extend: ["servers"],
    config: (_, opts) => servers.applyServers(opts),
  });
  // Floe installs and starts what these list.
  for (const name of ["mason-lspconfig", "mason-tool-installer", "mason-null-ls", "mason-nvim-dap"]) {
    standIn(`mason-org/${name}.nvim`, {
      event: "VeryLazy",
      opts: { ensure_installed: [], handlers: {} },
      opts_extend: ["ensure_installed"],
      config: (_, opts) => servers.takeTools(name, opts.ensure_installed),
    });
  }
  standIn("rebelot/heirline.nvim", { lazy: true, enabled: false });
}

const BASES = (): Dict<PluginSpec> => ({
  "none-ls.nvim": {
    1: "nvimtools/none-ls.nvim",
    main: "null-ls",
    event: "LazyFile",
    dependencies: "nvim-lua/plenary.nvim",
    opts: { sources: [] },
  },
  "neo-tree.nvim": { dependencies: ["nvim-lua/plenary.nvim", "MunifTanjim/nui.nvim"], cmd: "Neotree" },
  "nvim-dap-ui": { dependencies: ["mfussenegger/nvim-dap", "nvim-neotest/nvim-nio"], lazy: true },
  "snacks.nvim": { lazy: false, priority: 1000 },
  "better-escape.nvim": { 1: "max397574/better-escape.nvim" },
  "nvim-notify": { 1: "rcarriga/nvim-notify" },
  "resession.nvim": { 1: "stevearc/resession.nvim" },
  "smart-splits.nvim": { 1: "mrjones2014/smart-splits.nvim" },
  LuaSnip: { 1: "L3MON4D3/LuaSnip", event: "InsertEnter" },
  "alpha-nvim": {
    opts: () => use<object>("alpha.themes.dashboard"),
    config: (_, opts) => setupPlugin("alpha", (opts.config ?? opts) as object),
  },
});

export function settle(): void {
  eachUsersSpec((spec: PluginSpec, path: Path) => {
    const name = pluginName(spec) ?? "";
    if (name === "heirline.nvim" && !spec.virtual && !spec.optional) report({ message: UNSUPPLIED, path, note: true });
    // With a `config`, it would ask for the plugin itself.
    if (vim.startswith(name, "mason-") && !spec.virtual && spec.config !== undefined) spec.virtual = false;
  });
  if (Ice.plugins["astrocore#base"] === undefined) postpone(() => core.applyKeys(), true);
  // That is the line that import writes.
  if (Ice.colorscheme === "astrodark") offerTheme("astrodark");
  listBuffers();
  standIns();
  supplyBases(BASES(), "Astro%a*File");
}
