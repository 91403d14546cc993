import { defineModule, Dict, plugin, relyOn, setupPlugin, use } from "../../src/api";

interface Blink {
  add_source_provider(this: void, id: string, provider: object): void;
  add_filetype_source(this: void, filetype: string, id: string): void;
}

function completeModules(): void {
  const blink = use<Blink>("blink.cmp");
  blink.add_source_provider("lazydev", { name: "LazyDev", module: "lazydev.integrations.blink", score_offset: 100 });
  blink.add_filetype_source("lua", "lazydev");
}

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
  actions: { completion: { plugins: ["lazydev", "blink-cmp"], action: completeModules } },
});
