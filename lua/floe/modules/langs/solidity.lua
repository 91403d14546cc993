-- Generated from modules/langs/solidity/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local PROJECTS = {"**/hardhat.config.*", "**/truffle*.js", "**/foundry.toml", "**/ape-config.yaml"}
____exports.default = defineLanguage({
    description = "Solidity",
    filetypes = {"solidity"},
    parsers = {"solidity"},
    lsp = {["nomicfoundation-solidity-language-server"] = {
        peers = "solidity_ls solidity solang",
        server = "solidity_ls_nomicfoundation",
        cmd = {"nomicfoundation-solidity-language-server", "--stdio"},
        roots = {"hardhat.config.js", "hardhat.config.ts", "foundry.toml"},
        formatter = "forge_fmt",
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(PROJECTS))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(require("floe.modules.langs.typescript.web_code").prettierInServer())
            )
            return {__TS__SparseArraySpread(____array_0)}
        end,
        evidence = "out/index.js loads each framework's config or starts its tool, and has Prettier resolve its config."
    }},
    linters = {"solhint"},
    tools = {
        forge_fmt = {
            bin = "forge",
            package = false,
            reads = {"remappings.txt"},
            runs = function() return require("floe.modules.langs.solidity.forge").rules() end,
            evidence = "crates/config/src/lib.rs asks a solc that is a path for its version, whenever a config is loaded."
        },
        solhint = {
            asked_by = {".solhint*", "solhint.config.*"},
            only_if_asked = true,
            reads = {".solhintignore"},
            runs = function() return require("floe.modules.langs.typescript.web_code").solhint() end,
            evidence = "lib/config/config-file.js loads what extends names, and lib/rules/index.js loads plugins."
        }
    }
})
return ____exports
