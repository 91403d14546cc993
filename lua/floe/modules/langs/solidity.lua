-- Generated from modules/langs/solidity.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Solidity",
    filetypes = {"solidity"},
    parsers = {"solidity"},
    lsp = {["nomicfoundation-solidity-language-server"] = {
        server = "solidity_ls_nomicfoundation",
        cmd = {"nomicfoundation-solidity-language-server", "--stdio"},
        roots = {"hardhat.config.js", "hardhat.config.ts", "foundry.toml"},
        formatter = "forge_fmt",
        runs = {"**/hardhat.config.*", "**/truffle*.js", "**/foundry.toml", "**/ape-config.yaml"}
    }},
    linters = {"solhint"},
    tools = {
        forge_fmt = {bin = "forge", package = false},
        solhint = {
            asked_by = {".solhint*", "solhint.config.*"},
            only_if_asked = true,
            runs = function()
                local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").COSMICONFIG))
                __TS__SparseArrayPush(
                    ____array_0,
                    "solhint.config.*",
                    ".solhintrc.*js",
                    {file = ".solhint*", has = {"plugins", "extends"}},
                    {file = "package.json", has = "solhint"}
                )
                return {__TS__SparseArraySpread(____array_0)}
            end
        }
    }
})
return ____exports
