import { defineLanguage } from "../../../src/api";
import defer * as library from "./library";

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
  exports: { essentials: { "lua-language-server": () => library.essentials() } },
});
