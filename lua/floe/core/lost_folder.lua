-- Generated from src/core/lost_folder.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local isRelative = ____fs.isRelative
local normal = ____fs.normal
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local matches = ____text.matches
local known
--- The deleted folder, while the editor waits above it.
local awaited
local function inodeOf(path)
    local ____opt_0 = vim.uv.fs_stat(path)
    return ____opt_0 and ____opt_0.ino
end
local function shown(path)
    return vim.fn.strtrans(paths.short(path))
end
local function remember()
    local path = vim.uv.cwd()
    if path == nil then
        return
    end
    if path ~= (known and known.path) then
        awaited = nil
    end
    known = {
        path = path,
        inode = inodeOf(".")
    }
end
local function go(folder)
    pcall(function() return vim.fn.chdir(folder) end)
    remember()
end
local function waitAbove(folder)
    local above = folder
    while not isDirectory(above) and vim.fs.dirname(above) ~= above do
        above = vim.fs.dirname(above)
    end
    go(above)
    if above == folder then
        return
    end
    awaited = folder
    notice(
        (("the working folder " .. shown(folder)) .. " is gone; until it is back, that is ") .. shown(above),
        "warn"
    )
end
local function check(follow)
    local now = vim.uv.cwd()
    if not known or now == known.path then
        local ____ = awaited ~= nil and isDirectory(awaited) and go(awaited)
        return nil
    end
    local ____known_4 = known
    local path = ____known_4.path
    local inode = ____known_4.inode
    if now ~= nil and inodeOf(".") ~= inode then
        return remember()
    end
    if now == nil or isDirectory(path) or matches(now, "/%.?Trash") then
        return waitAbove(path)
    end
    vim.cmd("noautocmd call chdir('/')")
    pcall(follow, path, now)
    go(now)
    notice((("the working folder " .. shown(path)) .. " is now ") .. shown(now))
end
--- For a start in a folder that has gone. The files on the command line are still that folder's.
function ____exports.startWithout()
    local folder = vim.env.PWD or vim.uv.os_homedir() or "/"
    local buffers = __TS__ArrayMap(
        vim.api.nvim_list_bufs(),
        function(____, buffer) return {
            buffer = buffer,
            name = vim.fn.bufname(buffer)
        } end
    )
    waitAbove(folder)
    for ____, ____value in ipairs(buffers) do
        local buffer = ____value.buffer
        local name = ____value.name
        if name ~= "" and isRelative(name) then
            pcall(function() return vim.api.nvim_buf_set_name(
                buffer,
                normal(name, folder)
            ) end)
        end
    end
end
--- No event tells of it, so each typed key looks first. That is one system call. `follow` hears of a rename.
function ____exports.watchFolder(follow)
    local group = freshGroup("lost_folder")
    local function look()
        local ____ = {pcall(check, follow)}
        return nil
    end
    remember()
    listen(group, "DirChanged", remember)
    listen(group, {"FocusGained", "CursorHold", "TermLeave", "BufEnter"}, look, {nested = true})
    vim.on_key(
        function(_, typed)
            local ____ = typed ~= "" and look()
            return nil
        end,
        vim.api.nvim_create_namespace("floe.lost_folder")
    )
end
return ____exports
