-- Generated from src/base/paths.ts. Do not edit.
local ____exports = {}
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____state = require("floe.base.state")
local editor = ____state.state
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local function stdpath(what)
    return vim.fs.normalize(
        vim.fn.stdpath(what),
        {expand_env = false}
    )
end
--- The checkout that this Floe runs from.
____exports.root = _G.package.loaded["floe.boot"].root
--- The folder of your own files.
____exports.custom = ____exports.root .. "/lua/custom"
____exports.choices = ____exports.custom .. "/choices.json"
____exports.config = stdpath("config")
--- Neovim's data folder.
____exports.data = stdpath("data")
--- Floe's folder for what it remembers.
____exports.state = stdpath("state") .. "/floe"
--- Floe's folder for what it can make again.
____exports.cache = stdpath("cache") .. "/floe"
____exports.unreadNotices = ____exports.state .. "/unread-notices.txt"
--- Both managers share this folder. It is a package on 'packpath', so `:packadd` finds what is in it.
____exports.defaultPluginRoot = ____exports.data .. "/site/pack/floe/opt"
--- The folder that plugins are installed in.
function ____exports.pluginRoot()
    local chosen = vim.tbl_get(Ice, "lazy", "root")
    return type(chosen) == "string" and vim.fs.normalize(chosen) or ____exports.defaultPluginRoot
end
____exports.isWindows = platform.windows
--- A path as the user knows it: from the checkout if it is inside, else from home.
function ____exports.short(path)
    return vim.startswith(path, ____exports.root .. "/") and string.sub(path, #____exports.root + 2) or vim.fn.fnamemodify(path, ":~")
end
--- Whether a chunk's source is one of the user's files.
function ____exports.isUsers(source)
    return vim.startswith(source, ("@" .. ____exports.custom) .. "/") or vim.endswith(source, "/.floe.lua")
end
--- The folder that mason installs in.
function ____exports.masonRoot()
    local ____opt_0 = editor.plan.allPlugins.mason
    local opts = ____opt_0 and ____opt_0.spec.opts
    local ____isTable_result_2
    if isTable(opts) then
        ____isTable_result_2 = opts.install_root_dir
    else
        ____isTable_result_2 = nil
    end
    local chosen = ____isTable_result_2
    return chosen or ____exports.data .. "/mason"
end
--- The file of the current buffer. For one that is no file it is empty, which stands for the working directory.
____exports.currentFile = function() return vim.bo.buftype == "" and vim.api.nvim_buf_get_name(0) or "" end
return ____exports
