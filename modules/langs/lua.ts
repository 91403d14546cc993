import { defineLanguage, paths } from "../../src/api";

interface Settings {
  Lua?: { workspace?: { library?: string[] } };
}

/** Adds the annotations of `Ice` to whatever library the user's own `setup` names. */
function addAnnotations(_params: unknown, config: { settings: Settings }): void {
  const workspace = ((config.settings.Lua ??= {}).workspace ??= {});
  workspace.library = vim.list.unique([...(workspace.library ?? []), `${paths().root}/lua/floe/annotations`]);
}

export default defineLanguage({
  description: "Lua",
  optional: false,
  filetypes: ["lua"],
  parsers: ["lua"],
  lsp: {
    "lua-language-server": {
      server: "lua_ls",
      cmd: ["lua-language-server"],
      roots: [".luarc.json", ".luarc.jsonc", "stylua.toml", ".stylua.toml"],
      formatter: "stylua",
      setup: { settings: { Lua: { runtime: { version: "LuaJIT" }, diagnostics: { globals: ["vim", "Ice"] } } } },
      runs: [{ file: ".luarc.json*", has: '[".]plugin"' }],
    },
  },
  exports: { essentials: { "lua-language-server": { settings: {}, before_init: addAnnotations } } },
});
