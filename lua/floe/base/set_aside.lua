-- Generated from src/base/set_aside.ts. Do not edit.
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local makeDirectory = ____fs.makeDirectory
local remove = ____fs.remove
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
____exports.stamp = function() return os.date("%Y%m%d-%H%M%S") end
--- Moves a file or folder to where Floe never deletes anything, and says where that is.
function ____exports.keepAside(path, why, name)
    if name == nil then
        name = vim.fs.basename(path)
    end
    local aside = (((paths.data .. "/floe/set-aside/") .. name) .. "-") .. ____exports.stamp()
    while exists(aside) do
        aside = aside .. "+"
    end
    makeDirectory(vim.fs.dirname(aside))
    if not (vim.uv.fs_rename(path, aside)) then
        copyTree(path, aside)
        remove(path)
    end
    notice(
        (((name .. " ") .. why) .. ", so it is kept as ") .. paths.short(aside),
        "warn"
    )
    return aside
end
return ____exports
