-- Generated from src/lifecycle/import/kinds/plain.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____kind = require("floe.lifecycle.import.kind")
local nameLines = ____kind.nameLines
local OTHER_MANAGERS = {
    "dein#begin",
    "vundle#begin",
    "minpac#init",
    "pathogen#infect",
    "[\"']paq[\"']",
    "[\"']pckr[\"']",
    "[\"']mini%.deps[\"']"
}
--- lua/custom is not on 'packpath', and it is too late for Neovim to add the packages that start by themselves.
function ____exports.bringPackages(found, into)
    local folders = {}
    for ____, file in ipairs(found.files) do
        local folder = capture(file, "^pack/[^/]+/start/[^/]+")
        if folder ~= nil then
            addOnce(folders, folder)
        end
    end
    if __TS__ArraySome(
        found.files,
        function(____, file) return vim.startswith(file, "pack/") end
    ) then
        local ____into_before_0 = into.before
        ____into_before_0[#____into_before_0 + 1] = "vim.opt.packpath:append(vim.g.floe_custom)"
    end
    for ____, folder in ipairs(folders) do
        local ____into_before_1 = into.before
        ____into_before_1[#____into_before_1 + 1] = ("vim.cmd.packadd({ " .. vim.inspect(vim.fs.basename(folder))) .. ", bang = true })"
    end
end
____exports.plain = {
    name = "plain Neovim",
    recognises = function(____bindingPattern0)
        local files
        files = ____bindingPattern0.files
        return __TS__ArrayIncludes(files, "init.lua") or __TS__ArrayIncludes(files, "init.vim")
    end,
    bring = function(found, into)
        ____exports.bringPackages(found, into)
        local advice = "Floe does not stand in for this plugin manager; take it out, and give its plugins specs"
        nameLines(
            found,
            into,
            __TS__ArrayMap(
                OTHER_MANAGERS,
                function(____, pattern) return {pattern, advice} end
            )
        )
    end
}
return ____exports
