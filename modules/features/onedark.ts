import { defineModule, plugin } from "../../src/api";

export default defineModule({
  description: "The One Dark theme, dark and light",
  optional: true,
  plugins: {
    onedark: plugin("navarasu/onedark.nvim", {
      reads: [],
      evidence: "lua/: it starts no program, and reads no file of a project.",
      lazy: true,
      opts: {},
    }),
  },
  colorschemes: {
    // Without a style, it stays light once it has been light.
    onedark: { name: "onedark", background: "dark", plugin: "onedark", setup: { style: "dark" } },
    "onedark-light": { name: "onedark", background: "light", plugin: "onedark", setup: { style: "light" } },
  },
});
