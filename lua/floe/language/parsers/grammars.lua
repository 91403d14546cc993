-- Generated from src/language/parsers/grammars.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local use = ____registry.use
--- The `master` branch has no `config`, and installs by itself.
____exports.hasGrammars = function() return load("nvim-treesitter", "install parsers") and (pcall(use, "nvim-treesitter.config")) end
function ____exports.grammars()
    if not ____exports.hasGrammars() then
        error("nvim-treesitter is off or not installed", 0)
    end
    vim.api.nvim_exec_autocmds("User", {pattern = "TSUpdate", modeline = false})
    return use("nvim-treesitter.parsers")
end
____exports.installFolder = function(part) return use("nvim-treesitter.config").get_install_dir(part) end
____exports.revisionFile = function(language) return ((____exports.installFolder("parser-info") .. "/") .. language) .. ".revision" end
____exports.installedRevision = function(language) return (read(____exports.revisionFile(language))) end
function ____exports.withRequirements(language, all, list)
    if list == nil then
        list = {}
    end
    if not all[language] then
        error("nvim-treesitter knows no parser " .. language, 0)
    end
    addOnce(list, language)
    for ____, other in ipairs(all[language].requires or ({})) do
        if not __TS__ArrayIncludes(list, other) then
            ____exports.withRequirements(other, all, list)
        end
    end
    return list
end
return ____exports
