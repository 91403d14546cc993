import { defineModule, plugin } from "../../src/api";

export default defineModule({
  description: "The Rosé Pine themes, dark and light",
  optional: true,
  plugins: {
    "rose-pine": plugin("rose-pine/neovim", {
      name: "rose-pine",
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      lazy: true,
      opts: {},
    }),
  },
  colorschemes: {
    "rose-pine": { name: "rose-pine", background: "dark", plugin: "rose-pine" },
    "rose-pine-moon": { name: "rose-pine-moon", background: "dark", plugin: "rose-pine" },
    "rose-pine-dawn": { name: "rose-pine-dawn", background: "light", plugin: "rose-pine" },
  },
});
