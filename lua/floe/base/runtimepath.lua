-- Generated from src/base/runtimepath.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local paths = require("floe.base.paths")
local WILDCARD = "[%[%]{}*?$'`,]"
--- Neovim reads 'runtimepath' as patterns, and finds nothing under a home with brackets in its name; escaping does not
-- last, as plugins rewrite the option. So such a folder is reached through a link with a plain name, the same each time.
function ____exports.searchable(folder)
    if (string.find(folder, WILDCARD)) == nil then
        return folder
    end
    local awkward, rest = string.match(folder, ("^(.*" .. WILDCARD) .. "[^/]*)(.*)$")
    if awkward == nil or not vim.uv.fs_stat(awkward) then
        return folder
    end
    local link = (vim.fs.dirname(vim.fs.dirname(vim.fn.tempname())) .. "/floe-") .. string.sub(
        vim.fn.sha256(awkward),
        1,
        12
    )
    vim.uv.fs_symlink(awkward, link, {junction = true})
    return vim.uv.fs_realpath(link) == vim.uv.fs_realpath(awkward) and link .. tostring(rest) or folder
end
--- A folder as one entry of 'runtimepath' or 'packpath'.
function ____exports.entry(folder)
    return (string.gsub(
        ____exports.searchable(folder),
        ",",
        "\\,"
    ))
end
--- The entries of 'runtimepath' or 'packpath'.
function ____exports.folders(option)
    local found = {}
    for part in string.gmatch((string.gsub(option, "\\,", "")), "[^,]+") do
        found[#found + 1] = (string.gsub(part or "", "", ","))
    end
    return found
end
____exports.join = function(list) return table.concat(
    __TS__ArrayMap(
        list,
        function(____, folder) return ____exports.entry(folder) end
    ),
    ","
) end
--- Puts lua/custom first and its after/ last, and Floe between them if it is not the config folder.
function ____exports.addFloe()
    local option = vim.o.runtimepath
    if ____exports.searchable(paths.config) ~= paths.config or ____exports.searchable(paths.data) ~= paths.data then
        option = ____exports.join(____exports.folders(option))
        vim.o.packpath = ____exports.join(____exports.folders(vim.o.packpath))
    end
    if vim.uv.fs_realpath(paths.config) ~= vim.uv.fs_realpath(paths.root) then
        option = (((____exports.entry(paths.root) .. ",") .. option) .. ",") .. ____exports.entry(paths.root .. "/after")
    end
    vim.o.runtimepath = (((____exports.entry(paths.custom) .. ",") .. option) .. ",") .. ____exports.entry(paths.custom .. "/after")
end
--- Adds a plugin behind the user's files and ahead of Neovim's own, with its after/ ahead of the user's.
function ____exports.addPlugin(dir)
    local list = ____exports.folders(vim.o.runtimepath)
    local runtime = __TS__ArrayIndexOf(list, vim.env.VIMRUNTIME or "")
    table.insert(list, runtime < 0 and #list + 1 or runtime + 1, dir)
    if vim.uv.fs_stat(dir .. "/after") then
        local after = __TS__ArrayFindIndex(
            list,
            function(____, folder) return vim.endswith(folder, "/after") end
        )
        table.insert(list, after < 0 and #list + 1 or after + 1, dir .. "/after")
    end
    vim.o.runtimepath = ____exports.join(list)
end
return ____exports
