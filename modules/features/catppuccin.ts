import { defineModule, plugin } from "../../src/api";

export default defineModule({
  description: "The Catppuccin themes, dark and light",
  optional: true,
  plugins: {
    catppuccin: plugin("catppuccin/nvim", {
      name: "catppuccin",
      reads: [],
      evidence: "init.lua: it loads only the theme that it compiled itself, and starts no program.",
      lazy: true,
      opts: {},
    }),
  },
  colorschemes: {
    // Mocha, unless the options name another flavour.
    catppuccin: { name: "catppuccin", background: "dark", plugin: "catppuccin" },
    "catppuccin-frappe": { name: "catppuccin-frappe", background: "dark", plugin: "catppuccin" },
    "catppuccin-macchiato": { name: "catppuccin-macchiato", background: "dark", plugin: "catppuccin" },
    "catppuccin-mocha": { name: "catppuccin-mocha", background: "dark", plugin: "catppuccin" },
    "catppuccin-latte": { name: "catppuccin-latte", background: "light", plugin: "catppuccin" },
  },
});
