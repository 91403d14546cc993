-- Generated from src/core/paths.ts. Do not edit.
local ____exports = {}
local function stdpath(what)
    return vim.fs.normalize(
        vim.fn.stdpath(what),
        {expand_env = false}
    )
end
--- The checkout that this Floe runs from.
____exports.root = _G.package.loaded["floe.boot"].root
____exports.custom = ____exports.root .. "/lua/custom"
____exports.config = stdpath("config")
____exports.data = stdpath("data")
____exports.state = stdpath("state") .. "/floe"
____exports.cache = stdpath("cache") .. "/floe"
____exports.unreadNotices = ____exports.state .. "/unread-notices.txt"
--- Both managers share this folder. It is a package on 'packpath', so `:packadd` finds what is in it.
____exports.defaultPluginRoot = ____exports.data .. "/site/pack/floe/opt"
function ____exports.pluginRoot()
    local chosen = vim.tbl_get(Ice, "lazy", "root")
    return type(chosen) == "string" and vim.fs.normalize(chosen) or ____exports.defaultPluginRoot
end
____exports.isWindows = vim.fn.has("win32") == 1
--- A path as the user knows it: from the checkout if it is inside, else from home.
function ____exports.short(path)
    return vim.startswith(path, ____exports.root .. "/") and string.sub(path, #____exports.root + 2) or vim.fn.fnamemodify(path, ":~")
end
return ____exports
