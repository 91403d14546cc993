import { defineLanguage } from "../../src/api";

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
    },
  },
});
