import { defineLanguage } from "../../../src/api";
import defer * as library from "./library";

const HARMLESS = `$schema addonManager codeLens completion diagnostics doc editor files format hint hover IntelliSense
  language nameStyle semantic signatureHelp spell telemetry type typeFormat window
  runtime.builtin runtime.enableLuaJITExtensions runtime.fileEncoding=utf8|ansi|utf16le|utf16be runtime.nonstandardSymbol
  runtime.path runtime.pathStrict runtime.special runtime.unicodeName runtime.version
  workspace.checkThirdParty=false|Disable|true|Ask|ApplyInMemory workspace.dofileRoots workspace.ignoreDir
  workspace.ignoreSubmodules workspace.library workspace.maxPreload workspace.preloadFileSize workspace.useGitIgnore`;

export default defineLanguage({
  description: "Lua",
  optional: false,
  filetypes: ["lua"],
  parsers: ["lua"],
  lsp: {
    "lua-language-server": {
      peers: "emmylua_ls sumneko_lua",
      server: "lua_ls",
      cmd: ["lua-language-server"],
      roots: [".luarc.json", ".luarc.jsonc", "stylua.toml", ".stylua.toml"],
      formatter: "stylua",
      setup: { settings: { Lua: { runtime: { version: "LuaJIT" }, diagnostics: { globals: ["vim", "Ice"] } } } },
      reads: [".editorconfig", ".gitignore"],
      runs: () => {
        const [harmless] = string.gsub(HARMLESS, "%S+", "%0 Lua.%0");
        return [".luarc.json", ".luarc.jsonc"].map((file) => ({ file, harmless }));
      },
      evidence:
        "script/plugin.lua, library.lua: runtime.plugin and workspace.userThirdParty name code; runtime.meta, where to write.",
    },
  },
  tools: {
    stylua: {
      reads: ["stylua.toml", ".stylua.toml", ".styluaignore", ".editorconfig"],
      evidence: "src/cli/config.rs: style options only, and nothing in src starts a program.",
    },
  },
  exports: { essentials: { "lua-language-server": () => library.essentials() } },
});
