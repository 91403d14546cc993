-- Generated from src/core/filetypes.ts. Do not edit.
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
--- `Ice.ft:set(ft, fn)`. It sits in a metatable, so that `pairs(Ice.ft)` gives only callbacks.
local function set(callbacks, pattern, callback)
    if type(pattern) ~= "string" or type(callback) ~= "function" then
        error("Ice.ft:set takes a filetype and a function, and is called with a colon", 0)
    end
    local earlier = rawget(callbacks, pattern)
    callbacks[pattern] = function(event)
        if type(earlier) == "function" then
            earlier(event)
        end
        callback(event)
    end
end
local gathered
--- As `vim.filetype.add`, which sorts all its patterns at each call. So those of a start are added together.
function ____exports.addFiletypes(rules)
    if gathered then
        gathered = vim.tbl_deep_extend("force", gathered, rules)
    else
        vim.filetype.add(rules)
    end
end
function ____exports.gatheringFiletypes(body)
    gathered = {}
    body()
    local rules = gathered
    gathered = nil
    if (next(rules)) ~= nil then
        vim.filetype.add(rules)
    end
end
local function wrapAtWords()
    vim.cmd("setlocal linebreak")
end
function ____exports.filetypeCallbacks()
    local callbacks = {markdown = wrapAtWords, text = wrapAtWords}
    setmetatable(callbacks, {__index = {set = set}})
    return callbacks
end
--- The groups of autocommands by which the managers load plugins. Under plain lazy.nvim, a plugin that waits for a file
-- to be read has loaded before its filetype is set, and so sees FileType and has its ftplugin sourced. One that waits
-- for VimEnter must be shown it before a module replaces the first buffer.
____exports.loadingGroups = {}
local function loadFirst(____bindingPattern0)
    local buf
    local event
    event = ____bindingPattern0.event
    buf = ____bindingPattern0.buf
    for ____, group in ipairs(____exports.loadingGroups) do
        vim.api.nvim_exec_autocmds(
            event,
            inBuffer(buf, {group = group, modeline = false})
        )
    end
end
--- Turns filetype plugins on. Neovim's for Python looks for a Python host by running every interpreter that it can
-- name, which takes seconds where pyenv is. So the host is hidden from it, unless someone else may want it just then.
function ____exports.enableFiletypes()
    local group = freshGroup("detection")
    local hidden = false
    local function hide()
        local ____vim_g_0 = vim.g
        local known = ____vim_g_0.loaded_python3_provider
        local named = ____vim_g_0.python3_host_prog
        if not hidden then
            local ____known_1 = known
            if ____known_1 == nil then
                ____known_1 = named
            end
            hidden = ____known_1 == nil and #vim.api.nvim_get_runtime_file("ftplugin/python*.vim", true) == 1
        end
        if hidden then
            vim.g.loaded_python3_provider = 0
        end
    end
    local function show()
        if hidden then
            vim.g.loaded_python3_provider = nil
        end
        hidden = false
    end
    local pattern = {"*.py", "*.pyi"}
    listen(group, {"BufReadPre", "BufNewFile"}, hide, {pattern = pattern})
    listen(group, {"BufReadPost", "BufNewFile", "VimEnter"}, loadFirst)
    vim.cmd("filetype plugin indent on | syntax enable")
    listen(group, "FileType", show, {pattern = "python"})
    listen(group, {"BufReadPost", "BufNewFile"}, show, {pattern = pattern})
end
return ____exports
