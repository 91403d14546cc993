-- Generated from modules/features/picker/fzf_lua/parts.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
____exports.fzf = function() return use("fzf-lua") end
____exports.folderOf = function(____bindingPattern0)
    local _cwd
    local cwd
    cwd = ____bindingPattern0.cwd
    _cwd = ____bindingPattern0._cwd
    return cwd or _cwd or vim.fn.getcwd()
end
return ____exports
