-- Generated from modules/langs/solidity.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Solidity",
    filetypes = {"solidity"},
    parsers = {"solidity"},
    lsp = {["nomicfoundation-solidity-language-server"] = {server = "solidity_ls_nomicfoundation", cmd = {"nomicfoundation-solidity-language-server", "--stdio"}, roots = {"hardhat.config.js", "hardhat.config.ts", "foundry.toml"}, formatter = "forge_fmt"}},
    linters = {"solhint"},
    tools = {forge_fmt = {bin = "forge", package = false}}
})
return ____exports
