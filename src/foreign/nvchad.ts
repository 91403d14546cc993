// NvChad's own specs, and the Lua modules that its users' files call. Floe stands in for both.
import { exists } from "../base/fs";
import * as paths from "../base/paths";
import { Dict, entries, isTable } from "../base/table";
import { close } from "../core/buffers";
import { use } from "../manager/registry";
import type { PluginSpec } from "../model/spec";
import { closeWhere, empty, listBuffers, partial, standIn, stepBuffer, supplyBases } from "./distribution";
import defer * as terminals from "./nvchad_terminals";
import type { Term } from "./nvchad_terminals";

export function take(spec: PluginSpec): void {
  // Its first starter required the user's options from here.
  empty(spec, "nvchad", typeof spec.config === "function" ? { config: spec.config, priority: 10000 } : undefined);
}

/** People call it as a buffer is deleted, which the start screen's own opening does too. */
function showStartScreen(): void {
  vim.schedule(() => vim.bo.filetype !== "alpha" && vim.fn.exists(":Alpha") === 2 && vim.cmd("Alpha"));
}

const COMMANDS: Dict<string | (() => void)> = {
  Nvdash: showStartScreen,
  NvCheatsheet: "WhichKey",
  MasonInstallAll: "Floe sync --only tools",
};

/** Its starter makes every plugin lazy, and leaves the triggers to it. */
export function settle(): void {
  listBuffers();
  for (const [name, does] of entries(COMMANDS))
    if (vim.fn.exists(`:${name}`) !== 2) vim.api.nvim_create_user_command(name, does, { desc: "As in NvChad" });
  for (const name of ["ui", "base46"]) standIn(`nvchad/${name}`, { lazy: true });
  const withFile = { event: "LazyFile" };
  supplyBases(
    {
      "nvim-lspconfig": withFile,
      "nvim-treesitter": withFile,
      "gitsigns.nvim": withFile,
      "indent-blankline.nvim": withFile,
      "nvim-cmp": { event: "InsertEnter" },
      LuaSnip: { 1: "L3MON4D3/LuaSnip", event: "InsertEnter" },
      menu: { 1: "nvzone/menu", dependencies: "nvzone/volt" },
      minty: { 1: "nvzone/minty", dependencies: "nvzone/volt", cmd: ["Huefy", "Shades"] },
    },
    "FilePost",
  );
}

const nothing = (): void => {};

function loadSnippets(): void {
  for (const kind of ["vscode", "snipmate", "lua"]) {
    const loader = use<{ lazy_load(this: void, options?: object): void }>(`luasnip.loaders.from_${kind}`);
    loader.lazy_load();
    if (vim.g[`${kind}_snippets_path`] !== undefined) loader.lazy_load({ paths: vim.g[`${kind}_snippets_path`] });
  }
}

/** Tables of options, with the parts that people's specs edit. Floe's own options are merged with them. */
const OPTIONS: Dict<() => object> = {
  cmp: () => ({ sources: ["nvim_lsp", "buffer", "path"].map((name) => ({ name })), mapping: {}, completion: {} }),
  gitsigns: () => ({ signs: {} }),
  luasnip: () => (loadSnippets(), {}),
  mason: () => ({ ui: {}, ensure_installed: [] }),
  nvimtree: () => ({ filters: {}, view: {}, git: {}, renderer: { icons: { glyphs: {} } } }),
  telescope: () => ({
    defaults: { mappings: { n: {}, i: {} }, layout_config: {} },
    extensions: {},
    extensions_list: [],
  }),
  treesitter: () => ({ ensure_installed: [], highlight: {}, indent: {} }),
};

/** The user's chadrc, over the parts that people's code reads. */
function settings(): object {
  const [, own] = pcall(use, "chadrc");
  const ui = { cmp: { style: "default" }, telescope: {}, statusline: {}, tabufline: { enabled: true } };
  const usual = { ui, base46: { theme: "onedark" }, nvdash: {}, term: {}, lsp: {}, mason: { pkgs: [] }, colorify: {} };
  return vim.tbl_deep_extend("force", usual, isTable(own) ? own : {});
}

const MODULES: Dict<() => object> = {
  "nvchad.configs.lspconfig": () => ({
    defaults: nothing,
    on_attach: nothing,
    on_init: nothing,
    capabilities: use<{ make_client_capabilities(this: void): object }>("vim.lsp.protocol").make_client_capabilities(),
  }),
  "nvchad.lsp": () => ({ diagnostic_config: nothing }),
  "nvchad.tabufline": () => ({
    next: () => stepBuffer(1),
    prev: () => stepBuffer(-1),
    close_buffer: (buffer?: number) => close(buffer),
    closeAllBufs: (own?: boolean) => closeWhere((offset) => own !== false || offset !== 0),
    closeBufs_at_direction: (side: string) => closeWhere((offset) => (side === "left" ? offset < 0 : offset > 0)),
  }),
  "nvchad.term": () => ({
    new: (term: Term) => terminals.toggle({ ...term, id: undefined }),
    toggle: (term: Term) => terminals.toggle(term),
    runner: (term: Term) => terminals.run(term),
  }),
  "nvchad.nvdash": () => ({ open: showStartScreen }),
  "nvchad.themes": () => ({ open: () => vim.cmd("Floe theme") }),
  base46: () => ({ load_all_highlights: nothing, compile: nothing }),
};

/** Whether Floe has all that a module offered, or the named function of it. */
export function offers(name: string, field?: string): boolean {
  const whole = ["nvchad", "nvchad.options", "nvchad.mappings", "nvchad.autocmds", "nvchad.cmp", "nvchad.lsp.renamer"];
  if (whole.includes(name) || OPTIONS[string.sub(name, "nvchad.configs.".length + 1)]) return true;
  return MODULES[name] !== undefined && (field === undefined || field in MODULES[name]());
}

export function luaModule(name: string): object | undefined {
  // Its interface can be had without the distribution.
  if (exists(`${paths.pluginRoot()}/base46`) && Ice.plugins["base46#base"] === undefined) return undefined;
  if (name === "nvconfig") return exists(`${paths.custom}/lua/chadrc.lua`) ? settings() : undefined;
  if (name === "nvchad.lsp.renamer") return () => vim.lsp.buf.rename();
  // NvChad's look for the menu, as options.
  if (name === "nvchad.cmp") return {};
  return OPTIONS[string.sub(name, "nvchad.configs.".length + 1)]?.() ?? partial(name, MODULES[name]?.());
}
