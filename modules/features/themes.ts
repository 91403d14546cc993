import { defineModule } from "../../src/api";

export default defineModule({
  description: "tokyonight, gruvbox and kanagawa, dark and light",
  plugins: {
    // It would otherwise colour only the plugins that lazy.nvim knows at that moment.
    tokyonight: { 1: "folke/tokyonight.nvim", lazy: true, opts: { cache: false, plugins: { all: true } } },
    gruvbox: { 1: "ellisonleao/gruvbox.nvim", lazy: true, opts: {} },
    kanagawa: { 1: "rebelot/kanagawa.nvim", lazy: true, opts: {} },
  },
  colorschemes: {
    tokyonight: { name: "tokyonight", background: "dark", plugin: "tokyonight" },
    "tokyonight-light": { name: "tokyonight-day", background: "light", plugin: "tokyonight" },
    gruvbox: { name: "gruvbox", background: "dark", plugin: "gruvbox" },
    "gruvbox-light": { name: "gruvbox", background: "light", plugin: "gruvbox" },
    kanagawa: { name: "kanagawa-wave", background: "dark", plugin: "kanagawa" },
    "kanagawa-light": { name: "kanagawa-lotus", background: "light", plugin: "kanagawa" },
  },
});
