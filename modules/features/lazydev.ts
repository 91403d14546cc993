import { defineModule, Dict, plugin, relyOn, setupPlugin, use } from "../../src/api";

export default defineModule({
  description: "Teaches the Lua server Neovim's API and the plugins that a file requires",
  optional: true,
  plugins: {
    lazydev: plugin("folke/lazydev.nvim", {
      reads: [],
      evidence: "pkg.lua: a required module is only looked up among plugins, and its one program is `git rev-parse`.",
      ft: "lua",
      cmd: "LazyDev",
      // Its lspconfig integration would replace the way that Floe finds the server's root.
      opts: { integrations: { lspconfig: false, cmp: false } },
    }),
  },
  configs: {
    lazydev(_, opts) {
      const off = vim.tbl_get(opts, "integrations", "lspconfig") === false;
      setupPlugin("lazydev", opts);
      if (off)
        relyOn(
          "lazydev: integrations",
          () => (use<{ loaded: Dict<boolean> }>("lazydev.integrations").loaded.lspconfig = true),
        );
    },
  },
  // The holder of the role `completion` offers its modules unless a config has removed this.
  actions: { completion: {} },
});
