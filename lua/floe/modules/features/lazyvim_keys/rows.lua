-- Generated from modules/features/lazyvim_keys/rows.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local project = ____api.project
____exports.command = function(lhs, text, name, more) return bind(lhs, ("<Cmd>" .. text) .. "<CR>", name, more) end
--- A key that calls a function of a plugin's Lua module.
____exports.calls = function(needs, module) return function(lhs, call, name, more) return ____exports.command(
    lhs,
    (("lua require(\"" .. module) .. "\").") .. call,
    name,
    __TS__ObjectAssign({needs = needs}, more)
) end end
____exports.snacks = ____exports.calls("snacks.nvim", "snacks")
____exports.group = function(lhs, name) return bind(lhs, {}, "+" .. name) end
--- The project of the current file, or else the working directory.
function ____exports.root()
    local file = vim.bo.buftype == "" and vim.api.nvim_buf_get_name(0) or ""
    local ____project_root_1 = project.root
    local ____temp_0
    if file == "" then
        ____temp_0 = nil
    else
        ____temp_0 = file
    end
    return ____project_root_1(____temp_0) or vim.fn.getcwd()
end
return ____exports
