-- Generated from src/base/move_aside.ts. Do not edit.
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local ____fs = require("floe.base.fs")
local makeDirectory = ____fs.makeDirectory
local remove = ____fs.remove
____exports.stamp = function() return os.date("%Y%m%d-%H%M%S") end
--- Moves a file or folder to a name that nothing has, which is `name` and `ending` with as many + between as it takes.
function ____exports.moveAside(path, name, ending, way)
    if ending == nil then
        ending = ""
    end
    if way == nil then
        way = "move"
    end
    while vim.uv.fs_lstat(name .. ending) do
        name = name .. "+"
    end
    local aside = name .. ending
    makeDirectory(vim.fs.dirname(aside))
    if way == "move" then
        local moved, refusal, code = vim.uv.fs_rename(path, aside)
        if moved then
            return aside
        end
        if code ~= "EXDEV" then
            error(refusal or path, 0)
        end
    end
    copyTree(path, aside)
    if way == "move" then
        remove(path)
    end
    return aside
end
return ____exports
