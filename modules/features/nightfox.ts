import { defineModule, plugin } from "../../src/api";

export default defineModule({
  description: "The nightfox themes, dark and light",
  optional: true,
  plugins: {
    nightfox: plugin("EdenEast/nightfox.nvim", {
      reads: [],
      evidence: "init.lua: it loads only the theme that it compiled itself, and starts no program.",
      lazy: true,
      opts: {},
    }),
  },
  colorschemes: {
    nightfox: { name: "nightfox", background: "dark", plugin: "nightfox" },
    carbonfox: { name: "carbonfox", background: "dark", plugin: "nightfox" },
    nordfox: { name: "nordfox", background: "dark", plugin: "nightfox" },
    dayfox: { name: "dayfox", background: "light", plugin: "nightfox" },
  },
});
