-- Generated from src/base/copy.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local copyFile = ____fs.copyFile
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local remove = ____fs.remove
local rename = ____fs.rename
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
function ____exports.link(target, path)
    makeDirectory(vim.fs.dirname(path))
    local made, message = vim.uv.fs_symlink(target, path, {junction = true})
    if not made then
        error(message or path, 0)
    end
end
local DEEPEST = 64
function ____exports.copyTree(from, to, way, depth)
    if way == nil then
        way = "copy"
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
            if way ~= "follow" or name ~= ".git" then
                ____exports.copyTree((from .. "/") .. name, (to .. "/") .. name, way, depth + 1)
            end
        end
    elseif kind == "file" then
        makeDirectory(vim.fs.dirname(to))
        if way ~= "share" or not (vim.uv.fs_link(from, to)) then
            copyFile(from, to)
        end
    end
end
--- Has `fill` make a draft, and then puts that at `path`, which is thus never there in part.
function ____exports.replace(path, fill)
    local draft = path .. ".floe-new"
    remove(draft)
    local old = path .. ".floe-old"
    do
        remove(old)
        while vim.uv.fs_lstat(old) do
            old = old .. "+"
            remove(old)
        end
    end
    local ok, message = pcall(fill, draft)
    if not ok then
        remove(draft)
        error(message, 0)
    end
    local ____opt_3 = vim.uv.fs_lstat(path)
    local kind = ____opt_3 and ____opt_3.type
    if kind == "directory" or kind ~= nil and not platform.replacesOpenFiles then
        rename(path, old)
    end
    rename(draft, path)
    remove(old)
end
return ____exports
