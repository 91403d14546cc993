-- Generated from src/model/spec_names.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local ____limits = require("floe.base.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
--- Shipped plugins under the owners and spellings that older configs have, all in lower case.
local MOVED = {
    ["akinsho/flutter-tools.nvim"] = "nvim-flutter/flutter-tools.nvim",
    ["echasnovski/mini.surround"] = "nvim-mini/mini.surround",
    ["hiphish/rainbow-delimiters.nvim"] = "HiPhish/rainbow-delimiters.nvim",
    ["kyazdani42/nvim-tree.lua"] = "nvim-tree/nvim-tree.lua",
    ["kyazdani42/nvim-web-devicons"] = "nvim-tree/nvim-web-devicons",
    ["nvchad/nvim-colorizer.lua"] = "catgoose/nvim-colorizer.lua",
    ["saghen/blink.cmp"] = "saghen/blink.cmp",
    ["timuntersberger/neogit"] = "NeogitOrg/neogit",
    ["williamboman/mason.nvim"] = "mason-org/mason.nvim"
}
function ____exports.pluginUrl(spec)
    local source = spec[1]
    if type(spec.url) == "string" then
        return spec.url
    end
    if type(source) ~= "string" or not matches(source, "/") then
        return nil
    end
    if not matches(source, "^[%w_-][%w_.-]*/[%w_.-]+$") then
        return source
    end
    return ("https://github.com/" .. (MOVED[string.lower(source)] or source)) .. ".git"
end
--- `owner/repo`, if the URL is GitHub's.
function ____exports.githubRepo(url)
    local path = capture(url, "^https?://github%.com/([^/]+/[^/]+)/?$") or capture(url, "^git@github%.com:([^/]+/[^/]+)$")
    local ____temp_0
    if path == nil then
        ____temp_0 = nil
    else
        ____temp_0 = capture(path, "^(.*)%.git$") or path
    end
    return ____temp_0
end
function ____exports.pluginName(spec)
    local linked = type(spec[1]) == "string" and (matches(spec[1], "^http.*/") or matches(spec[1], "^git@.*/"))
    local ____spec_name_2 = spec.name
    if ____spec_name_2 == nil then
        local ____linked_1
        if linked then
            ____linked_1 = spec.url
        else
            ____linked_1 = nil
        end
        ____spec_name_2 = ____linked_1
    end
    local source = ____spec_name_2 or spec[1] or spec.url or spec.dir
    if type(source) ~= "string" then
        return nil
    end
    local last = capture("/" .. source, "^.*[/\\]([^/\\]+)[/\\]*$")
    if last == nil or matches(last, "^%.+$") then
        return nil
    end
    return #last > 4 and string.sub(last, -4) == ".git" and string.sub(last, 1, -5) or last
end
--- Whether a table is a list of specs, and not one spec.
function ____exports.isSpecList(value)
    local items = value
    return #items > 1 or isTable(items[1]) or (next(value)) == nil
end
--- Whether a spec only imports others.
function ____exports.onlyImports(spec)
    return spec.import ~= nil and (spec[1] or spec.url or spec.dir) == nil
end
--- Visits each spec of a string, a spec, or lists of them to any depth, with its place.
function ____exports.eachSpec(value, path, visit)
    if type(value) == "string" then
        return visit({[1] = value}, path)
    end
    if not isTable(value) then
        return
    end
    if #path > MAX_DEPTH then
        error(
            ("its dependencies nest more than " .. tostring(MAX_DEPTH)) .. " deep",
            0
        )
    end
    if not ____exports.isSpecList(value) then
        return visit(value, path)
    end
    for index, item in ipairs(value) do
        local ____exports_eachSpec_5 = ____exports.eachSpec
        local ____item_4 = item
        local ____array_3 = __TS__SparseArrayNew(unpack(path))
        __TS__SparseArrayPush(____array_3, index)
        ____exports_eachSpec_5(
            ____item_4,
            {__TS__SparseArraySpread(____array_3)},
            visit
        )
    end
end
--- Where a plugin is if it is not one of Floe's installs: by `dir`, `dev` and lazy.nvim's options for that.
function ____exports.localDir(spec, name, url, options)
    if type(spec.dir) == "string" then
        return vim.fs.normalize(spec.dir)
    end
    if spec.virtual then
        return "/dev/null/" .. name
    end
    local ____options_6 = options
    local dev = ____options_6.dev
    local ____spec_dev_7 = spec.dev
    if ____spec_dev_7 == nil then
        ____spec_dev_7 = isTable(dev) and __TS__ArraySome(
            toList(dev.patterns),
            function(____, part) return __TS__StringIncludes(url or "", part) end
        )
    end
    if not ____spec_dev_7 then
        return nil
    end
    local ____isTable_result_8
    if isTable(dev) then
        ____isTable_result_8 = dev.path
    else
        ____isTable_result_8 = nil
    end
    local ____isTable_result_8_9 = ____isTable_result_8
    if ____isTable_result_8_9 == nil then
        ____isTable_result_8_9 = "~/projects"
    end
    local path = ____isTable_result_8_9
    local given = type(path) == "function" and path(__TS__ObjectAssign({}, spec, {name = name, url = url})) or nil
    local dir = vim.fs.normalize(given or (tostring(path) .. "/") .. name)
    local ____temp_10
    if isTable(dev) and dev.fallback and not isDirectory(dir) then
        ____temp_10 = nil
    else
        ____temp_10 = dir
    end
    return ____temp_10
end
--- A plugin's name without the parts that say "for Neovim", to compare with its Lua module's.
function ____exports.bareName(name)
    local bare = string.lower(name)
    for ____, affix in ipairs({
        "^n?vim%-",
        "%.n?vim$",
        "[.-]lua$",
        "%-nvim$",
        "[^a-z0-9]"
    }) do
        bare = (string.gsub(bare, affix, ""))
    end
    return bare
end
return ____exports
