-- Generated from src/base/copy.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local copyFile = ____fs.copyFile
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
function ____exports.link(target, path)
    makeDirectory(vim.fs.dirname(path))
    local made, message = vim.uv.fs_symlink(target, path, {junction = true})
    if not made then
        error(message or path, 0)
    end
end
local DEEPEST = 64
--- With "follow", whatever has the name `skipped` is left out.
function ____exports.copyTree(from, to, way, skipped, depth)
    if way == nil then
        way = "copy"
    end
    if skipped == nil then
        skipped = ".git"
    end
    if depth == nil then
        depth = 0
    end
    local ____temp_2
    if way == "follow" then
        ____temp_2 = vim.uv.fs_stat(from)
    else
        ____temp_2 = vim.uv.fs_lstat(from)
    end
    local kind = ____temp_2 and ____temp_2.type
    if depth > DEEPEST then
        error(from .. " is a loop of links", 0)
    end
    if kind == "link" then
        ____exports.link(
            vim.uv.fs_readlink(from),
            to
        )
    elseif kind == "directory" then
        makeDirectory(to)
        for ____, name in ipairs(list(from)) do
            if way ~= "follow" or name ~= skipped then
                ____exports.copyTree(
                    (from .. "/") .. name,
                    (to .. "/") .. name,
                    way,
                    skipped,
                    depth + 1
                )
            end
        end
    elseif kind == "file" then
        makeDirectory(vim.fs.dirname(to))
        if way ~= "share" or not (vim.uv.fs_link(from, to)) then
            copyFile(from, to)
        end
    end
end
return ____exports
